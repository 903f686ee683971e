import { z } from "zod";
import { flag, name, optional } from "../definition/basics";
import type { Concept } from "../definition/concept";

export default {
  fields: {
    handlers: { version: optional(name, "The API version that it serves. With `+` after it, the later ones too.") },
  },
  settings: {
    apiVersionHeader: optional(name, "The header in which a request names its API version."),
    apiVersionParameter: optional(name, "The query parameter for the same."),
    apiVersionSegment: optional(z.int().min(0), "The segment of the path for the same, counted from 0."),
    defaultApiVersion: optional(name, "The version of a request that names none."),
    apiVersionRequired: flag("A request must name a version. It must by default, unless there is a default version."),
  },
  errorKinds: {
    "missing-api-version": "The request names no API version, and has to.",
    "invalid-api-version": "The request's API version is malformed, or no handler serves it.",
  },
} satisfies Concept;
