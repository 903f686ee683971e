// From what was named to what runs: compiles projects, resolves dependencies, and joins them with the kit's libraries.
import { cpSync, readFileSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { digestOf } from "../adapters/build-cache";
import { mavenHome } from "../adapters/maven";
import type { NamedCode } from "../adapters/team-additions";
import { NoVerdictError } from "../ending/exit";
import { lookAt } from "../files/find";
import { temporaryScratch } from "../files/scratch";
import { type Brought, type Joined, joinClassPaths, type Kit } from "./class-path";
import { artifactsIn, type Entry } from "./dependencies";
import { identify } from "./jar-identity";
import { BOOT_ITSELF, refuseMisfits } from "./misfits";
import { remembered, sayOnce } from "./once";
import { compileProject } from "./project";
import { resolveInService, type Wanted } from "./service";

/** Where the adapter's build lists its JARs. */
export const KIT_LISTING = join("target", "dependencies.txt");

/** A class path can't quote its separator, and the JVM's URLs take "!/" for the way into a JAR. */
const UNSPEAKABLE = new RegExp(`[${delimiter}!]`, "g");

const scratchFor = remembered((purpose) => temporaryScratch(purpose).folder);

/** The same classes at a path that the JVM can be told. */
const speakable = remembered((path): string => {
  if (path.search(UNSPEAKABLE) < 0) return path;
  const copy = join(scratchFor("classes"), digestOf(path), basename(path).replace(UNSPEAKABLE, "_"));
  cpSync(path, copy, { recursive: true, dereference: true });
  return copy;
});

const entriesAt = (paths: string[], known: Entry[]): Entry[] =>
  paths.map((path) => ({
    ...(lookAt(path)?.isDirectory() ? { depth: 0 } : identify(path, known)),
    path: speakable(path),
  }));

/** The folder whose wrapper and .mvn count for all that Maven does beside compiling a project. */
export const homeFor = (code: NamedCode[]): string | undefined =>
  mavenHome(code.flatMap((one) => ("pom" in one ? [one.pom] : []))[0]);

async function releaseOf(one: NamedCode): Promise<string | undefined> {
  if ("pom" in one) return (await compileProject(one.pom, one.name)).boot;
  return "paths" in one ? entriesAt(one.paths, []).find(({ library }) => library === BOOT_ITSELF)?.version : undefined;
}

/** The release of Boot that a project is built with, or whose own JAR is among the additions. */
export async function ownBootRelease(code: NamedCode[]): Promise<string | undefined> {
  const found: { name: string; boot: string }[] = [];
  for (const one of code) {
    const boot = await releaseOf(one);
    if (boot) found.push({ name: one.name, boot });
  }
  if (new Set(found.map(({ boot }) => boot)).size <= 1) return found[0]?.boot;
  const releases = found.map(({ name, boot }) => `${name} has ${boot}`).join(", and ");
  throw new NoVerdictError(
    `--with names several releases of Spring Boot: ${releases}. Choose one with --boot-version.`,
  );
}

/** The libraries of one of the adapter's builds, which has its own copy of each. */
export function kitIn(folder: string, boot: string): Kit {
  const artifacts = artifactsIn(readFileSync(join(folder, KIT_LISTING), "utf8"));
  const copies = artifacts.map((one) => ({
    ...one,
    depth: 0,
    path: join(folder, "target", "dependency", basename(one.path)),
  }));
  return {
    entries: copies.filter(({ isForRuntime }) => isForRuntime),
    optional: copies.filter(({ isForRuntime }) => !isForRuntime),
    boot,
  };
}

/** What each addition would put on the class path, if it were the only one. */
async function resolveCode(code: NamedCode[], kit: Kit): Promise<Brought[]> {
  const byMaven = new Map<string, Entry[]>();
  const wanted: Wanted[] = [];
  for (const one of code) {
    if ("coordinates" in one) wanted.push(one);
    if (!("pom" in one)) continue;
    const project = await compileProject(one.pom, one.name);
    const isAtHome = project.boot === kit.boot;
    byMaven.set(one.name, [...project.classes, ...(isAtHome ? project.dependencies : [])]);
    if (!isAtHome) wanted.push({ name: one.name, project });
  }
  const resolved = await resolveInService(wanted, kit.boot, homeFor(code));
  for (const { name } of wanted) byMaven.set(name, [...(byMaven.get(name) ?? []), ...resolved(name)]);
  const known = [...kit.entries, ...kit.optional, ...[...byMaven.values()].flat()];
  return code.map((one) => ({
    name: one.name,
    entries: "paths" in one ? entriesAt(one.paths, known) : (byMaven.get(one.name) ?? []),
  }));
}

/** A user's own host has no Boot to fit, and may bring any container. */
export async function resolveAdditions(code: NamedCode[], kit: Kit, runsBoot: boolean): Promise<Joined> {
  const brought = await resolveCode(code, kit);
  const joined = joinClassPaths(brought, kit);
  if (!runsBoot) return joined;
  refuseMisfits(brought, joined.added, kit);
  if (joined.logging) sayOnce(`The additions log through ${joined.logging}, so Boot's Logback is left out.`);
  return joined;
}
