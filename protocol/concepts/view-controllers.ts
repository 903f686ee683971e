import { z } from "zod";
import { name, optional, path, statusCode } from "../definition/basics";
import { type Concept, component } from "../definition/concept";

export default {
  components: {
    viewControllers: component(
      "Answers for the pattern `path` by configuration alone, and records nothing. Its mapping follows that of handler methods, and precedes that of static files.",
      {
        name,
        path,
        view: optional(name, "The name of the view that it renders. With no `status` either, the default name."),
        target: optional(name, "Where it redirects to, in place of a view."),
        keepsQuery: optional(z.boolean(), "The redirect takes the request's query along."),
        status: optional(statusCode, "Its status. With no view and no target, that is the whole answer."),
      },
    ),
  },
  patternFields: ["viewControllers.path"],
} satisfies Concept;
