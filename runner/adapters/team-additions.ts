// What --with and --import name: a team's own configuration, for Spring Boot to run with. Nothing here needs Maven.
import { realpathSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import type { AddedFile } from "../additions/additions";
import { CONFIGURATION_FILE, readConfigurationFile } from "../additions/configuration-files";
import { type Coordinates, parseCoordinates } from "../additions/coordinates";
import {
  applicationFilesIn,
  classPathOfFolder,
  gradleRefusal,
  isGradleFile,
  jarsDirectlyIn,
} from "../additions/folders";
import { sayOnce } from "../additions/once";
import { NoVerdictError } from "../ending/exit";
import { lookAt } from "../files/find";
import type { BundledOptions } from "./launch";

const CLASS_NAME = /^[\p{L}_$][\p{L}\p{N}_$]*(\.[\p{L}_$][\p{L}\p{N}_$]*)*$/u;
const POM = /^(.*[.-])?pom([.-].*)?\.xml$|\.pom$/i;
const WILDCARD = /(?<=^|[\\/])\*(\.jar)?$/i;
/** Either system's, so that one command serves both. The colon of a Windows drive separates nothing. */
const SEPARATOR = /;|(?<!(?:^|;)[A-Za-z](?=:[\\/])):/;
const KINDS =
  "a .properties or .yml file, a JAR, a folder of classes or JARs, a pom.xml, or Maven coordinates as group:artifact:version";

/** Classes, by the name that was typed. Paths are absolute. */
export type NamedCode = { name: string } & ({ paths: string[] } | { pom: string } | { coordinates: Coordinates });

export interface NamedAdditions {
  files: AddedFile[];
  code: NamedCode[];
  classes: string[];
}

export function refuseAdditions(options: BundledOptions): void {
  if (options.host !== undefined) throw new NoVerdictError("--host needs --adapter spring.");
  const flag = (["with", "import"] as const).find((name) => options[name]?.length);
  if (flag) throw new NoVerdictError(`--${flag} needs --adapter spring --setup boot.`);
}

const missing = (typed: string): NoVerdictError =>
  new NoVerdictError(`--with: there is no file or folder at "${typed}". Name ${KINDS}.`);

/** The file or folder that a part of a class path stands for. */
const placeOf = (part: string): string => (lookAt(part) ? part : part.replace(WILDCARD, "."));

/** What was typed, or its parts if it is a class path such as a.jar:b.jar. None, if it names nothing on disk. */
function partsOf(typed: string): string[] {
  if (typed.trim() === "") return [];
  if (lookAt(placeOf(typed))) return [typed];
  const parts = typed.split(SEPARATOR).filter(Boolean);
  const absent = parts.filter((part) => !lookAt(placeOf(part)));
  if (absent[0] === undefined) return parts;
  // A folder may happen to be called like the artifact in some coordinates.
  if (absent.length === parts.length || parseCoordinates(typed)) return [];
  throw missing(absent[0]);
}

function classPathOf(part: string): string[] {
  const found = lookAt(part);
  if (found?.isDirectory()) return classPathOfFolder(part);
  if (found && /\.jar$/i.test(part)) return [resolve(part)];
  if (found && isGradleFile(part)) throw gradleRefusal(part);
  if (found) throw new NoVerdictError(`--with: can't tell what ${part} is. Name ${KINDS}, each with its own --with.`);
  const jars = jarsDirectlyIn(resolve(placeOf(part)));
  if (jars.length === 0) throw new NoVerdictError(`--with: there is no JAR at ${part}.`);
  return jars;
}

function pomAt(path: string): string | undefined {
  const pom = lookAt(path)?.isDirectory() ? join(path, "pom.xml") : path;
  return POM.test(basename(pom)) && lookAt(pom)?.isFile() ? realpathSync(pom) : undefined;
}

function filesAt(typed: string): AddedFile[] {
  const found = lookAt(typed);
  if (found?.isDirectory()) return applicationFilesIn(typed).map((path) => readConfigurationFile(typed, path));
  return found && CONFIGURATION_FILE.test(typed) ? [readConfigurationFile(typed)] : [];
}

function codeAt(name: string): NamedCode {
  const pom = pomAt(name);
  if (pom) return { name, pom };
  const parts = partsOf(name);
  if (parts.length > 0) return { name, paths: parts.flatMap(classPathOf) };
  const coordinates = parseCoordinates(name.trim());
  if (coordinates) return { name, coordinates };
  throw missing(name);
}

/** The files and folders whose content an addition stands for. A project is its sources, whether it is built or not. */
export function placesOf(typed: string): string[] {
  const pom = pomAt(typed);
  return pom ? [pom, join(pom, "..", "src", "main")] : partsOf(typed).map(placeOf);
}

function withoutRepeats<T extends { name: string }>(additions: T[], meaningOf: (addition: T) => string): T[] {
  const meanings = additions.map(meaningOf);
  return additions.filter(({ name }, index) => {
    const isFirst = meanings.indexOf(meanings[index] ?? "") === index;
    if (!isFirst) sayOnce(`warning: --with names ${name} twice. It is added once.`);
    return isFirst;
  });
}

export function readAdditions({ with: named = [], import: classes = [] }: BundledOptions): NamedAdditions {
  const malformed = classes.find((name) => !CLASS_NAME.test(name));
  if (malformed !== undefined)
    throw new NoVerdictError(
      `--import: "${malformed}" is not a class. Give its full name, as in com.example.WebConfig.`,
    );
  const files: AddedFile[] = [];
  const code: NamedCode[] = [];
  for (const typed of named) {
    const found = filesAt(typed);
    files.push(...found);
    if (found.length === 0) code.push(codeAt(typed));
  }
  return {
    // Of files the last counts, and of classes the first.
    files: withoutRepeats(files.reverse(), ({ path }) => realpathSync(path)).reverse(),
    code: withoutRepeats(code, (one) => JSON.stringify({ ...one, name: "" })),
    classes: [...new Set(classes)],
  };
}
