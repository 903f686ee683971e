import { z } from "zod";
import { epochMilliseconds, flag, name, optional } from "../definition/basics";
import { type Concept, component } from "../definition/concept";

export default {
  components: {
    deprecations: component("What the answers to requests for the API `version` say of its end.", {
      version: name,
      date: optional(epochMilliseconds, "From when it is deprecated."),
      link: optional(z.url(), "A page about that."),
      sunset: optional(epochMilliseconds, "From when it may no longer be served."),
      sunsetLink: optional(z.url(), "A page about that."),
    }),
  },
  fields: {
    handlers: { version: optional(name, "The API version that it serves. With `+` after it, the later ones too.") },
  },
  settings: {
    apiVersionHeader: optional(name, "The header in which a request names its API version."),
    apiVersionParameter: optional(name, "The query parameter in which a request names its API version."),
    apiVersionSegment: optional(z.int().min(0), "The path segment that names the API version, counted from 0."),
    apiVersionMediaType: optional(
      z.string().regex(/^[\w.+-]+\/[\w.+-]+$/),
      "The media type whose parameter `version` names the API version.",
    ),
    defaultApiVersion: optional(name, "The version of a request that names none."),
    apiVersionRequired: flag("A request must name a version. It must by default, unless there is a default version."),
  },
  errorKinds: {
    "missing-api-version": "The request names no API version, and has to.",
    "invalid-api-version": "The request's API version is malformed, or no handler serves it.",
  },
} satisfies Concept;
