import { z } from "zod";
import { choice, flag, name, optional } from "../definition/basics";
import { type Concept, callback, component } from "../definition/concept";

export default {
  components: {
    listeners: component("Hears what the dispatcher and the container report.", {
      name,
      requestHandled: callback("For each request-handled event, with its failure cause as the error."),
      sessionStored: callback("Each time that a session attribute is stored."),
      logs: optional(
        z.boolean(),
        "Turns debug logging on, and records each fact logged as an `observe` of `log`, named `request` (method and URL), `parameters` (`masked`, `shown` or null), `handler`, `view`, `suspended`, `resumed`, `status` or `failed`. The three without a value of their own have `true`.",
      ),
      reports: optional(
        z.array(
          choice({
            resolved: "A built-in resolver's line about an error that it resolved, as `true`.",
            unmapped: "The warning in the category for unmapped requests, as method and URL. Debug logging stays off.",
          }),
        ),
        "Further facts of the log, each recorded as an `observe` of `log` under its own name.",
      ),
    }),
  },
  observations: {
    event:
      "The field `name` of the request-handled event: `url`, `clientAddress`, `method`, `dispatcherName`, `sessionId`, `user`, `duration` or `status`.",
    eventSource: "What published the request-handled event: `dispatcher`, or else `other`.",
    eventMentions: "Whether the request-handled event's description of itself contains the text `name`.",
  },
  settings: {
    publishEvents: flag("Each dispatch publishes a request-handled event."),
    enableLoggingRequestDetails: flag("The log shows parameters."),
  },
} satisfies Concept;
