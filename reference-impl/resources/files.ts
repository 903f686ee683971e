import { realpath, stat } from "node:fs/promises";
import { join, sep } from "node:path";
import { decode } from "../http/paths";

export interface StaticFile {
  /** Where it lies, with its links resolved. */
  path: string;
  /** What it was asked for by, which decides its type. */
  name: string;
  length: number;
  /** Epoch milliseconds. */
  lastModified: number;
}

/** A way up is refused even where it leads back in, and so is one that a second decoding would show. */
const isSuspect = (name: string): boolean =>
  [name, decode(name)].some((spelling) => /\.\.[/\\]|(web|meta)-inf/i.test(spelling));

async function fileIn(location: string, name: string): Promise<StaticFile | undefined> {
  try {
    const [root, path] = await Promise.all([realpath(location), realpath(join(location, name))]);
    const found = path.startsWith(join(root, sep)) ? await stat(path) : undefined;
    return found?.isFile() ? { path, name, length: found.size, lastModified: found.mtimeMs } : undefined;
  } catch {
    return undefined;
  }
}

/** The file of this name in the first folder that has one. No name, and no link, leads to one outside its folder. */
export async function findFile(locations: string[], name: string): Promise<StaticFile | undefined> {
  if (isSuspect(name)) return undefined;
  for (const location of locations.filter(Boolean)) {
    const file = await fileIn(location, name);
    if (file) return file;
  }
  return undefined;
}
