import { name } from "../definition/basics";
import { type Concept, callback, component } from "../definition/concept";
import { controller } from "./controllers";
import { responseStatus } from "./handlers";

export default {
  components: {
    exceptionHandlers: component(
      "A method that answers for errors of the type `catches`: a thrown error's name, a built-in kind, or `any`. Its argument `error` is the error recorded.",
      { name, catches: name, controller, responseStatus, script: callback("Recorded as `handle`.") },
    ),
  },
} satisfies Concept;
