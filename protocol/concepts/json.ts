import { z } from "zod";
import { choice, optional } from "../definition/basics";
import { action, type Concept } from "../definition/concept";

export default {
  returns: [
    action("decimal", "Returns a decimal number of any precision, for the converters to write as the body.", {
      digits: z.string().regex(/^-?(0|[1-9]\d*)(\.\d+)?$/),
    }),
  ],
  settings: {
    jsonNaming: optional(
      choice({ snake: "The field `dueDate` is `due_date`.", kebab: "The field `dueDate` is `due-date`." }),
      "How the JSON converter names an object's fields: `snake` or `kebab`.",
    ),
  },
} satisfies Concept;
