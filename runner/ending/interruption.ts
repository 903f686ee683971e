import { constants } from "node:os";
import { setImmediate as nextTurn } from "node:timers/promises";

export interface CleanUp {
  /** Awaited when a signal ends the kit. */
  gently?(): Promise<unknown>;
  /** Called however the kit exits, when nothing can be waited for. */
  atOnce(): void;
}

/**
 * All that end a process and can be caught, apart from those of a crash, after which no JavaScript can safely run,
 * and SIGPROF, which drives the profiler.
 */
const ENDING_SIGNALS: NodeJS.Signals[] = [
  "SIGINT",
  "SIGTERM",
  "SIGHUP",
  "SIGQUIT",
  "SIGBREAK",
  "SIGABRT",
  "SIGALRM",
  "SIGVTALRM",
  "SIGUSR2",
  "SIGXCPU",
  "SIGIO",
  "SIGPWR",
  "SIGSTKFLT",
  "SIGSYS",
  "SIGTRAP",
];

const pending = new Set<CleanUp>();
let watching = false;
let interruptedWith: number | undefined;

function cleanUpAtOnce(): void {
  // The latest goes first: a process, and then the folder that it writes to.
  for (const { atOnce } of [...pending].reverse()) {
    try {
      atOnce();
    } catch (error) {
      // An error that left this handler would call off the exit, and the other clean-ups.
      console.error(`warning: could not clean up: ${(error as Error).message}`);
    }
  }
  if (interruptedWith !== undefined) process.exitCode = interruptedWith;
}

/** Stops what the kit has started, and exits with this code, whatever the command comes to meanwhile. */
export async function interrupt(exitCode: number): Promise<void> {
  deferSignals();
  interruptedWith ??= exitCode;
  await Promise.allSettled([...pending].map(({ gently }) => gently?.()));
  process.exit(interruptedWith);
}

export const interruptAs = (signal: NodeJS.Signals): Promise<void> => interrupt(128 + constants.signals[signal]);

/**
 * From now on a signal waits for the synchronous work in hand, and for the clean-ups. Until there is something to
 * clean up it is better left to end the process, which it does even during a long parse or a blocked read.
 */
export function deferSignals(): void {
  if (watching) return;
  watching = true;
  process.on("exit", cleanUpAtOnce);
  // Node's flags for a report or a heap snapshot on demand use this one.
  const isTaken = (signal: string): boolean => signal === "SIGUSR2" && process.listenerCount(signal) > 0;
  for (const signal of ENDING_SIGNALS.filter((name) => name in constants.signals && !isTaken(name)))
    process.on(signal, () => interruptAs(signal));
  // With nothing else to do, Node would exit without looking for a signal that came during the last work.
  process.once("beforeExit", yieldToSignals);
}

/** Has something cleaned up if the kit ends first, by Ctrl-C or otherwise. The result withdraws the request. */
export function cleanUpOnExit(cleanUp: CleanUp): () => void {
  deferSignals();
  pending.add(cleanUp);
  return () => pending.delete(cleanUp);
}

export const isInterrupted = (): boolean => interruptedWith !== undefined;

/** Never settles once the kit is being interrupted: what goes wrong from then on is the kit's own doing. */
export const unlessInterrupted = <T>(work: Promise<T>): Promise<T> =>
  work.finally(() => (isInterrupted() ? new Promise(() => {}) : undefined));

/** Goes on only if no signal came during synchronous work. Of two turns of the event loop, one is sure to look. */
export const yieldToSignals = (): Promise<void> => unlessInterrupted(nextTurn().then(() => nextTurn()));
