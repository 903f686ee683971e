import { flag } from "../definition/basics";
import type { Concept } from "../definition/concept";

export default {
  fields: {
    controllers: {
      standardAdvice: flag("It inherits the framework's exception handlers for the framework's own errors."),
    },
    exceptionHandlers: {
      overrides: flag(
        "It replaces the answer that its controller inherits for the built-in kind `catches`, and returns an entity.",
      ),
    },
  },
} satisfies Concept;
