import { entryOf, phrases } from "../grammar/concept";
import { means } from "../grammar/step";
import { readRow, yesOrNo } from "../grammar/tables";

const COLUMNS = {
  name: String,
  from: String,
  type: String,
  optional: yesOrNo,
  default: String,
  format: String,
  validated: yesOrNo,
  minimum: Number,
};

export default phrases({
  components: {
    "binder initialiser": () => entryOf("binders"),
    "argument resolver": () => entryOf("argumentResolvers"),
  },
  traits: {
    "supplies {string} as {string}":
      (name, value) =>
      ({ kind }) =>
        kind.list === "modelMethods" ? { attribute: name, value } : { argument: name, value },
    "disallows {names}": (disallows) => ({ disallows }),
  },
  observations: {
    "the argument {string}": (name) => ({ what: "argument", name }),
    "the argument {string} at {string}": (name, keys) => ({ what: "argumentPart", name: `${name}.${keys}` }),
    "the model's errors for {string}": (name) => ({ what: "modelErrors", name }),
  },
  steps({ Given }) {
    Given(
      "{string} takes the arguments:",
      means(
        "Declares a handler's arguments. Columns: `name`, `from`, and any of `type`, `optional` (yes or no), `default`, `format`, `validated` (yes or no) and `minimum`.",
        ({ draft }, name, table) => {
          draft.find(name).fields.arguments = table.hashes().map((row) => readRow(row, COLUMNS));
        },
      ),
    );
  },
});
