import { name } from "../definition/basics";
import { type Concept, callback, component } from "../definition/concept";

export default {
  components: {
    bodyAdvice: component("Runs around the converters. A `body` or `data` that it returns replaces the value.", {
      name,
      beforeRead: callback("Before a converter reads a body."),
      afterRead: callback("With the value that was read."),
      emptyBody: callback("In place of those two, when the body is empty."),
      beforeWrite: callback("With the value that a converter has been chosen to write."),
    }),
  },
  observations: { advisedBody: "The value that this advice was given." },
} satisfies Concept;
