import * as library from "../../../reference-impl";
import { requestOf, responseOf } from "../support";
import { type Call, END_SCRIPT, type Translation } from "../translation";

function isNotModified(validators: library.Validators, call: Call): boolean {
  if (call.invocation) return call.invocation.checkNotModified(validators);
  const dispatch = { request: requestOf(call), response: responseOf(call) };
  return library.checkNotModified(dispatch, validators);
}

export default {
  servletLike(stage, { name: actor, lastModified: time }) {
    if (time === undefined) return {};
    return {
      lastModified(request) {
        stage.record({ actor, request }, "lastModified");
        return time;
      },
    };
  },
  effects: { checkNotModified: (action, call) => (isNotModified(action, call) ? END_SCRIPT : undefined) },
  lacks: ({ asksLastModified }) => (asksLastModified ? [] : ["handlers.lastModified"]),
} satisfies Translation<"freshness">;
