import type { Dispatch } from "../container";
import type { Handler, Interceptor, Mapped, ModelAndView, Settings } from "../contracts";

/** One dispatch's passage through a handler's interceptors. */
export class Chain {
  readonly handler: Handler;
  private readonly interceptors: Interceptor[];
  /** Those whose preHandle let the request in, innermost first. */
  private readonly admitted: Interceptor[] = [];

  constructor(
    { handler, interceptors }: Mapped,
    private readonly dispatch: Dispatch,
    private readonly log: Settings["log"],
  ) {
    this.handler = handler;
    this.interceptors = interceptors;
  }

  async admit(): Promise<boolean> {
    for (const interceptor of this.interceptors) {
      if ((await interceptor.preHandle?.(this.dispatch, this.handler)) === false) return false;
      this.admitted.unshift(interceptor);
    }
    return true;
  }

  async postHandle(result: ModelAndView | undefined): Promise<void> {
    for (const interceptor of this.admitted)
      if (interceptor.postHandle) await interceptor.postHandle(this.dispatch, this.handler, result);
  }

  complete(error: Error | undefined): Promise<void> {
    return this.unwind("afterCompletion", error);
  }

  suspend(): Promise<void> {
    return this.unwind("afterConcurrentHandlingStarted");
  }

  /** One failed clean-up must not prevent the next. */
  private async unwind(callback: "afterCompletion" | "afterConcurrentHandlingStarted", error?: Error): Promise<void> {
    for (const interceptor of this.admitted) {
      try {
        if (interceptor[callback]) await interceptor[callback](this.dispatch, this.handler, error);
      } catch (failure) {
        this.log?.({ fact: "ignored", error: failure });
      }
    }
  }
}
