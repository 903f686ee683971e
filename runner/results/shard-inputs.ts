// What a shard was given, as digests, so that `report` can tell shards of one run from shards that only have the same
// file names. Each job may have checked the files out, or built them, for itself.
import { relative } from "node:path";
import { digestOf } from "../adapters/build-cache";
import { placesOf } from "../adapters/team-additions";
import { filesBelow, lookAt, readBytes } from "../files/find";
import { entriesIn } from "../files/jar";
import { type Baseline, entriesOf } from "../gate/baseline-format";
import type { CatalogueEntry } from "../specification/catalogue";

/** By what `report` calls each, when shards differ in it. */
export const SHARD_INPUTS = {
  baseline: "baseline's entries",
  scenarios: "scenarios' steps",
  additions: "additions: the files of --with or --host",
  steps: "own steps: the files of --require",
} as const;

const BUILD_NOTES = /^META-INF\/(MANIFEST\.MF|maven\/|build-info\.properties)|\/$/;

/** Two builds of a JAR differ in their times. The names and checksums in its directory do not. */
const checksumsIn = (jar: Buffer): string[] =>
  entriesIn(jar)
    .filter(({ name }) => !BUILD_NOTES.test(name))
    .map(({ name, checksum }) => `${name} ${checksum}`)
    .sort();

function fileDigest(file: string): string {
  const bytes = readBytes(file);
  const checksums = /\.jar$/i.test(file) ? checksumsIn(bytes) : [];
  // Git may have given each checkout its own line ends.
  return digestOf(checksums.length > 0 ? checksums : bytes.toString("latin1").replaceAll("\r\n", "\n"));
}

function contentOf(path: string): unknown {
  const found = lookAt(path);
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
    // Maven coordinates name no file, and stand in the command.
    additions: digestOf([...(given.with ?? []).flatMap(placesOf), ...(given.host ? [given.host] : [])].map(contentOf)),
    steps: digestOf((given.require ?? []).map(contentOf)),
  };
}
