import * as library from "../../../reference-impl";
import { requestOf } from "../support";
import type { Translation } from "../translation";

export default {
  effects: { invalidateSession: (_action, call) => requestOf(call).requireSession().invalidate() },
  observations: { sessionAttribute: ({ request }, name) => request.session?.get(name) },
  wordFor: (value) => (value instanceof library.Session ? "session" : undefined),
} satisfies Translation<"sessions">;
