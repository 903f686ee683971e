import { closeSync, existsSync, openSync, realpathSync, rmSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { NoVerdictError } from "../ending/exit";
import { cleanUpOnExit } from "../ending/interruption";

const POLL_INTERVAL_MS = 20;

function take(lock: string): boolean {
  try {
    closeSync(openSync(lock, "wx"));
    return true;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "EEXIST") return false;
    throw new NoVerdictError(`Can't write ${lock}: ${message}.`);
  }
}

/**
 * Lets one process at a time read and rewrite a file. Only a process that is killed leaves the lock behind.
 * Such a lock is never broken: nothing tells it from that of a slow process on another machine.
 */
export async function withLock<T>(path: string, patienceMs: number, work: () => T | Promise<T>): Promise<T> {
  const lock = `${existsSync(path) ? realpathSync(path) : path}.lock`;
  const deadline = Date.now() + patienceMs;
  while (!take(lock)) {
    if (Date.now() > deadline)
      throw new NoVerdictError(`${path} is locked by another update. If none is running, delete ${lock}.`);
    await pause(POLL_INTERVAL_MS);
  }
  const release = (): void => rmSync(lock, { force: true });
  const withdraw = cleanUpOnExit({ atOnce: release });
  try {
    return await work();
  } finally {
    release();
    withdraw();
  }
}
