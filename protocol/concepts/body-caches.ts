import { z } from "zod";
import { flag, optional } from "../definition/basics";
import { action, type Concept } from "../definition/concept";

export default {
  fields: {
    filters: {
      cachesRequestBody: optional(
        z.int().min(1).max(1_048_576),
        "From before `before`, it keeps a copy of up to this many bytes of what is read from the request's body.",
      ),
      cachesResponseBody: flag("From before `before` until after `after`, what is written goes into a cache."),
    },
  },
  effects: [action("passOnBody", "Moves what a filter has cached of the response's body to the response.", {})],
  observations: {
    cachedRequestBody: "The copy that a filter has kept of the request's body, as UTF-8 text.",
    cachedResponseBody: "What a filter's cache holds of the response's body, as UTF-8 text.",
  },
} satisfies Concept;
