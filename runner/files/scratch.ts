import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { NoVerdictError } from "../ending/exit";
import { cleanUpOnExit, deferSignals } from "../ending/interruption";

export interface Scratch {
  folder: string;
  remove(): void;
}

/** A new folder, whose path starts with `prefix`. It goes when the kit ends, however that is, or sooner on request. */
export function scratchAt(prefix: string): Scratch {
  deferSignals();
  const folder = mkdtempSync(prefix);
  const remove = (): void => {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    withdraw();
  };
  const withdraw = cleanUpOnExit({ atOnce: remove });
  return { folder, remove };
}

/** The same in the system's temporary folder. */
export function temporaryScratch(purpose: string): Scratch {
  try {
    return scratchAt(join(resolve(tmpdir()), `dispatch-tck-${purpose}-`));
  } catch (error) {
    throw new NoVerdictError(
      `Can't write to the temporary folder: ${(error as Error).message}. Set TMPDIR to another folder.`,
    );
  }
}
