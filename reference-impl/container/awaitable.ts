/** What an application's callback may give. The library awaits it, so any object with a `then` does as a promise. */
export type Awaitable<T> = T | Promise<T>;
