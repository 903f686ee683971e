import type { ComponentOf } from "../../protocol";
import { entryOf, phrases, watched } from "../grammar/concept";
import { wordFor } from "../grammar/parameters";

declare module "../grammar/values" {
  interface ParameterValues {
    resolverKind: ComponentOf<"exceptionResolvers">["kind"];
  }
}

wordFor("resolverKind", "What a built-in exception resolver goes by.", {
  "exception-handler": "exceptionHandlers",
  "declared-status": "declaredStatus",
  "standard-error": "standard",
});

export default phrases({
  components: {
    "exception resolver": () => watched("exceptionResolvers", "resolveException"),
    "built-in {resolverKind} resolver": (kind) => entryOf("exceptionResolvers", { kind }),
  },
  qualities: { "limited to simple controllers": "forSimpleControllers" },
  results: { "an empty answer": () => ({ do: "handled" }) },
});
