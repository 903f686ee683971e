import { choice, flag, optional } from "../definition/basics";
import type { Concept } from "../definition/concept";

export default {
  fields: {
    deferredResults: {
      reactive: flag("For a future: a handler returns it as a reactive single value. Needs the capability `jvm` too."),
    },
    emitters: {
      reactive: optional(
        choice({ texts: "Its values are declared as texts.", objects: "Its values are declared as objects." }),
        "A handler returns it as a reactive stream, which has no other field. Needs the capability `jvm` too.",
      ),
    },
  },
  jvmParts: ["deferredResults.reactive", "emitters.reactive.texts", "emitters.reactive.objects"],
} satisfies Concept;
