// A team's .properties and .yml files, so that Boot finds them and reads them whole.
import { mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { NoVerdictError } from "../ending/exit";
import { lookAt, readBytes } from "../files/find";
import { temporaryScratch } from "../files/scratch";
import type { AddedFile } from "./additions";
import { remembered, sayOnce } from "./once";

export const CONFIGURATION_FILE = /\.(properties|ya?ml)$/i;

const withLowerCaseExtension = (path: string): string => path.replace(CONFIGURATION_FILE, (end) => end.toLowerCase());

/** Boot reads a .properties file as Latin-1, and says nothing of the keys that it then does not know. */
function checkContent(path: string): void {
  const bytes = readBytes(path);
  if (bytes.toString().trim() === "") sayOnce(`warning: ${path} is empty, so it sets nothing.`);
  const start = bytes.subarray(0, 2);
  if (!/\.properties$/i.test(path)) return;
  if (!start.includes(0) && !["efbb", "fffe", "feff"].includes(start.toString("hex"))) return;
  throw new NoVerdictError(
    `${path} is UTF-16 or starts with a byte-order mark, so Spring Boot would lose properties of it. Save it as UTF-8 without the mark.`,
  );
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    // A folder above may let us through without letting us look.
    return [];
  }
}

/** A twin of the folder that holds `path`, at the same place in twins of those above. It links to all but `path`. */
function twinAround(path: string): string {
  const folder = dirname(path);
  const isRoot = dirname(folder) === folder;
  const twin = isRoot ? temporaryScratch("configuration").folder : join(twinAround(folder), basename(folder));
  mkdirSync(twin, { recursive: true });
  for (const name of namesIn(folder)) if (name !== basename(path)) symlinkSync(join(folder, name), join(twin, name));
  return twin;
}

/**
 * Boot takes App.YML for YAML, and then opens App.yml. Where that is another name, the file gets it as a link, among
 * links to all that it may import and to its siblings for profiles.
 */
const findableByBoot = remembered((path): string => {
  const sought = withLowerCaseExtension(path);
  if (lookAt(sought)?.ino === lookAt(path)?.ino) return sought;
  const twin = twinAround(sought);
  symlinkSync(path, join(twin, basename(sought)));
  for (const name of namesIn(twin)) {
    const link = join(twin, withLowerCaseExtension(name));
    if (!lookAt(link) && lookAt(join(twin, name))) symlinkSync(name, link);
  }
  return join(twin, basename(sought));
});

export function readConfigurationFile(name: string, path = name): AddedFile {
  checkContent(path);
  return { name, path: findableByBoot(resolve(path)) };
}
