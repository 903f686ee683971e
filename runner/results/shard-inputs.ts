// What a shard was given, as digests, so that `report` can tell shards of one run from shards that only have the same
// file names. Each job may have checked the files out, or built them, for itself.
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { digestOf } from "../adapters/build-cache";
import { filesBelow, lookAt, unreadable } from "../files/find";
import { type Baseline, entriesOf } from "../gate/baseline-format";
import type { CatalogueEntry } from "../specification/catalogue";

/** By what `report` calls each, when shards differ in it. */
export const SHARD_INPUTS = {
  baseline: "baseline's entries",
  scenarios: "scenarios' steps",
  additions: "additions: the files of --with or --host",
  steps: "own steps: the files of --require",
} as const;

const DIRECTORY_END = Buffer.from("PK\x05\x06", "latin1");
const DIRECTORY_ENTRY = 0x02014b50;
const ENTRY_HEAD_BYTES = 46;
const BUILD_NOTES = /^META-INF\/(MANIFEST\.MF|maven\/|build-info\.properties)|\/$/;

/** Two builds of a JAR differ in their times. The names and checksums in its directory do not. */
function checksumsIn(jar: Buffer): string[] {
  const end = jar.lastIndexOf(DIRECTORY_END);
  const checksums: string[] = [];
  let at = end >= 0 && end + 20 <= jar.length ? jar.readUInt32LE(end + 16) : jar.length;
  while (at + ENTRY_HEAD_BYTES <= jar.length && jar.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const [nameBytes = 0, extraBytes = 0, commentBytes = 0] = [28, 30, 32].map((field) => jar.readUInt16LE(at + field));
    const name = jar.toString("utf8", at + ENTRY_HEAD_BYTES, at + ENTRY_HEAD_BYTES + nameBytes);
    if (!BUILD_NOTES.test(name)) checksums.push(`${name} ${jar.readUInt32LE(at + 16)}`);
    at += ENTRY_HEAD_BYTES + nameBytes + extraBytes + commentBytes;
  }
  return checksums.sort();
}

function fileDigest(file: string): string {
  try {
    const bytes = readFileSync(file);
    const checksums = /\.jar$/i.test(file) ? checksumsIn(bytes) : [];
    // Git may have given each checkout its own line ends.
    return digestOf(checksums.length > 0 ? checksums : bytes.toString("latin1").replaceAll("\r\n", "\n"));
  } catch (error) {
    throw unreadable(file, error);
  }
}

function contentOf(path: string): unknown {
  const found = lookAt(path);
  // Maven coordinates name no file, and stand in the command.
  if (!found?.isDirectory()) return found && fileDigest(path);
  return filesBelow(path, /./).map((file) => [relative(path, file).replaceAll("\\", "/"), fileDigest(file)]);
}

/** Comments, order and groups decide nothing. */
function meaningOf(baseline: Baseline): unknown {
  const { format, migrated, capabilities, lacking } = baseline;
  const entries = entriesOf(baseline).map(
    ({ id, flaky, declined, pins }) => `${[id, flaky, declined, pins.toSorted()]}`,
  );
  return [format, migrated, capabilities.toSorted(), lacking.toSorted(), entries.sort()];
}

interface Given {
  with?: string[];
  host?: string;
  require?: string[];
  updateBaseline?: boolean;
}

export function shardInputs(
  given: Given,
  entries: CatalogueEntry[],
  baseline?: Baseline,
): Record<keyof typeof SHARD_INPUTS, string> {
  return {
    // Shards that update one baseline each find it as the one before left it.
    baseline: digestOf(given.updateBaseline ? "updated" : ((baseline && meaningOf(baseline)) ?? "none")),
    scenarios: digestOf(entries.map(({ writtenSteps }) => writtenSteps.map(({ text, table }) => [text, table]))),
    additions: digestOf([...(given.with ?? []), ...(given.host ? [given.host] : [])].map(contentOf)),
    steps: digestOf((given.require ?? []).map(contentOf)),
  };
}
