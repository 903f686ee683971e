import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { NoVerdictError } from "../ending/exit";
import type { Launch } from "./launch";
import { ManagedProcess } from "./process";

function cacheRoot(): string {
  const { DISPATCH_TCK_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return resolve(
    DISPATCH_TCK_CACHE || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "dispatch-tck"),
  );
}

function scratchFolder(root: string): string {
  try {
    mkdirSync(root, { recursive: true });
    return mkdtempSync(join(root, "building-"));
  } catch (error) {
    throw new NoVerdictError(
      `Can't write to the build cache: ${(error as Error).message}. Set DISPATCH_TCK_CACHE to another folder.`,
    );
  }
}

/** The folder that holds a build. It appears whole or not at all, so runs may share the cache or be interrupted. */
export async function cachedBuild(key: string, build: (folder: string) => Promise<void>): Promise<string> {
  const root = cacheRoot();
  const finished = join(root, key);
  if (existsSync(finished)) return finished;

  const scratch = scratchFolder(root);
  const discard = (): void => rmSync(scratch, { recursive: true, force: true });
  process.once("exit", discard);
  try {
    await build(scratch);
    renameSync(scratch, finished);
  } catch (error) {
    // Another run may have finished the same build first.
    if (!existsSync(finished)) throw error;
  } finally {
    process.off("exit", discard);
    discard();
  }
  return finished;
}

/** A part of a cache key that stands for all that a build depends on. */
export const digestOf = (inputs: unknown): string =>
  createHash("sha256").update(JSON.stringify(inputs)).digest("hex").slice(0, 12);

/** Runs one program of a build to its end. `task` says what it is for. */
export async function buildStep(task: string, launch: Launch): Promise<void> {
  const child = new ManagedProcess(launch);
  const how = await child.exited;
  await child.stop();
  if (!child.succeeded) throw new NoVerdictError(child.withOutput(`${task} failed: it ${how}.`));
}
