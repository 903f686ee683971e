import { z } from "zod";
import { flag, name, optional, path, texts } from "../definition/basics";
import { type Concept, component } from "../definition/concept";

export default {
  components: {
    errorDescribers: component(
      "In `boot`, supplies the members of the answer of /error: the usual ones without those that it `omits`, and its `entries`. An application has one at most.",
      { name, entries: z.record(z.string(), z.string()), omits: texts },
    ),
  },
  fields: { controllers: { answersErrors: flag("In `boot`, it takes the place of the controller for /error.") } },
  settings: {
    errorsShowMessage: flag("In `boot`, the answer of /error has the error's message."),
    errorsShowStackTrace: flag("In `boot`, the answer of /error has the stack trace."),
    errorsShowBindingErrors: flag("In `boot`, the answer of /error has the errors of a bound object."),
    errorPath: optional(path, "In `boot`, the path that takes the place of /error."),
  },
} satisfies Concept;
