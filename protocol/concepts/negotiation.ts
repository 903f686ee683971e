import { name, optional } from "../definition/basics";
import type { Concept } from "../definition/concept";

export default {
  settings: {
    formatParameter: optional(name, "A parameter that goes before Accept. It knows `json`, `txt` and `csv`."),
    defaultContentType: optional(name, "The media type for a client that takes any."),
  },
} satisfies Concept;
