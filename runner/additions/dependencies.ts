// Has Maven write down a project's dependencies, and reads them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { quoted } from "../adapters/maven";

const PLUGIN = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1";
const BOOT = "org.springframework.boot:";
const TREE_LINE = /^((?:[|+\\ ][- ] )+)\(?(\S+?)\)?(?: (.*))?$/;
const LIST_LINE =
  /^ {3}([^\s:]+:[^\s:]+):([^\s:]+):(?:([^\s:]+):)?([^\s:]+):(compile|runtime|provided|system|test):(.+?)(?: \(optional\))?(?: -- module .*)?$/;

/** A JAR or a folder of classes. */
export interface Entry {
  path: string;
  /** As group:artifact, with the classifier if it has one. Classes and some JARs have none. */
  library?: string;
  version?: string;
  /** How many dependencies lie between an addition and it. Of two versions the nearer runs, as in Maven. */
  depth: number;
  /** Boot's BOM chose this version, and not the team. */
  isManaged?: boolean;
  /** Other versions that the addition, or what it depends on, asked for. */
  asked?: string[];
}

export interface Artifact {
  library: string;
  version: string;
  path: string;
  isForRuntime: boolean;
}

interface Mention {
  library: string;
  version: string;
  depth: number;
  note: string;
}

const libraryName = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join(":");

const outputFlags = (file: string): string =>
  `${quoted(`-DoutputFile=${file}`)} -DoutputEncoding=UTF-8 -DappendOutput -DoutputAbsoluteArtifactFilename`;

/** Maven's arguments for a list of every JAR, which `artifactsIn` reads. */
export const listing = (file: string): string => `${PLUGIN}:list ${outputFlags(file)}`;

/** The same with the tree before it, in one file for each project of the reactor. */
export const reporting = (folder: string): string =>
  `${PLUGIN}:tree -Dverbose ${listing(join(folder, `\${project.artifactId}.txt`))}`;

export const reportOn = (artifact: string, folder: string): string =>
  readFileSync(join(folder, `${artifact}.txt`), "utf8");

export function artifactsIn(report: string): Artifact[] {
  return report.split(/\r?\n/).flatMap((line) => {
    const [, name, type, classifier, version = "", scope, path] = LIST_LINE.exec(line) ?? [];
    if (!path || type === "pom") return [];
    const isForRuntime = scope === "compile" || scope === "runtime";
    return [{ library: libraryName(name, classifier), version, path, isForRuntime }];
  });
}

/** Every line of the tree, with those that lost to a nearer one. Only what runs is kept. */
function mentionsIn(report: string): Mention[] {
  return report.split(/\r?\n/).flatMap((line) => {
    const [, indent = "", id = "", note = ""] = TREE_LINE.exec(line) ?? [];
    const [group, artifact, , ...rest] = id.split(":");
    const [scope, version = "", classifier] = rest.reverse();
    if (!scope) return [];
    const runs = scope === "compile" || scope === "runtime";
    return [
      { library: runs ? libraryName(group, artifact, classifier) : "", version, depth: indent.length / 3 - 1, note },
    ];
  });
}

const managedFrom = ({ note }: Mention): string | undefined => /version managed from ([^;)\s]+)/.exec(note)?.[1];

/** What one library of a release of Boot asks of another is no wish of the team's. */
function isOfRelease(parent: Mention | undefined, boot: string | undefined): boolean {
  if (!parent) return false;
  return managedFrom(parent) !== undefined || (parent.library.startsWith(BOOT) && parent.version === boot);
}

/** The JARs that a project needs at run time, in Maven's order. `boot` is the release whose BOM resolved them. */
export function entriesOf(report: string, boot: string | undefined): Entry[] {
  const mentions = mentionsIn(report);
  const parents: Mention[] = [];
  const wishes = mentions.filter((mention) => {
    parents[mention.depth] = mention;
    return !isOfRelease(parents[mention.depth - 1], boot);
  });
  return artifactsIn(report)
    .filter(({ isForRuntime }) => isForRuntime)
    .map(({ library, version, path }) => {
      const chosen = mentions.find((one) => one.library === library && !one.note.includes("omitted"));
      const asked = wishes.filter((one) => one.library === library).map((one) => managedFrom(one) ?? one.version);
      return {
        path,
        library,
        version,
        depth: chosen?.depth ?? 0,
        isManaged: chosen !== undefined && managedFrom(chosen) !== undefined,
        // A range is met by whatever Maven chose, unless the BOM overrode it, which can't be told from here.
        asked: [...new Set(asked)].filter((one) => !/^[[(]/.test(one)),
      };
    });
}
