export type Awaitable<T> = T | Promise<T>;

/** Even an `await` of a plain value makes two promises, so the code that every request passes asks this first. */
export const isPending = <T>(value: Awaitable<T>): value is Promise<T> =>
  typeof (value as Partial<Promise<T>> | undefined)?.then === "function";

/** Goes on at once with a plain value, and later with a promise's. */
export const andThen = <T, Next>(value: Awaitable<T>, next: (value: T) => Awaitable<Next>): Awaitable<Next> =>
  isPending(value) ? value.then(next) : next(value);
