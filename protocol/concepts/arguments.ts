import { z } from "zod";
import { choice, flag, name, optional, texts } from "../definition/basics";
import { type Concept, component } from "../definition/concept";
import { controller } from "./controllers";

const argument = z.strictObject({
  name,
  from: choice({
    path: "The path variable of this name.",
    parameter: "The query or form parameter of this name.",
    header: "The header of this name.",
    cookie: "The cookie of this name.",
    body: "The request's body.",
    model: "An object in the model, with the parameters bound onto it.",
    unmarked: "Nothing says where it comes from.",
  }),
  type: optional(
    choice({
      integer: "A 32-bit whole number, or nothing.",
      boolean: "True, false or nothing.",
      list: "A list of texts, or of the files uploaded under a parameter's name, each observed as `files` shows it.",
      map: "A map, as read from JSON.",
      profile: "An object of a type named Profile, with `name` (text), `age` (integer) and `role` (text).",
      ticket: "An object of a type named Ticket, with `priority`, `from` and `dueDate` (texts) and `urgent` (boolean).",
      request: "The request.",
      response: "The response.",
      session: "The session.",
      locale: "The locale; observed as its language tag.",
      model: "The model.",
    }),
    "The declared type, if not text.",
  ),
  optional: optional(z.boolean(), "The value may be missing."),
  default: optional(z.string(), "The text that stands in for a missing parameter, header or cookie."),
});
export type Argument = z.infer<typeof argument>;

export default {
  components: {
    binders: component("A binder initialiser that sets the list of fields that may not be bound.", {
      name,
      disallows: texts,
      controller,
    }),
    argumentResolvers: component(
      "Supplies the text `value` for any argument called `argument`. It records the call `resolveArgument`.",
      { name, argument: name, value: z.string() },
    ),
  },
  fields: {
    handlers: { arguments: optional(z.array(argument), "The method's arguments.") },
  },
  observations: {
    argument: "The handler's argument `name`. One bound by type is shown as the name of that type.",
  },
  settings: {
    catchAllArguments: flag("Off: the argument resolvers that take any unmarked argument are removed."),
  },
  errorKinds: {
    "missing-value": "A required parameter, header or cookie is missing.",
    "missing-path-variable": "An argument names a variable that the pattern lacks, or whose value is blank.",
    "type-mismatch": "A value can't be converted to its argument's type.",
    "bad-binding": "Parameters can't be bound onto an object.",
    "unreadable-body": "The body is missing or malformed.",
  },
} satisfies Concept;
