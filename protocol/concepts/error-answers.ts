import { flag } from "../definition/basics";
import type { Concept } from "../definition/concept";

export default {
  settings: {
    errorsShowMessage: flag("In `boot`, the answer of /error has the error's message."),
    errorsShowStackTrace: flag("It has the stack trace."),
    errorsShowBindingErrors: flag("It has the errors of a bound object."),
  },
} satisfies Concept;
