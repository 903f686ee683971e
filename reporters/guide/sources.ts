// Where each of Spring's names is declared, in each profile. `npm run names` reads that from the real classes.
import { PROFILES, type Profile } from "../../protocol";
import { partsOf } from "./names";

export const SOURCES_FILE = "features/spring-sources.tsv";

const HEADER = [
  "# Written by `npm run names -- --write`. A class has its JAR and package, and a method its first line, or 0 if it is abstract.",
  ["# name", ...PROFILES].join("\t"),
];

/** For each name, a cell for each profile. It is empty where the name does not exist. */
export type SourceTable = Map<string, string[]>;

export const formatSources = (table: SourceTable): string =>
  `${[...HEADER, ...[...table].map(([name, cells]) => [name, ...cells].join("\t").trimEnd())].join("\n")}\n`;

export function parseSources(text: string): SourceTable {
  const rows = text.split(/\r?\n/).filter((line) => line && !line.startsWith("#"));
  return new Map(rows.map((row) => row.split("\t")).map(([name = "", ...cells]) => [name, cells]));
}

const cellOf = (table: SourceTable, name: string, profile: Profile): string | undefined =>
  table.get(name)?.[PROFILES.indexOf(profile)] || undefined;

export const existsIn = (table: SourceTable, name: string, profile: Profile): boolean =>
  cellOf(table, name, profile) !== undefined;

/** The folder of a JAR's sources on GitHub, at the tag of its release. */
function sourceRoot(artifact: string, version: string): string {
  if (artifact.startsWith("tomcat")) return `apache/tomcat/blob/${version}/java`;
  if (artifact.startsWith("spring-security-"))
    return `spring-projects/spring-security/blob/${version}/${artifact.replace("spring-security-", "")}/src/main/java`;
  if (!artifact.startsWith("spring-boot"))
    return `spring-projects/spring-framework/blob/v${version}/${artifact}/src/main/java`;
  const sinceBoot4 = /^spring-boot(-autoconfigure)?$/.test(artifact) ? "core" : "module";
  const folder = Number.parseInt(version, 10) < 4 ? "spring-boot-project" : sinceBoot4;
  return `spring-projects/spring-boot/blob/v${version}/${folder}/${artifact}/src/main/java`;
}

export function sourceLink(table: SourceTable, name: string, profile: Profile): string | undefined {
  const { type, method } = partsOf(name);
  const [, artifact, version = "", inPackage = ""] =
    /^(.+?)-(\d\S*) (.+)$/.exec(cellOf(table, type, profile) ?? "") ?? [];
  if (!artifact || !existsIn(table, name, profile)) return undefined;
  const file = `${inPackage.replaceAll(".", "/")}/${/[A-Z]\w*/.exec(type)?.[0]}.java`;
  const line = method ? Number(cellOf(table, name, profile)) : 0;
  return `https://github.com/${sourceRoot(artifact, version)}/${file}${line ? `#L${line}` : ""}`;
}
