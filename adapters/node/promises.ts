import type { AsyncResult } from "../../protocol";

/** For a framework whose handlers may return promises: `run` then awaits a task or a deferred result. */
export const PROMISE_CAPABILITIES = ["tasks", "do.task", "deferredResults", "do.deferred", "do.complete"];

/** A promise that some other script resolves. */
export class Deferred {
  complete: (result: AsyncResult) => void = () => {};
  readonly result = new Promise<AsyncResult>((resolve) => {
    this.complete = resolve;
  });
}
