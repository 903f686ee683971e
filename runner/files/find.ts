import { readdirSync, readFileSync, type Stats, statSync } from "node:fs";
import { join } from "node:path";
import { NoVerdictError } from "../ending/exit";

const CAUSES: Record<string, string> = {
  EISDIR: "it is a folder, not a file",
  EACCES: "you have no permission to",
  ENOENT: "it does not exist",
  ELOOP: "its links go round in a circle",
  ENAMETOOLONG: "its name is too long",
};

export function unreadable(path: string, error: unknown): NoVerdictError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new NoVerdictError(`Can't read ${path}: ${CAUSES[code] ?? message}.`);
}

/** What is at this path, if anything. */
export function lookAt(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch (error) {
    if (["ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw unreadable(path, error);
  }
}

export function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw unreadable(path, error);
  }
}

/** The files in and below a folder whose paths from there fit a pattern, sorted. */
export function filesBelow(folder: string, pattern: RegExp): string[] {
  let inside: string[];
  try {
    inside = readdirSync(folder, { recursive: true, encoding: "utf8" });
  } catch (error) {
    throw unreadable((error as NodeJS.ErrnoException).path ?? folder, error);
  }
  return inside
    .filter((file) => pattern.test(file))
    .sort()
    .map((file) => join(folder, file))
    .filter((path) => !lookAt(path)?.isDirectory());
}

export const totalSize = (paths: string[]): number => paths.reduce((sum, path) => sum + (lookAt(path)?.size ?? 0), 0);
