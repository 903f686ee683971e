import type { ActionOf, Scope } from "../../protocol";
import { phrases } from "../grammar/concept";
import { wordFor } from "../grammar/parameters";

declare module "../grammar/values" {
  interface ParameterValues {
    store: { scope?: Scope };
  }
}

wordFor("store", "Where an attribute lives.", {
  attribute: {},
  "session attribute": { scope: "session" },
  "context's attribute": { scope: "context" },
  "context's session attribute": { scope: "contextSession" },
  "model attribute": { scope: "model" },
  "redirect attribute": { scope: "redirect" },
  "flash attribute": { scope: "flash" },
  "output flash attribute": { scope: "outputFlash" },
  "input flash attribute": { scope: "inputFlash" },
});

export default phrases({
  actions: {
    "sets the {store} {string} to {string}": (store, name, value) => [{ do: "setAttribute", name, value, ...store }],
    "sets the {store} {string} to the list {names}": (store, name, value) => [
      { do: "setAttribute", name, value, ...store },
    ],
    // The schema refuses the stores from which nothing can be removed.
    "removes the {store} {string}": (store, name) => [
      { do: "removeAttribute", name, ...store } as ActionOf<"removeAttribute">,
    ],
  },
  observations: {
    "the attribute {string}": (name) => ({ what: "attribute", name }),
  },
});
