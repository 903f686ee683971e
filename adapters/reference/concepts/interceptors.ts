import type { Interceptor } from "../../../protocol";
import type * as library from "../../../reference-impl";
import { needed } from "../support";
import type { Call, Stage, Translation } from "../translation";

function interceptor(stage: Stage, described: Interceptor): library.Interceptor {
  const { name: actor, includes, excludes } = described;
  const call = (
    callback: "preHandle" | "postHandle" | "afterCompletion" | "afterConcurrentHandlingStarted",
    given: Omit<Call, "actor">,
  ) => stage.runWriting({ actor, ...given }, callback, described[callback]);
  return {
    includes,
    excludes,
    preHandle: async (dispatch, handler) => (await call("preHandle", { ...dispatch, handler }))?.do !== "refuse",
    async postHandle(dispatch, handler, result) {
      const returned = await call("postHandle", { ...dispatch, handler, result, model: result?.model });
      if (result && returned?.do === "view") result.view = returned.name;
    },
    afterCompletion:
      described.afterCompletion &&
      ((dispatch, handler, error) => call("afterCompletion", { ...dispatch, handler, error })),
    afterConcurrentHandlingStarted:
      described.afterConcurrentHandlingStarted &&
      ((dispatch, handler) => call("afterConcurrentHandlingStarted", { ...dispatch, handler })),
    ...stage.gather("interceptor", described),
  };
}

/** The interceptors that belong to a mapping or a handler; with no owner, the global ones. */
export const interceptorsOf = (stage: Stage, owner?: string): library.Interceptor[] =>
  stage
    .all("interceptors")
    .filter(({ mapping, handler }) => (mapping ?? handler) === owner)
    .map((described) => interceptor(stage, described));

export const handlerName = (handler?: library.Handler): string | undefined => handler && (handler.name ?? "built-in");

export default {
  registry: (stage) => ({ interceptors: interceptorsOf(stage) }),
  returns: { refuse: {} },
  effects: { clearView: (_action, { result }) => needed(result, "view").clear() },
  observations: { handler: ({ handler }) => handlerName(handler) },
} satisfies Translation<"interceptors">;
