import type { ActionOf, ComponentOf } from "../../protocol";
import { phrases, watched } from "../grammar/concept";
import { wordFor } from "../grammar/parameters";

declare module "../grammar/values" {
  interface ParameterValues {
    valueType: ActionOf<"value">["type"];
  }
}

wordFor("valueType", "A value that means nothing to the framework.", { receipt: "receipt", number: "number" });

export default phrases({
  components: { "return-value handler": () => watched("returnValueHandlers", "script") },
  traits: { "supports every {word}": (word) => ({ supports: word as ComponentOf<"returnValueHandlers">["supports"] }) },
  results: {
    "the body {string}": (text) => ({ do: "body", text }),
    "the data {entries}": (fields) => ({ do: "data", fields }),
    "the argument {string}": (name) => ({ do: "echo", name }),
    "a {int} entity": (status) => ({ do: "entity", status }),
    "a {int} entity {string}": (status, text) => ({ do: "entity", status, text }),
    "a {int} entity {string} with {header} {string}": (status, text, name, value) => ({
      do: "entity",
      status,
      text,
      headers: { [name]: value },
    }),
    "a {valueType}": (type) => ({ do: "value", type }),
    nothing: () => ({ do: "nothing" }),
  },
});
