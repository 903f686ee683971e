export type Awaitable<T> = T | Promise<T>;

/** Even an `await` of a plain value makes two promises, so the code that every request passes asks this first. */
export const isPending = <T>(value: Awaitable<T>): value is Promise<T> =>
  typeof value === "object" && typeof (value as Partial<Promise<T>> | null)?.then === "function";

/** Goes on at once with a plain value, and later with a promise's. */
export const andThen = <T, Next>(value: Awaitable<T>, next: (value: T) => Awaitable<Next>): Awaitable<Next> =>
  isPending(value) ? value.then(next) : next(value);

/** A promise's `then` with both its functions, for work that may as well return or throw at once. */
export function whenOver<T, Next>(
  work: () => Awaitable<T>,
  onValue: (value: T) => Awaitable<Next>,
  onError: (error: unknown) => Awaitable<Next>,
): Awaitable<Next> {
  let value: Awaitable<T>;
  try {
    value = work();
  } catch (error) {
    return onError(error);
  }
  return isPending(value) ? value.then(onValue, onError) : onValue(value);
}

/** Asks one after the other, until one has an answer. */
export function firstAnswer<Item, Answer>(
  items: readonly Item[],
  ask: (item: Item) => Awaitable<Answer | undefined>,
  from = 0,
): Awaitable<Answer | undefined> {
  for (let index = from; index < items.length; index++) {
    const answer = ask(items[index] as Item);
    if (isPending(answer)) return answer.then((found) => found ?? firstAnswer(items, ask, index + 1));
    if (answer !== undefined && answer !== null) return answer;
  }
  return undefined;
}

/** Takes one after the other, and waits for each that is asynchronous. */
export function inTurn<Item>(
  items: readonly Item[],
  work: (item: Item, index: number) => unknown,
  from = 0,
): Awaitable<void> {
  for (let index = from; index < items.length; index++) {
    const done = work(items[index] as Item, index);
    if (isPending(done)) return done.then(() => inTurn(items, work, index + 1));
  }
  return undefined;
}
