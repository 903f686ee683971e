import { flag } from "../definition/basics";
import { action, type Concept } from "../definition/concept";

export default {
  effects: [action("invalidateSession", "Ends the session.", {})],
  observations: {
    sessionAttribute: "The session attribute `name`. Reading it starts no session.",
  },
  settings: {
    requireSession: flag("The adapter of handler methods needs an existing session."),
    synchronizeOnSession: flag("The adapter of handler methods runs one session's handlers one at a time."),
  },
  errorKinds: {
    "session-required": "The adapter needs a session, and there is none.",
  },
} satisfies Concept;
