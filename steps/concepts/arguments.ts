import { entryOf, phrases } from "../grammar/concept";
import { means } from "../grammar/step";
import { readRow, yesOrNo } from "../grammar/tables";

const COLUMNS = {
  name: String,
  from: String,
  type: String,
  optional: yesOrNo,
  wrapped: yesOrNo,
  primitive: yesOrNo,
  bodyType: String,
  unbound: yesOrNo,
  nameless: yesOrNo,
  default: String,
  format: String,
  validated: yesOrNo,
  minimum: Number,
};

export default phrases({
  components: {
    "argument resolver": () => entryOf("argumentResolvers"),
  },
  traits: {
    "supplies {string} as {string}":
      (name, value) =>
      ({ kind }) =>
        kind.list === "modelMethods" ? { attribute: name, value } : { argument: name, value },
  },
  qualities: { "compiled without parameter names": "debugNamesOnly" },
  observations: {
    "the argument {string}": (name) => ({ what: "argument", name }),
    "the argument {string} at {string}": (name, keys) => ({ what: "argumentPart", name: `${name}.${keys}` }),
    "the model's errors for {string}": (name) => ({ what: "modelErrors", name }),
  },
  steps({ Given }) {
    Given(
      "{string} takes the arguments:",
      means(
        "Declares a handler's arguments. Columns: `name`, `from`, and any of `type`, `bodyType`, `default`, `format` and `minimum`. These take yes or no: `optional`, `wrapped`, `primitive`, `unbound`, `nameless` and `validated`.",
        ({ draft }, name, table) => {
          draft.find(name).fields.arguments = table.hashes().map((row) => readRow(row, COLUMNS));
        },
      ),
    );
  },
});
