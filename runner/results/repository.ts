import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";

function repositoryRoot(): string {
  if (process.env.GITHUB_WORKSPACE) return process.env.GITHUB_WORKSPACE;
  for (let folder = process.cwd(); folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, ".git"))) return folder;
  }
  return process.cwd();
}

const located = new Map<string, string | undefined>();

/** A file's path from the root of the user's repository, if it is there. The kit's own features are not. */
export function inRepository(file: string): string | undefined {
  if (!located.has(file)) {
    const path = relative(repositoryRoot(), resolve(file));
    const parts = path.split(sep);
    const isInside = existsSync(file) && !isAbsolute(path) && parts[0] !== ".." && !parts.includes("node_modules");
    located.set(file, isInside ? parts.join("/") : undefined);
  }
  return located.get(file);
}
