import { type Awaitable, type Dispatch, isPending } from "../container";
import type { Handler, Interceptor, Mapped, ModelAndView, Settings } from "../contracts";

/** One dispatch's passage through a handler's interceptors. */
export class Chain {
  readonly handler: Handler;
  private readonly interceptors: Interceptor[];
  /** How many have let the request in with their preHandle. */
  private admitted = 0;

  constructor(
    { handler, interceptors }: Mapped,
    private readonly dispatch: Dispatch,
    private readonly log: Settings["log"],
  ) {
    this.handler = handler;
    this.interceptors = interceptors;
  }

  /** Asks those that have not been asked yet, as long as each admits the request. */
  admit(): Awaitable<boolean> {
    for (; this.admitted < this.interceptors.length; this.admitted++) {
      const answer = this.interceptors[this.admitted]?.preHandle?.(this.dispatch, this.handler);
      if (isPending(answer)) return answer.then((given) => given !== false && this.admitNext());
      if (answer === false) return false;
    }
    return true;
  }

  postHandle(result: ModelAndView | undefined): Awaitable<void> {
    return this.outwards((interceptor) => interceptor.postHandle?.(this.dispatch, this.handler, result));
  }

  complete(error: Error | undefined): Awaitable<void> {
    return this.cleanUp((interceptor) => interceptor.afterCompletion?.(this.dispatch, this.handler, error));
  }

  suspend(): Awaitable<void> {
    return this.cleanUp((interceptor) => interceptor.afterConcurrentHandlingStarted?.(this.dispatch, this.handler));
  }

  private admitNext(): Awaitable<boolean> {
    this.admitted++;
    return this.admit();
  }

  /** Calls those that admitted the request, the innermost first. */
  private outwards(call: (interceptor: Interceptor) => unknown, left = this.admitted): Awaitable<void> {
    for (let index = left - 1; index >= 0; index--) {
      const done = call(this.interceptors[index] as Interceptor);
      if (isPending(done)) return done.then(() => this.outwards(call, index));
    }
    return undefined;
  }

  /** One failed clean-up must not prevent the next. */
  private cleanUp(call: (interceptor: Interceptor) => unknown): Awaitable<void> {
    const ignore = (failure: unknown): void => this.log?.({ fact: "ignored", error: failure });
    return this.outwards((interceptor) => {
      try {
        const done = call(interceptor);
        return isPending(done) ? done.then(undefined, ignore) : undefined;
      } catch (failure) {
        return ignore(failure);
      }
    });
  }
}
