import { z } from "zod";
import { name, optional } from "../definition/basics";
import type { Concept } from "../definition/concept";

export default {
  fields: {
    controllers: { advises: optional(z.array(name).min(1), "For advice: the only controllers that it applies to.") },
  },
} satisfies Concept;
