import type { Request, Session } from "../../container";

interface Lock {
  /** The request that holds it, which may take it again for an include or a forward. */
  holder?: Request["exchange"];
  /** Settles when the last in the queue is done. */
  free: Promise<unknown>;
}

const locks = new WeakMap<Session, Lock>();

/** Runs `work` when no other request of the same session is in here. */
export async function exclusively<T>({ session, exchange }: Request, work: () => Promise<T>): Promise<T> {
  if (!session) return work();
  const lock = locks.get(session) ?? { free: Promise.resolve() };
  locks.set(session, lock);
  if (lock.holder === exchange) return work();

  const done = lock.free
    .then(() => {
      lock.holder = exchange;
      return work();
    })
    .finally(() => {
      lock.holder = undefined;
    });
  lock.free = Promise.allSettled([done]);
  return done;
}
