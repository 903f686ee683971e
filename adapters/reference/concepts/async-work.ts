import { AsyncLocalStorage } from "node:async_hooks";
import type { AsyncResult, ComponentOf } from "../../../protocol";
import * as library from "../../../reference-impl";
import { perStage } from "../support";
import type { Call, Stage, Translation } from "../translation";
import { errorTypes } from "./errors";

interface CompletingCall extends Call {
  accepted?: boolean;
}

/** A promise, and the way to settle it from outside, which tells whether it was still open. */
class Future {
  private settled = false;
  private resolve?: (value: unknown) => void;
  readonly promise = new Promise((resolve) => {
    this.resolve = resolve;
  });

  constructor() {
    // It may fail before any handler has returned it.
    this.promise.catch(() => {});
  }

  set(value: unknown): boolean {
    if (this.settled) return false;
    this.settled = true;
    this.resolve?.(value);
    return true;
  }

  fail(error: unknown): boolean {
    return !this.settled && this.set(Promise.reject(error));
  }
}

const currentExecutor = new AsyncLocalStorage<string>();
const deferredResults = perStage(() => new Map<string, library.DeferredResult | Future>());

/** An error is a result like any other here. */
const asyncResult = (stage: Stage, call: Call, action: AsyncResult): unknown =>
  action.do === "throw" ? errorTypes(stage).create(action.error) : stage.methodResult(call, action);

function timingOf(
  stage: Stage,
  call: Call,
  { timeout, timeoutResult }: ComponentOf<"deferredResults">,
): library.Timing {
  return { timeout, timeoutResult: timeoutResult && asyncResult(stage, call, timeoutResult) };
}

function deferredResult(stage: Stage, call: Call, name: string): library.DeferredResult | Future {
  const known = deferredResults(stage);
  const described = stage.find("deferredResults", name);
  const deferred =
    known.get(name) ?? (described.future ? new Future() : new library.DeferredResult(timingOf(stage, call, described)));
  known.set(name, deferred);
  return deferred;
}

function scriptedTask(stage: Stage, { request, response }: Call, name: string): unknown {
  const described = stage.find("tasks", name);
  const call: Call = { actor: name, request, response, apart: true };
  const work = async (): Promise<unknown> =>
    stage.methodResult(call, await stage.run(call, "run", described.script ?? []));
  return library.task(() => stage.recorder.track(work), timingOf(stage, call, described));
}

function asyncInterceptor(stage: Stage, described: ComponentOf<"asyncInterceptors">): library.AsyncInterceptor {
  const callback =
    (name: Exclude<keyof typeof described, "name">) => async (dispatch: library.Dispatch, result?: unknown) => {
      const call: Call = {
        actor: described.name,
        ...dispatch,
        apart: true,
        error: result instanceof Error ? result : undefined,
      };
      return stage.methodResult(call, await stage.run(call, name, described[name]));
    };
  return {
    beforeConcurrentHandling: callback("beforeConcurrentHandling"),
    preProcess: callback("preProcess"),
    postProcess: callback("postProcess"),
    handleTimeout: callback("handleTimeout"),
    afterCompletion: callback("afterCompletion"),
  };
}

function executor(stage: Stage, { name: actor, execute, afterTask }: ComponentOf<"executors">): library.Executor {
  return (job) =>
    void stage.recorder.track(async () => {
      await stage.run({ actor }, "execute", execute);
      await currentExecutor.run(actor, async () => {
        await job();
        await stage.run({ actor, apart: true }, "afterTask", afterTask);
      });
    });
}

export default {
  settings(stage) {
    const [pool] = stage.all("executors");
    return {
      asyncInterceptors: stage.all("asyncInterceptors").map((described) => asyncInterceptor(stage, described)),
      executor: pool && executor(stage, pool),
    };
  },
  returns: {
    task: { value: ({ name }, call, stage) => scriptedTask(stage, call, name) },
    deferred: {
      value({ name }, call, stage) {
        const deferred = deferredResult(stage, call, name);
        return deferred instanceof Future ? library.future(deferred.promise) : deferred;
      },
    },
  },
  effects: {
    complete({ name, result }, call: CompletingCall, stage) {
      const deferred = deferredResult(stage, call, name);
      const value = asyncResult(stage, call, result);
      call.accepted = result.do === "throw" ? deferred.fail(value) : deferred.set(value);
    },
  },
  observations: {
    executor: () => currentExecutor.getStore(),
    accepted: ({ accepted }: CompletingCall) => accepted,
  },
} satisfies Translation<"asyncWork">;
