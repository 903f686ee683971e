// Joins a team's libraries with the kit's, so that each is on the class path in one version, and notes what gave way.
import { isAtLeast } from "../adapters/boot-releases";
import type { AddedCode, ChangedLibrary } from "./additions";
import type { Entry } from "./dependencies";

/** The adapter's own tools, each with the oldest version that it works with. Boot does not bring them. */
const TOOLS = new Map([
  ["com.google.code.gson:gson", "2.10"],
  ["net.bytebuddy:byte-buddy", "1.12.23"],
]);
const GSON_ANNOTATIONS = "com.google.errorprone:error_prone_annotations";

const OTHER_LOGGING = /(^|:)(log4j-slf4j\d*-impl|slf4j-(simple|nop|jdk14|log4j12|reload4j|tinylog))$/;
/** Beside another back end these would compete with it, or send its lines round in a circle. */
const LOGBACK = /:(logback-classic|logback-core|log4j-to-slf4j|jul-to-slf4j|spring-boot-starter-log(ging|back))$/;

/** An addition of classes, named as it was typed. */
export interface Brought {
  name: string;
  entries: Entry[];
}

export interface Kit {
  /** The JARs that the adapter always runs with. */
  entries: Entry[];
  /** Those of the optional libraries, which a second JVM puts behind all others. */
  optional: Entry[];
  /** The release of Boot. */
  boot: string;
}

export interface Joined {
  code: AddedCode[];
  libraries: ChangedLibrary[];
  /** The entries of the additions that run, each once. */
  added: Entry[];
  /** Those of the kit that are left. */
  kept: Entry[];
  /** The library that takes the place of Logback. */
  logging?: string;
}

/** A version that only the BOM chose is not the team's, and must not make their run differ from a plain one. */
function yieldsToKit({ library = "", version = "", isManaged }: Entry): boolean {
  return isManaged === true || !isAtLeast(version, TOOLS.get(library) ?? "");
}

function winnersAmong(theirs: Entry[], kit: Entry[]): Map<string, Entry> {
  const ranked = theirs.toSorted(
    (a, b) => Number(a.isManaged ?? false) - Number(b.isManaged ?? false) || a.depth - b.depth,
  );
  const winners = new Map<string, Entry>();
  for (const entry of [...ranked.filter((one) => !yieldsToKit(one)), ...kit, ...ranked])
    if (!winners.has(entry.library ?? entry.path)) winners.set(entry.library ?? entry.path, entry);
  return winners;
}

function changesAmong(brought: Brought[], kit: Kit, winners: Map<string, Entry>): ChangedLibrary[] {
  const isTool = (name: string): boolean => TOOLS.has(name) || name === GSON_ANNOTATIONS;
  const wishes = [
    ...[...kit.entries, ...kit.optional]
      .filter(({ library = "" }) => !isTool(library))
      .map(({ library, version }) => ({ library, asked: version, askedBy: "plain Boot" })),
    ...brought.flatMap(({ name, entries }) =>
      entries.flatMap(({ library, version, isManaged, asked = [] }) =>
        [...(isManaged ? [] : [version]), ...asked].map((one) => ({ library, asked: one, askedBy: name })),
      ),
    ),
  ];
  const changes = wishes.flatMap(({ library: name = "", asked, askedBy }) => {
    const version = winners.get(name)?.version;
    return version && asked && version !== asked ? [{ name, version, asked, askedBy }] : [];
  });
  const distinct = new Map(changes.map((change) => [JSON.stringify(change), change]));
  return [...distinct.values()].sort((a, b) => a.name.localeCompare(b.name, "en"));
}

/** An addition that has both back ends gives both to a service too, and that must not be hidden. */
function loggingOf({ entries }: Brought): string | undefined {
  const libraries = entries.map(({ library = "" }) => library);
  const hasLogback = libraries.some((library) => library.endsWith(":logback-classic"));
  return hasLogback ? undefined : libraries.find((library) => OTHER_LOGGING.test(library));
}

export function joinClassPaths(brought: Brought[], kit: Kit): Joined {
  const logging = brought.map(loggingOf).find(Boolean);
  // Any of Boot's starters brings Logback along, and a service would have to exclude it from each.
  const stays = ({ library = "" }: Entry): boolean => !(logging && LOGBACK.test(library));
  const theirs = brought.flatMap((one) => (loggingOf(one) ? one.entries : one.entries.filter(stays)));
  const winners = winnersAmong(theirs, kit.entries.filter(stays));
  const running = new Set(winners.values());
  const pathsOf = (entries: Entry[]): string[] =>
    entries.flatMap((entry) => {
      const winner = winners.get(entry.library ?? entry.path);
      return winner ? [winner.path] : [];
    });
  return {
    code: brought.map(({ name, entries }) => ({ name, classPath: [...new Set(pathsOf(entries))] })),
    libraries: changesAmong(brought, kit, winners),
    added: theirs.filter((entry) => running.has(entry)),
    kept: kit.entries.filter((entry) => running.has(entry)),
    logging,
  };
}
