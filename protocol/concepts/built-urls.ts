import type { Concept } from "../definition/concept";

export default {
  observations: {
    urlFromRequest:
      "The URL that the framework builds from the request's, with `name` added to its path. The query stays.",
    urlFromContextPath: "The URL that it builds for the path `name` in the request's application.",
    urlFromServletPrefix: "The URL that it builds for the path `name` under the prefix of the request's dispatcher.",
  },
} satisfies Concept;
