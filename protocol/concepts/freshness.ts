import { z } from "zod";
import { epochMilliseconds, optional } from "../definition/basics";
import { action, type Concept } from "../definition/concept";

export default {
  fields: {
    handlers: {
      lastModified: optional(
        epochMilliseconds,
        "A `controller` reports this time (-1: unknown), in the call `lastModified`.",
      ),
    },
    servlets: {
      lastModified: optional(epochMilliseconds, "Its modification time, reported in the call `lastModified`."),
    },
  },
  effects: [
    action("checkNotModified", "Checks the request's preconditions, and ends the script if that settled it.", {
      etag: optional(z.string(), "The resource's entity tag."),
      lastModified: optional(epochMilliseconds, "The resource's modification time."),
    }),
  ],
  settings: {
    cacheSeconds: optional(z.int(), "The default for Cache-Control in the adapter of handler methods."),
    cacheSecondsForSessionAttributeHandlers: optional(
      z.int(),
      "Takes the place of `cacheSeconds` for a controller with session attributes.",
    ),
  },
} satisfies Concept;
