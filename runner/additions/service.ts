// Resolves additions as a service on one release of Boot would: each is the only dependency of a project with Boot's BOM.

import { writeSources } from "../adapters/jvm";
import { runMaven } from "../adapters/maven";
import { NoVerdictError } from "../ending/exit";
import { temporaryScratch } from "../files/scratch";
import { type Coordinates, dependencyXml, identityXml } from "./coordinates";
import { type Entry, entriesOf, reporting, reportOn } from "./dependencies";
import { type Model, textAt } from "./effective-pom";
import type { Project } from "./project";

/** What a service depends on, by the name that was typed. */
export type Wanted = { name: string } & ({ coordinates: Coordinates } | { project: Project });

/** By the release of Boot and the name. Nothing outlasts the process: a team's snapshot changes from run to run. */
const resolved = new Map<string, Entry[]>();

const pom = (identity: Coordinates, body: string): string =>
  `<project><modelVersion>4.0.0</modelVersion>${identityXml(identity)}<packaging>pom</packaging>${body}</project>`;

const own = (artifact: string): Coordinates => ({ group: "dispatchtck", artifact, version: "1" });

const each = (name: string, contents: string[]): string => contents.map((one) => `<${name}>${one}</${name}>`).join("");

/**
 * A module with the dependencies of a project that is not installed. Its optional ones stay, as they do on its own
 * release, so that two runs differ by the release alone.
 */
function standIn(model: Model, siblings: Model[]): string {
  const isSibling = (xml: string): boolean =>
    siblings.some(({ group, artifact }) => group === textAt(xml, "groupId") && artifact === textAt(xml, "artifactId"));
  const dependencies = model.dependencies
    .filter((xml) => ["", "compile", "runtime"].includes(textAt(xml, "scope")))
    .map((xml) => xml.replace(/<optional>.*?<\/optional>/s, ""))
    .map((xml) => (isSibling(xml) ? `${xml.replace(/<type>.*?<\/type>/s, "")}<type>pom</type>` : xml));
  return pom(
    model,
    `<dependencies>${each("dependency", dependencies)}</dependencies><repositories>${each("repository", model.repositories)}</repositories>`,
  );
}

function service(wanted: Wanted, index: number, boot: string): string {
  const bom = { group: "org.springframework.boot", artifact: "spring-boot-dependencies", version: boot, type: "pom" };
  const needed = "project" in wanted ? { ...wanted.project.model, type: "pom" } : wanted.coordinates;
  return pom(
    own(`addition-${index}`),
    `<dependencyManagement><dependencies>${dependencyXml(bom, "import")}</dependencies></dependencyManagement><dependencies>${dependencyXml(needed)}</dependencies>`,
  );
}

function reactor(all: Wanted[], boot: string): Map<string, string> {
  const modules = new Map(all.map((wanted, index) => [`addition-${index}`, service(wanted, index, boot)]));
  for (const { model, siblings } of all.flatMap((wanted) => ("project" in wanted ? [wanted.project] : [])))
    for (const one of [model, ...siblings]) modules.set(`${one.group}-${one.artifact}`, standIn(one, siblings));
  return new Map([
    ["pom.xml", pom(own("additions"), `<modules>${each("module", [...modules.keys()])}</modules>`)],
    ...[...modules].map(([folder, xml]): [string, string] => [`${folder}/pom.xml`, xml]),
  ]);
}

function explained(error: unknown, boot: string): unknown {
  const unmanaged = /'dependencies\.dependency\.version' for ([^:\s]+:[^:\s]+)\S* is missing/.exec(`${error}`)?.[1];
  if (!unmanaged) return error;
  return new NoVerdictError(
    `--with: there is no file or folder at "${unmanaged}", and Spring Boot ${boot} has no version for such an artifact. Name one, as in ${unmanaged}:1.0.`,
  );
}

/** Starts Maven at most once, for those that it has not been asked about. Gives a look-up by name. */
export async function resolveInService(all: Wanted[], boot: string, home?: string): Promise<(name: string) => Entry[]> {
  const keyOf = (name: string): string => `${boot} ${name}`;
  const unknown = all.filter(({ name }) => !resolved.has(keyOf(name)));
  if (unknown.length > 0) {
    const { folder, remove } = temporaryScratch("maven");
    try {
      writeSources(folder, reactor(unknown, boot));
      const task = `Finding ${unknown.map(({ name }) => name).join(", ")} for Spring Boot ${boot}`;
      await runMaven(task, reporting(folder), folder, home);
      for (const [index, wanted] of unknown.entries()) {
        const leftToBoot = "coordinates" in wanted && wanted.coordinates.version === undefined;
        const entries = entriesOf(reportOn(`addition-${index}`, folder), boot);
        resolved.set(
          keyOf(wanted.name),
          entries.map((entry) => (leftToBoot && entry.depth === 0 ? { ...entry, isManaged: true, asked: [] } : entry)),
        );
      }
    } catch (error) {
      throw explained(error, boot);
    } finally {
      remove();
    }
  }
  return (name) => resolved.get(keyOf(name)) ?? [];
}
