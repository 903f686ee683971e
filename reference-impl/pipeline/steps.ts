import { type Awaitable, isPending } from "../container";

/**
 * Reads like an async function, with `yield* until(x)` for `await x`. But it stays synchronous until some `x` really
 * is a promise, so a request whose components are all synchronous makes none.
 */
export type Steps<T> = Generator<Promise<unknown>, T, unknown>;

function* waitFor<T>(promise: Promise<T>): Steps<T> {
  return (yield promise) as T;
}

/** Steps that are over already. `yield*` reads them at once, so one object serves all, where a generator is costly. */
const READY = {
  done: true as const,
  value: undefined as unknown,
  next: () => READY,
  [Symbol.iterator]: () => READY,
};

export function until<T>(value: Awaitable<T>): Steps<T> {
  if (isPending(value)) return waitFor(value);
  READY.value = value;
  return READY as object as Steps<T>;
}

export function run<T>(steps: Steps<T>, next = steps.next()): Awaitable<T> {
  if (next.done) return next.value;
  return Promise.resolve(next.value).then(
    (value) => run(steps, steps.next(value)),
    (error) => run(steps, steps.throw(error)),
  );
}
