import { constants } from "node:os";

export interface CleanUp {
  /** Awaited when a signal ends the kit. */
  gently?(): Promise<unknown>;
  /** Called however the kit exits, when nothing can be waited for. */
  atOnce(): void;
}

const pending = new Set<CleanUp>();
let watching = false;
let interrupted = false;

function watchForExit(): void {
  watching = true;
  process.on("exit", () => {
    for (const { atOnce } of pending) {
      try {
        atOnce();
      } catch (error) {
        // An error that left this handler would call off the exit, and the other clean-ups.
        console.error(`warning: could not clean up: ${(error as Error).message}`);
      }
    }
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, async () => {
      interrupted = true;
      await Promise.allSettled([...pending].map(({ gently }) => gently?.()));
      process.exit(128 + constants.signals[signal]);
    });
  }
}

/** Has something cleaned up if the kit ends first, by Ctrl-C or otherwise. The result withdraws the request. */
export function cleanUpOnExit(cleanUp: CleanUp): () => void {
  if (!watching) watchForExit();
  pending.add(cleanUp);
  return () => pending.delete(cleanUp);
}

export const isInterrupted = (): boolean => interrupted;

/** Never settles once the kit is being interrupted: what goes wrong from then on is the kit's own doing. */
export const unlessInterrupted = <T>(work: Promise<T>): Promise<T> =>
  work.finally(() => (interrupted ? new Promise(() => {}) : undefined));
