// What `report` is given, as whole runs. A run that is met twice must not turn a gate into a comparison.
import { realpathSync } from "node:fs";
import { join } from "node:path";
import { groupBy, type Results, resultsSchema, slugOf } from "../../reporters";
import { NoVerdictError } from "../ending/exit";
import { filesBelow, lookAt, totalSize } from "../files/find";
import { inMebibytes, LIMITS } from "../files/limits";
import { FILES, readResults } from "./folder";
import { type WholeRun, wholeRuns } from "./merge";

interface Found {
  file: string;
  /** The argument that led to it. */
  path: string;
}

function findResults(path: string): Found[] {
  const found = lookAt(path);
  if (!found) throw new NoVerdictError(`There is no file or folder at ${path}.`);
  const files = found.isDirectory() ? filesBelow(path, /(^|[\\/])results\.json$/) : [path];
  if (files.length === 0) throw new NoVerdictError(`There is no ${FILES.results} in ${path} or below it.`);
  return files.map((file) => ({ file, path }));
}

/** A pipe has no real path. */
const placeOf = (file: string): string => (lookAt(file)?.isFile() ? realpathSync(file) : file);

function requireEachFileOnce(found: Found[]): void {
  const [first, second] = groupBy(found, ({ file }) => placeOf(file)).find(({ length }) => length > 1) ?? [];
  if (!first || !second) return;
  const also = second.file === first.file ? "" : `, once as ${second.file}`;
  throw new NoVerdictError(`${first.file} is given twice${also}. Name each run's results once.`);
}

function readRuns(found: Found[]): WholeRun[] {
  const files = found.map(({ file }) => file);
  const size = totalSize(files);
  if (files.length > 1 && size > LIMITS.allResultsBytes) {
    throw new NoVerdictError(
      `The ${files.length} results come to ${inMebibytes(size)}, and the limit is ${inMebibytes(LIMITS.allResultsBytes)}. Name fewer.`,
    );
  }
  return wholeRuns(files.map((file) => ({ file, results: readResults(file) })));
}

const asText = (results: Results): string => JSON.stringify(resultsSchema.parse(results));
const modified = (file: string): number => lookAt(file)?.mtimeMs ?? 0;

/** What `report` wrote is a copy of one of the runs, unless that has been run again since. */
function isEarlierReport(file: string, runs: WholeRun[]): boolean {
  if (runs.some(({ files }) => files.some((source) => modified(source) > modified(file)))) return true;
  const earlier = asText(readResults(file));
  return runs.some(({ results }) => asText(results) === earlier);
}

const nameOf = ({ files }: WholeRun): string => (files.length > 1 ? `the shards beside ${files[0]}` : `${files[0]}`);

function requireOneRunEach(runs: WholeRun[], found: Found[]): void {
  const pathOf = new Map(found.map(({ file, path }) => [file, path]));
  for (const alike of groupBy(runs, ({ results }) => slugOf(results))) {
    const byPath = new Map<string | undefined, WholeRun>();
    for (const run of alike) {
      for (const path of new Set(run.files.map((file) => pathOf.get(file)))) {
        const other = byPath.get(path);
        if (other) {
          const { implementation, profile } = run.results;
          throw new NoVerdictError(
            `${path} holds two runs of ${implementation.name} in the profile ${profile}: ${nameOf(other)} and ${nameOf(run)}. For a gate, name only one. To compare them, name them one by one.`,
          );
        }
        byPath.set(path, run);
      }
    }
    for (const merged of alike.length > 1 ? alike.filter(({ files }) => files.length > 1) : []) {
      const text = asText(merged.results);
      const twin = alike.find((run) => run !== merged && asText(run.results) === text);
      if (twin) throw new NoVerdictError(`${nameOf(twin)} is the same run as ${nameOf(merged)}. Name only one.`);
    }
  }
}

/** The runs in these files and folders, less what an earlier report on them wrote to `out`. */
export function gatherRuns(paths: string[], out: string): WholeRun[] {
  const target = placeOf(join(out, FILES.results));
  const byPath = paths.map(findResults);
  const earlier = byPath
    .flatMap((inside) => (inside.length > 1 ? inside : []))
    .find(({ file }) => placeOf(file) === target);
  const all = byPath.flat();
  const others = all.filter((found) => found !== earlier);
  requireEachFileOnce(others);

  // One of the shards may lie there too, and the others make no whole without it.
  const isShard = earlier && readResults(earlier.file).shard;
  let runs = readRuns(isShard ? all : others);
  if (earlier && !isShard && !isEarlierReport(earlier.file, runs)) runs = [...runs, ...readRuns([earlier])];
  requireOneRunEach(runs, all);
  return runs;
}
