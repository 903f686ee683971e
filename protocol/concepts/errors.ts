import { z } from "zod";
import { choice, flag, name, optional, statusCode } from "../definition/basics";
import { action, type Concept, component } from "../definition/concept";

export const raise = action(
  "throw",
  "Throws the error named `error`: an ordinary one, unless `errors` describes it. The script ends there. Where errors are values, return it to the framework, or panic if its handlers return none.",
  {
    error: name,
  },
);

export default {
  components: {
    errors: component("Describes an error that scripts throw.", {
      name,
      extends: optional(name, "The error type of which it is a special case."),
      cause: optional(name, "It is thrown with this error as its cause."),
      status: optional(statusCode, "The status that the type declares."),
      carries: optional(
        z.strictObject({ status: statusCode, reason: name }),
        "It is the framework's error for a status and a reason that are given where it is thrown.",
      ),
      view: optional(name, "It carries its own model-and-view, with this view name."),
      category: optional(
        choice({
          io: "An I/O error.",
          servlet: "An error of the container's own kind.",
          fatal: "Not an exception but a fatal error of the run time.",
        }),
        "Its family, if not an ordinary error.",
      ),
      bare: flag("It is a Throwable, but neither an Exception nor an Error. Needs the capability `jvm`."),
    }),
  },
  jvmFields: ["errors.bare"],
  effects: [raise],
  observations: {
    errorDetail:
      "What the error given to this callback says: `method` and `url` of an unmapped request, or the sorted `components` that it names.",
    errorReason: "The reason that was sent with the error's status, as an error page is told it.",
    errorHeader: "The request's header `name`, as the error of an unmapped request carries it.",
  },
  errorKinds: {
    "illegal-state": "Something was used in a way, or at a time, that it does not allow.",
    "illegal-argument": "Something was given a value that it can't take.",
    "read-only": "Something read-only was changed.",
    other: "Any other error.",
  },
} satisfies Concept;
