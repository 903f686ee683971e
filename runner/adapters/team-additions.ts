// What --with and --import name: a team's own configuration, for Spring Boot to run with.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { AddedCode, AddedFile } from "../additions/additions";
import { NoVerdictError } from "../ending/exit";
import { lookAt, unreadable } from "../files/find";
import type { BundledOptions } from "./launch";

const CONFIGURATION_FILE = /\.(properties|ya?ml)$/i;
const COORDINATES = /^[\w.-]+:[\w.-]+:[\w.+-]+$/;
const CLASS_NAME = /^[\p{L}_$][\p{L}\p{N}_$]*(\.[\p{L}_$][\p{L}\p{N}_$]*)*$/u;
const KINDS = "a .properties or .yml file, a JAR, a folder of classes, or Maven coordinates as group:artifact:version";

export interface NamedAdditions {
  files: AddedFile[];
  code: AddedCode[];
  coordinates: string[];
  classes: string[];
}

export function refuseAdditions(options: BundledOptions): void {
  if (options.host !== undefined) throw new NoVerdictError("--host needs --adapter spring.");
  const flag = (["with", "import"] as const).find((name) => options[name]?.length);
  if (flag) throw new NoVerdictError(`--${flag} needs --adapter spring --setup boot.`);
}

function startOf(path: string): Buffer {
  try {
    return readFileSync(path).subarray(0, 2);
  } catch (error) {
    throw unreadable(path, error);
  }
}

/** Boot reads a .properties file as Latin-1, and says nothing of the keys that it then does not know. */
function checkProperties(path: string): void {
  const start = startOf(path);
  if (!/\.properties$/i.test(path)) return;
  if (!start.includes(0) && !["efbb", "fffe", "feff"].includes(start.toString("hex"))) return;
  throw new NoVerdictError(
    `${path} is UTF-16 or starts with a byte-order mark, so Spring Boot would lose properties of it. Save it as UTF-8 without the mark.`,
  );
}

function kindOf(typed: string): Exclude<keyof NamedAdditions, "classes"> {
  const found = typed.trim() === "" ? undefined : lookAt(typed);
  if (!found && COORDINATES.test(typed)) return "coordinates";
  if (!found) throw new NoVerdictError(`--with: there is no file or folder at "${typed}". Name ${KINDS}.`);
  if (found.isDirectory() || /\.jar$/i.test(typed)) return "code";
  if (!CONFIGURATION_FILE.test(typed)) throw new NoVerdictError(`--with: can't tell what ${typed} is. Name ${KINDS}.`);
  checkProperties(typed);
  return "files";
}

export function readAdditions({ with: named = [], import: classes = [] }: BundledOptions): NamedAdditions {
  const malformed = classes.find((name) => !CLASS_NAME.test(name));
  if (malformed !== undefined)
    throw new NoVerdictError(
      `--import: "${malformed}" is not a class. Give its full name, as in com.example.WebConfig.`,
    );
  const additions: NamedAdditions = { files: [], code: [], coordinates: [], classes };
  for (const typed of named) {
    const kind = kindOf(typed);
    if (kind === "coordinates") additions.coordinates.push(typed);
    else if (kind === "code") additions.code.push({ name: typed, classPath: [resolve(typed)] });
    else additions.files.push({ name: typed, path: resolve(typed) });
  }
  return additions;
}
