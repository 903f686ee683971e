import { choice, flag, optional } from "../definition/basics";
import { action, type Concept, callback, component } from "../definition/concept";
import { ordered } from "./registries";

export default {
  components: {
    exceptionResolvers: component("An exception resolver.", {
      ...ordered,
      kind: optional(
        choice({
          exceptionHandlers: "The built-in one that calls exception handlers.",
          declaredStatus: "The built-in one for errors that declare a status.",
          standard: "The built-in one for the framework's own errors.",
        }),
        "A built-in one, in place of a scripted one.",
      ),
      forSimpleControllers: flag(
        "For the kind `exceptionHandlers`: it serves simple controllers, and no other handler.",
      ),
      resolveException: callback("Answers by returning `view`, `model` or `handled`; otherwise it passes."),
    }),
  },
  returns: [action("handled", "An exception resolver's empty answer: dealt with, nothing to render.", {})],
} satisfies Concept;
