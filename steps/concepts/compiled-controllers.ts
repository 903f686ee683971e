import type { ComponentOf } from "../../protocol";
import { entryOf, phrases } from "../grammar/concept";
import { wordFor } from "../grammar/parameters";

declare module "../grammar/values" {
  interface ParameterValues {
    sourceFeature: ComponentOf<"compiledControllers">["kind"];
  }
}

wordFor("sourceFeature", "What the fixed source of a compiled controller shows.", {
  "placeholders in its paths": "placeholders",
  "expressions in its paths": "expressions",
  "evaluated defaults": "defaults",
  "a composed annotation": "composed",
  "a mapped interface": "inherited",
});

export default phrases({
  components: { "compiled controller": () => entryOf("compiledControllers") },
  traits: { "is written with {sourceFeature}": (kind) => ({ kind }) },
});
