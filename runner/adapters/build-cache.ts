import { createHash } from "node:crypto";
import { existsSync, renameSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { NoVerdictError } from "../ending/exit";
import { type Scratch, scratchAt } from "../files/scratch";
import { makeFolder } from "../files/write";
import type { Launch } from "./launch";
import { withOwnTemporaryFolder } from "./own-temporary-folder";
import { ManagedProcess } from "./process";

function cacheRoot(): string {
  const { DISPATCH_TCK_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return resolve(
    DISPATCH_TCK_CACHE || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "dispatch-tck"),
  );
}

function scratchFolder(root: string): Scratch {
  try {
    makeFolder(root);
    return scratchAt(join(root, "building-"));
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
  try {
    await build(scratch.folder);
    renameSync(scratch.folder, finished);
  } catch (error) {
    // Another run may have finished the same build first.
    if (!existsSync(finished)) throw error;
  } finally {
    scratch.remove();
  }
  return finished;
}

/** A part of a cache key that stands for all that a build depends on. */
export const digestOf = (inputs: unknown): string =>
  createHash("sha256").update(JSON.stringify(inputs)).digest("hex").slice(0, 12);

/** Runs one program of a build to its end. `task` says what it is for. */
export async function buildStep(task: string, launch: Launch): Promise<void> {
  const child = new ManagedProcess(withOwnTemporaryFolder(launch));
  const how = await child.exited;
  await child.stop();
  if (!child.succeeded) throw new NoVerdictError(child.withOutput(`${task} failed: it ${how}.`));
}
