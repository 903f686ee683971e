import { type Awaitable, type Dispatch, isPending, whenOver } from "../container";
import type { Handler, Interceptor, Mapped, ModelAndView, Settings } from "../contracts";

type CleanUp = "afterCompletion" | "afterConcurrentHandlingStarted";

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

  /** Like the clean-ups, it goes outwards from the innermost interceptor that is `left`. */
  postHandle(result: ModelAndView | undefined, left = this.admitted): Awaitable<void> {
    if (left === 0) return undefined;
    const done = this.interceptors[left - 1]?.postHandle?.(this.dispatch, this.handler, result);
    return isPending(done) ? done.then(() => this.postHandle(result, left - 1)) : this.postHandle(result, left - 1);
  }

  complete(error: Error | undefined): Awaitable<void> {
    return this.unwind("afterCompletion", this.admitted, error);
  }

  suspend(): Awaitable<void> {
    return this.unwind("afterConcurrentHandlingStarted", this.admitted);
  }

  private admitNext(): Awaitable<boolean> {
    this.admitted++;
    return this.admit();
  }

  /** One failed clean-up must not prevent the next. */
  private unwind(callback: CleanUp, left: number, error?: Error): Awaitable<void> {
    if (left === 0) return undefined;
    const interceptor = this.interceptors[left - 1];
    if (!interceptor?.[callback]) return this.unwind(callback, left - 1, error);
    return whenOver(
      () => interceptor[callback]?.(this.dispatch, this.handler, error),
      () => this.unwind(callback, left - 1, error),
      (failure) => {
        this.log?.({ fact: "ignored", error: failure });
        return this.unwind(callback, left - 1, error);
      },
    );
  }
}
