import { z } from "zod";
import { flag, optional, statusCode, textMap } from "../definition/basics";
import { action, type Concept } from "../definition/concept";

const problem = { status: statusCode, detail: z.string() };

export default {
  fields: {
    errors: {
      problem: optional(
        z.strictObject({ ...problem, headers: optional(textMap, "The response's headers.") }),
        "It carries its own response, with a problem detail as the body.",
      ),
    },
  },
  returns: [
    action("problem", "Returns a problem detail (RFC 9457) with this `status` and `detail`.", {
      ...problem,
      properties: optional(textMap, "Its own properties, besides the standard ones."),
    }),
  ],
  settings: {
    problemDetails: flag(
      "An advice of the order 0, registered after all others, answers the framework's own errors with problem details.",
    ),
  },
} satisfies Concept;
