import type { ComponentOf, Interceptor as Described } from "../../protocol";
import type { AsyncInterceptor, Dispatch, Executor, Interceptor } from "../../reference-impl";
import { methodResult } from "./return-values";
import { run, runWriting } from "./script";
import { type Call, currentExecutor, type Stage } from "./stage";

function interceptor(stage: Stage, described: Described): Interceptor {
  const { name: actor, includes, excludes } = described;
  const call = (
    callback: "preHandle" | "postHandle" | "afterCompletion" | "afterConcurrentHandlingStarted",
    given: Omit<Call, "actor">,
  ) => runWriting(stage, { actor, ...given }, callback, described[callback]);
  return {
    includes,
    excludes,
    preHandle: async (dispatch, handler) => (await call("preHandle", { ...dispatch, handler }))?.do !== "refuse",
    async postHandle(dispatch, handler, result) {
      const returned = await call("postHandle", { ...dispatch, handler, result, model: result?.model });
      if (result && returned?.do === "view") result.view = returned.name;
    },
    afterCompletion: (dispatch, handler, error) => call("afterCompletion", { ...dispatch, handler, error }),
    afterConcurrentHandlingStarted: (dispatch, handler) =>
      call("afterConcurrentHandlingStarted", { ...dispatch, handler }),
  };
}

/** The interceptors that belong to a mapping or a handler; with no owner, the global ones. */
export const interceptorsOf = (stage: Stage, owner?: string): Interceptor[] =>
  stage
    .all("interceptors")
    .filter(({ mapping, handler }) => (mapping ?? handler) === owner)
    .map((described) => interceptor(stage, described));

export function asyncInterceptor(stage: Stage, described: ComponentOf<"asyncInterceptors">): AsyncInterceptor {
  const callback = (name: Exclude<keyof typeof described, "name">) => async (dispatch: Dispatch, result?: unknown) => {
    const call: Call = {
      actor: described.name,
      ...dispatch,
      apart: true,
      error: result instanceof Error ? result : undefined,
    };
    return methodResult(stage, call, await run(stage, call, name, described[name]));
  };
  return {
    beforeConcurrentHandling: callback("beforeConcurrentHandling"),
    preProcess: callback("preProcess"),
    postProcess: callback("postProcess"),
    handleTimeout: callback("handleTimeout"),
    afterCompletion: callback("afterCompletion"),
  };
}

export function executor(stage: Stage, { name: actor, execute, afterTask }: ComponentOf<"executors">): Executor {
  return (job) =>
    void stage.recorder.track(async () => {
      await run(stage, { actor }, "execute", execute);
      await currentExecutor.run(actor, async () => {
        await job();
        await run(stage, { actor, apart: true }, "afterTask", afterTask);
      });
    });
}
