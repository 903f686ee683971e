import { flag, path } from "../definition/basics";
import { action, type Concept } from "../definition/concept";

export default {
  effects: [
    action("include", "Includes the output of a path in the application.", { path }),
    action("forward", "Forwards to a path in the application.", { path }),
  ],
  settings: {
    cleanupAfterInclude: flag("Request attributes are restored after an include."),
  },
} satisfies Concept;
