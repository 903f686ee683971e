import { z } from "zod";
import { choice, name, optional, statusCode, textMap } from "../definition/basics";
import { action, type Concept, callback, component } from "../definition/concept";

export const body = action(
  "body",
  "Returns `text` as the body, with any status and headers that were set. Its content type is the framework's choice. A callback with no return value writes it.",
  {
    text: z.string(),
  },
);
export const entity = action(
  "entity",
  "Returns a whole response as one value of the framework's, with `status` in place of an earlier one.",
  {
    status: statusCode,
    headers: optional(
      textMap,
      "The entity's headers. The framework decides how they combine with those that are set already.",
    ),
    text: optional(z.string(), "The entity's body. Without it the entity has none."),
  },
);

export default {
  components: {
    returnValueHandlers: component(
      "Claims return values of one type, runs its script, and marks the request as handled.",
      {
        name,
        supports: choice({ receipt: "Receipt objects.", number: "Numbers.", text: "Texts." }),
        script: callback("Recorded as `handleReturnValue`."),
      },
    ),
  },
  returns: [
    body,
    entity,
    action(
      "data",
      "Returns `fields` as an object, for the framework to write as the body, in JSON or another format. The adapter does not serialise it.",
      { fields: textMap },
    ),
    action("value", "Returns a value that means nothing to the framework.", {
      type: choice({ receipt: "An object of a type named Receipt, observed as `receipt`.", number: "The number 42." }),
    }),
    action(
      "echo",
      "Returns the argument `name`, for the converters to write as the body. As JSON, a profile, ticket, order or basket has all its fields, with null for those not set, and a size or a UUID is a string. How a decimal, a locale or an object of the framework's own is written is left open.",
      { name },
    ),
    action(
      "nothing",
      "Returns no value, from a handler that was not given the response to write to. The framework decides the answer.",
      {},
    ),
  ],
  errorKinds: {
    "unwritable-body": "No converter writes the value in the type that was settled on.",
  },
} satisfies Concept;
