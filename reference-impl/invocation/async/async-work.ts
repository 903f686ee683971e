import {
  asError,
  type Dispatch,
  DispatchError,
  type Request,
  RequestContext,
  withBinding,
  withoutBinding,
} from "../../container";
import { type AsyncInterceptor, bindingFor, type Invocation, STRATEGIES, type Strategies } from "../../contracts";
import { type DeferredResult, Task } from "./async-results";

export interface Resumption {
  call: Invocation;
  /** An Error is a failure. */
  result: unknown;
}

const resumptions = new WeakMap<Request["exchange"], Resumption>();

/** The suspended call and its result, once, in the dispatch that the result caused. */
export function takeResumption({ exchange }: Request): Resumption | undefined {
  const resumption = resumptions.get(exchange);
  resumptions.delete(exchange);
  // A filter has kept the result from its handler, so the error page must not send it.
  return exchange.inErrorPage ? undefined : resumption;
}

async function orError(work: () => unknown): Promise<unknown> {
  try {
    return await work();
  } catch (error) {
    return asError(error);
  }
}

/** The async interceptors around one piece of work. */
class AsyncChain {
  /** Those whose preProcess has run, innermost first. */
  private readonly entered: AsyncInterceptor[] = [];

  constructor(
    private readonly interceptors: AsyncInterceptor[],
    private readonly dispatch: Dispatch,
    /** Around a task, a throw keeps no interceptor from its postProcess or its afterCompletion. */
    private readonly wrapsTask: boolean,
  ) {}

  async announce(): Promise<void> {
    for (const interceptor of this.interceptors) await interceptor.beforeConcurrentHandling?.(this.dispatch);
  }

  async enter(): Promise<void> {
    for (const interceptor of this.interceptors) {
      await interceptor.preProcess?.(this.dispatch);
      this.entered.unshift(interceptor);
    }
  }

  /** The result, unless a postProcess throws. */
  async leave(result: unknown): Promise<unknown> {
    const failures: Error[] = [];
    for (const interceptor of this.entered) {
      try {
        await interceptor.postProcess?.(this.dispatch, result);
      } catch (error) {
        failures.push(asError(error));
        if (!this.wrapsTask) break;
      }
    }
    return failures[0] ?? result;
  }

  async around(run: () => unknown): Promise<unknown> {
    const result = await orError(async () => {
      await this.enter();
      return run();
    });
    return this.leave(result);
  }

  async timeoutResult(): Promise<unknown> {
    for (const interceptor of this.interceptors) {
      const result = await interceptor.handleTimeout?.(this.dispatch);
      if (result !== undefined) return result;
    }
    return new DispatchError("async-timeout", "The async work did not end in time.");
  }

  async complete(): Promise<void> {
    for (const interceptor of this.wrapsTask ? this.interceptors.toReversed() : this.entered)
      await orError(() => interceptor.afterCompletion?.(this.dispatch));
  }
}

/** What an emitter has to be told. */
interface Watcher {
  onTimeout(): Promise<void>;
  /** It must see to a result. */
  onHangUp(): Promise<void>;
}

/** Suspends the request, and sees to it that the first result to come, and no other, resumes it. */
export async function startAsyncWork(work: Task | DeferredResult, call: Invocation, watcher?: Watcher): Promise<void> {
  const { request, response } = call;
  const { asyncInterceptors = [], asyncTimeout, executor = setImmediate } = call.setup.settings;
  const { timeout = asyncTimeout, timeoutResult } = work.timing;
  const chain = new AsyncChain(asyncInterceptors, { request, response }, work instanceof Task);
  await chain.announce();

  let resumed = false;
  const resume = (result: unknown): void => {
    if (resumed) return;
    resumed = true;
    resumptions.set(request.exchange, { call, result });
    suspension.resume();
  };
  // Nobody awaits what runs apart from a dispatch, so a throw there has to become the result.
  const guarded = async (step: () => unknown): Promise<void> => {
    try {
      await step();
    } catch (error) {
      resume(asError(error));
    }
  };
  const timeOut = async (): Promise<void> => {
    await watcher?.onTimeout();
    const result = timeoutResult ?? (await chain.timeoutResult());
    if (work instanceof Task) resume(result);
    else work.set(result);
  };
  const suspension = request.suspend(timeout, () => guarded(timeOut), watcher?.onHangUp);
  request.exchange.cleanups.push(() => chain.complete());

  if (work instanceof Task) {
    const binding = bindingFor(STRATEGIES.get(request) as Strategies, request, new RequestContext(request, response));
    const run = async (): Promise<void> => resume(await chain.around(work.run));
    void guarded(() => withoutBinding(() => executor(() => guarded(() => withBinding(binding, run)))));
    return;
  }
  request.exchange.cleanups.push(() => work.expire());
  await guarded(async () => {
    await chain.enter();
    await work.whenSet((result) => guarded(async () => resume(await chain.leave(result))));
  });
}
