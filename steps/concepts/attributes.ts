import type { ActionOf, Observable, Scope } from "../../protocol";
import { ScenarioError } from "../failures";
import { phrases } from "../grammar/concept";
import { wordFor } from "../grammar/parameters";

declare module "../grammar/values" {
  interface ParameterValues {
    store: { scope?: Scope };
  }
}

wordFor("store", "Where an attribute lives. A script can note one in the first five.", {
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

const READ_BY: Partial<Record<Scope, Observable>> = {
  session: "sessionAttribute",
  context: "contextAttribute",
  contextSession: "contextSessionAttribute",
  model: "modelAttribute",
};

function observableIn(scope?: Scope): Observable {
  const what = scope ? READ_BY[scope] : "attribute";
  if (what) return what;
  throw new ScenarioError("A flash or redirect attribute can't be noted by name. Note the input or the output flash.");
}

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
    "the {store} {string}": ({ scope }, name) => ({ what: observableIn(scope), name }),
  },
});
