import type { ActionOf, Observable } from "../../protocol";
import { phrases } from "../grammar/concept";
import { wordFor } from "../grammar/parameters";

declare module "../grammar/values" {
  interface ParameterValues {
    destructionScope: ActionOf<"onDestroy">["on"];
    contextPart: Observable;
  }
}

wordFor("destructionScope", "What a destruction callback is registered on.", {
  "the context": "context",
  "its web request": "handler",
});

wordFor("contextPart", "Who bound the current request context, or what its request and response say.", {
  owner: "contextOwner",
  path: "contextRequestPath",
  status: "contextStatus",
});

export default phrases({
  actions: {
    "registers the destruction callback {string} on {destructionScope}": (name, on) => [{ do: "onDestroy", name, on }],
    "keeps the context": () => [{ do: "keepContext" }],
    "runs {string} as a child task": (name) => [{ do: "spawn", name }],
  },
  observations: {
    "the context's {contextPart}": (what) => ({ what }),
    "the kept context's attribute {string}": (name) => ({ what: "keptAttribute", name }),
  },
});
