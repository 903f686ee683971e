import { z } from "zod";
import { choice, flag, name, optional } from "../definition/basics";
import type { Concept } from "../definition/concept";

export default {
  fields: {
    filters: {
      kind: optional(
        choice({
          encoding: "Sets the request's charset. In `boot` it replaces Boot's own.",
          formContent: "Makes parameters of a form that was not posted. In `boot` it replaces Boot's own.",
          hiddenMethod: "Takes a POST's method from its parameter `_method`.",
          forwarded: "Believes a proxy's headers.",
          etag: "Makes an ETag from the body.",
          trimsSlash: "Passes the request on without its trailing slash.",
          redirectsSlash: "Redirects with 308 to the path without its trailing slash.",
        }),
        "A built-in one, which has no scripts. It is offered every dispatch, or those of `dispatches`, and still skips those that it has no use for.",
      ),
      charset: optional(name, "The charset of an `encoding` filter, if not UTF-8."),
      forced: flag("That filter overrides a charset that the request states."),
      once: flag(
        "It runs once for each request. It is offered every dispatch, or those of `dispatches`, and skips most.",
      ),
      asksFor: optional(
        z.array(choice({ async: "The async dispatch.", error: "The error dispatch." })),
        "Dispatches that such a filter does not skip.",
      ),
    },
  },
} satisfies Concept;
