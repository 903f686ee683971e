import type { ComponentOf } from "../../protocol";
import { entryOf, phrases, watched } from "../grammar/concept";
import { wordFor } from "../grammar/parameters";

declare module "../grammar/values" {
  interface ParameterValues {
    adapterKind: ComponentOf<"handlerAdapters">["kind"];
  }
}

wordFor("adapterKind", "The handlers that a built-in adapter calls.", {
  method: "method",
  "simple-controller": "controller",
  "request-handler": "requestHandler",
  servlet: "servlet",
});

export default phrases({
  components: {
    "built-in {adapterKind} adapter": (kind) => entryOf("handlerAdapters", { kind }),
    "custom adapter": () => watched("handlerAdapters", "script", { kind: "custom" }),
  },
  traits: { "supports {names}": (supports) => ({ supports }) },
});
