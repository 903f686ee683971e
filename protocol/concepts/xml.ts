import { flag } from "../definition/basics";
import type { Concept } from "../definition/concept";

export default {
  settings: {
    xmlLibrary: flag(
      "Jackson's XML module is on the class path, and nothing is configured for it. Needs the capability `jvm` too.",
    ),
  },
  jvmParts: ["settings.xmlLibrary"],
} satisfies Concept;
