import { z } from "zod";
import { flag, name, optional, texts } from "../definition/basics";
import { type Concept, callback, component } from "../definition/concept";
import { controller } from "./controllers";
import { responseStatus } from "./handlers";

export default {
  components: {
    exceptionHandlers: component(
      "A method that answers for errors of the type `catches`: a thrown error's name, a built-in kind, or `any`. Its argument `error` is the error recorded.",
      {
        name,
        catches: name,
        alsoCatches: optional(
          z.array(name),
          "Further types that it answers for. If one matches a cause, it is left open whether the argument is that cause or an error around it.",
        ),
        produces: optional(texts, "Media types that it answers in. It is chosen only for a client that accepts one."),
        takesHandler: flag("It takes the handler that failed as an argument, which `handler` observes."),
        controller,
        responseStatus,
        script: callback("Recorded as `handle`."),
      },
    ),
  },
} satisfies Concept;
