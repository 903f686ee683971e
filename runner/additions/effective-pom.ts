// Reads what Maven's effective-pom writes: regular XML, with every property and inherited part filled in.
import type { Coordinates } from "./coordinates";

const TAG = /<(\/?)([^\s/>]+)[^>]*?(\/?)>/g;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

export interface Model extends Coordinates {
  modules: string[];
  classes: string;
  /** The folder that holds only what Maven makes, which is mostly `target`. */
  built: string;
  /** Each as the XML inside its element. */
  dependencies: string[];
  repositories: string[];
}

/** What is inside each element at this path. */
export function contentsAt(xml: string, ...[name, ...below]: string[]): string[] {
  if (name === undefined) return [xml];
  const contents: string[] = [];
  let depth = 0;
  let start = 0;
  for (const { 0: tag, 1: closes, 2: found, 3: isEmpty, index } of xml.matchAll(TAG)) {
    if (isEmpty) continue;
    depth += closes ? -1 : 1;
    if (!closes && depth === 1) start = index + tag.length;
    if (closes && depth === 0 && found === name) contents.push(xml.slice(start, index));
  }
  return contents.flatMap((content) => contentsAt(content, ...below));
}

export const textAt = (xml: string, ...path: string[]): string =>
  (contentsAt(xml, ...path)[0] ?? "").trim().replace(/&(\w+);/g, (whole, name: string) => ENTITIES[name] ?? whole);

export const withoutProlog = (xml: string): string => xml.replace(/<!--.*?-->|<\?.*?\?>|<!\[CDATA\[.*?\]\]>/gs, "");

/** The projects of a reactor, in the order in which they are built. */
export function modelsIn(effectivePom: string): Model[] {
  const xml = withoutProlog(effectivePom);
  return [...contentsAt(xml, "project"), ...contentsAt(xml, "projects", "project")].map((project) => ({
    group: textAt(project, "groupId"),
    artifact: textAt(project, "artifactId"),
    version: textAt(project, "version"),
    type: textAt(project, "packaging") || "jar",
    modules: contentsAt(project, "modules", "module"),
    classes: textAt(project, "build", "outputDirectory"),
    built: textAt(project, "build", "directory"),
    dependencies: contentsAt(project, "dependencies", "dependency"),
    repositories: contentsAt(project, "repositories", "repository"),
  }));
}
