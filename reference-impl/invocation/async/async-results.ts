import { type Awaitable, asError } from "../../container";

// What a method returns to have its result handled later, in a second dispatch.

export interface Timing {
  /** In milliseconds, in place of the default. */
  timeout?: number;
  /** What to use at a timeout. Like any async result, an Error is thrown. */
  timeoutResult?: unknown;
}

export class Task {
  constructor(
    readonly run: () => unknown,
    readonly timing: Timing,
  ) {}
}

/** Work for the executor. The first dispatch ends at once, and what `run` returns is handled in a second. */
export const task = (run: () => unknown, timing: Timing = {}): Task => new Task(run, timing);

/** A result that someone else will set. */
export class DeferredResult {
  private outcome?: { result: unknown };
  private listener?: (result: unknown) => Awaitable<void>;

  constructor(readonly timing: Timing = {}) {}

  /** False if it was already set, or its request is over. */
  set(result: unknown): boolean {
    if (this.outcome) return false;
    this.outcome = { result };
    void this.listener?.(result);
    return true;
  }

  /** Sets it to a failure, which the exception resolvers will be offered. */
  fail(thrown: unknown): boolean {
    return this.set(asError(thrown));
  }

  /** For the dispatcher, once the request is over. */
  expire(): void {
    this.outcome ??= { result: undefined };
  }

  /** For the dispatcher. */
  async whenSet(listener: (result: unknown) => Awaitable<void>): Promise<void> {
    if (this.outcome) await listener(this.outcome.result);
    else this.listener = listener;
  }
}

/**
 * Has a promise handled as a deferred result: the first dispatch ends at once, and the timeout applies. A promise that a
 * method returns as it is, is awaited within the one dispatch.
 */
export function future(promise: PromiseLike<unknown>, timing?: Timing): DeferredResult {
  const result = new DeferredResult(timing);
  Promise.resolve(promise).then(
    (value) => result.set(value),
    (error) => result.fail(error),
  );
  return result;
}
