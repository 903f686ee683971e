import { flag } from "../definition/basics";
import type { Concept } from "../definition/concept";

export default {
  settings: {
    mvcAutoConfiguration: flag("Off: in `boot`, the application configures Spring MVC itself, in place of Boot."),
    staticMappings: flag("Off: in `boot`, static files are not mapped to `/**`."),
  },
} satisfies Concept;
