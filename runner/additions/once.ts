// Replays launch the adapter many times in one process. What Maven did, and what the user was told, holds for them all.
import { printable } from "../../reporters";

/** `work`, which is done only the first time for each key. */
export function remembered<A extends unknown[], T>(
  work: (key: string, ...more: A) => T,
): (key: string, ...more: A) => T {
  const known = new Map<string, T>();
  return (key, ...more) => {
    if (!known.has(key)) known.set(key, work(key, ...more));
    return known.get(key) as T;
  };
}

export const sayOnce = remembered((line) => console.error(printable(line)));
