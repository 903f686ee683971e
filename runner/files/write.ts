import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { NoVerdictError } from "../ending/exit";
import { deferSignals } from "../ending/interruption";
import { scratchAt } from "./scratch";

const CHARACTERS_PER_WRITE = 100_000;

/** With all folders above it. Node's own way never returns where a folder takes no new ones, as a deleted one. */
export function makeFolder(path: string): void {
  const folder = resolve(path);
  if (existsSync(folder)) return;
  if (dirname(folder) !== folder) makeFolder(dirname(folder));
  try {
    mkdirSync(folder);
  } catch (error) {
    // Another run may have made it meanwhile.
    if (!existsSync(folder)) throw error;
  }
}

/**
 * A reader sees the old file or the new one, never part of either, even after Ctrl-C. A link is followed, and the mode is kept.
 * What may be too long for one string comes in pieces.
 */
export function writeAtomically(path: string, content: string | Buffer | Iterable<string>): void {
  deferSignals();
  let scratch: string | undefined;
  try {
    const target = existsSync(path) ? realpathSync(path) : path;
    makeFolder(dirname(target));
    const mode = statSync(target, { throwIfNoEntry: false })?.mode;
    const beside = `${target}.${process.pid}.tmp`;
    scratch = beside;
    const descriptor = openSync(beside, "w", mode);
    try {
      for (const piece of typeof content === "string" || Buffer.isBuffer(content) ? [content] : content)
        writeFileSync(descriptor, piece);
    } finally {
      closeSync(descriptor);
    }
    renameSync(beside, target);
  } catch (error) {
    if (scratch && existsSync(scratch)) rmSync(scratch);
    throw new NoVerdictError(`Can't write ${path}: ${(error as Error).message}.`);
  }
}

/** Joins short texts, so that they take few writes. */
export function* inPieces(texts: Iterable<string>): Generator<string> {
  let piece = "";
  for (const text of texts) {
    piece += text;
    if (piece.length < CHARACTERS_PER_WRITE) continue;
    yield piece;
    piece = "";
  }
  yield piece;
}

/** Finds out before a run, not after it, that its output would be lost. */
export function requireWritable(folder: string, flag: string): void {
  try {
    makeFolder(folder);
    scratchAt(join(folder, ".dispatch-tck-")).remove();
  } catch (error) {
    throw new NoVerdictError(
      `Can't write to ${folder}: ${(error as Error).message}. Choose another place with ${flag}.`,
    );
  }
}
