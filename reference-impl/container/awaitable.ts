export type Awaitable<T> = T | Promise<T>;

/** Even an `await` of a plain value makes two promises, so the code that every request passes asks this first. */
export const isPending = <T>(value: Awaitable<T>): value is Promise<T> =>
  typeof (value as Partial<Promise<T>> | undefined)?.then === "function";
