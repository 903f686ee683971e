import { methods, optional, texts } from "../definition/basics";
import type { Concept } from "../definition/concept";

const conditions = {
  methods: optional(
    methods,
    "The HTTP methods that it takes; any, if left out. Register only these: HEAD, OPTIONS and the 405 are the framework's business.",
  ),
  params: optional(texts, "Conditions on parameters: `x`, `!x`, `x=v` or `x!=v`."),
  headers: optional(texts, "Conditions on headers, in the same four forms."),
  consumes: optional(texts, "Media types of request that it takes."),
  produces: optional(texts, "Media types that it answers in."),
};

export default {
  fields: {
    handlers: conditions,
    controllers: conditions,
  },
  errorKinds: {
    "method-not-allowed": "The path is known, but not for this method.",
    "unsupported-media-type": "The request's content type can't be taken.",
    "not-acceptable": "No acceptable type can be produced.",
    "unsatisfied-params": "A condition on parameters failed.",
  },
} satisfies Concept;
