import { flag } from "../definition/basics";
import type { Concept } from "../definition/concept";

export default {
  fields: { handlers: { notBlank: flag("A constraint on the `body` that it returns.") } },
  settings: { validation: flag("Constraints are checked, as in `boot`.") },
  errorKinds: { "invalid-value": "A plain argument or a return value breaks its constraint." },
} satisfies Concept;
