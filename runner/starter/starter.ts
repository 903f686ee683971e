// What `init` needs to know of a language.
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { KIT_ROOT } from "../installation/kit";

/** Texts by their paths in the new folder, which have `/` on every system. */
export type Files = Record<string, string>;

/** None of it may depend on the machine that runs `init`, and each command must work in sh and in cmd.exe. */
export interface Starter {
  command: string;
  /** What has to run before it. */
  build?: string;
  /** Lines of the CI job's steps, before it installs the kit. */
  setUp?: string[];
  devDependencies?: Record<string, string>;
  /** Where the copy of the kit lies, if not in `vendor`. */
  kitFolder?: string;
  ignored: string[];
  /** What it has beside the files of its folder in starters/. */
  extraFiles(): Files;
}

export const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** One of the kit's files. Git may have given it the line ends of Windows. */
export const template = (path: string): string => readFileSync(join(KIT_ROOT, path), "utf8").replaceAll("\r\n", "\n");

/** What tools leave in a checkout. */
const LEFTOVER = /^(\..*|__pycache__|node_modules|reports|target)$/;

/** All files below one of the kit's folders, as files below `target`. */
export function filesIn(source: string, target = ""): Files {
  const entries = readdirSync(join(KIT_ROOT, source), { withFileTypes: true }).filter(
    ({ name }) => !LEFTOVER.test(name),
  );
  return Object.fromEntries(
    entries.flatMap((entry) => {
      const [from, to] = [join(source, entry.name), posix.join(target, entry.name)];
      return entry.isDirectory() ? Object.entries(filesIn(from, to)) : [[to, template(from)]];
    }),
  );
}
