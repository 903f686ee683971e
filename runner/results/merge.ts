import { isDeepStrictEqual } from "node:util";
import {
  describeSubject,
  type Gate,
  groupBy,
  judgeStages,
  KNOWLEDGE,
  listSome,
  type Results,
  summarise,
} from "../../reporters";
import { NoVerdictError } from "../ending/exit";
import { SHARD_INPUTS } from "./shard-inputs";

interface FoundRun {
  file: string;
  results: Results;
}

export interface WholeRun {
  results: Results;
  /** One, or one for each shard, in their order. */
  files: string[];
}

type Shards = [FoundRun, ...FoundRun[]];

/**
 * Each job may attach to an adapter at an address of its own, and have its own time limits. The profile and set-up are
 * compared as they were used.
 */
const FREE_FLAGS = / --adapter \S*[:\d]\S*| --(?:profile|setup|timeout|start-timeout) \S+/g;

/** What shards must have in common to be parts of one run. */
const COMMON: Record<string, (results: Results) => unknown> = {
  "number of shards": ({ shard }) => shard?.total,
  "version of the kit": ({ kitVersion }) => kitVersion,
  "selection of scenarios": ({ shard }) => shard?.selection,
  capabilities: ({ capabilities }) => capabilities.toSorted(),
  "--baseline and --strict": ({ gate }) => [gate.baseline, gate.strict],
  "--repeat": ({ repeat }) => repeat,
  commands: ({ command }) => command.replace(FREE_FLAGS, ""),
  ...Object.fromEntries(
    Object.entries(SHARD_INPUTS).map(([input, what]) => [what, ({ shard }: Results) => shard?.inputs?.[input]]),
  ),
};

function requireOneRun([first, ...others]: Shards): void {
  for (const [what, read] of Object.entries(COMMON)) {
    const odd = others.find(({ results }) => !isDeepStrictEqual(read(results), read(first.results)));
    if (!odd) continue;
    const both = what === "commands" ? `\n  ${first.results.command}\n  ${odd.results.command}` : "";
    throw new NoVerdictError(
      `${first.file} and ${odd.file} are not shards of one run: they differ in their ${what}.${both}`,
    );
  }
}

function requireEachOnce(shards: Shards): void {
  const { results } = shards[0];
  const total = results.shard?.total ?? 0;
  const missing: string[] = [];
  for (let index = 1; index <= total; index++) {
    const files = shards.filter((shard) => shard.results.shard?.index === index).map(({ file }) => file);
    if (files.length > 1) throw new NoVerdictError(`Shard ${index}/${total} is given twice: ${files.join(" and ")}.`);
    if (files.length === 0) missing.push(`${index}/${total}`);
  }
  if (missing.length === 0) return;
  const which = missing.length === 1 ? `Shard ${missing} is` : `Shards ${listSome(missing)} are`;
  throw new NoVerdictError(`${which} missing for ${describeSubject(results)}. Name the results of every shard.`);
}

function mergeResults(first: Results, all: Results[]): Results {
  const selection = first.shard?.selection ?? [];
  const byId = new Map(all.flatMap(({ scenarios }) => scenarios).map((scenario) => [scenario.id, scenario]));
  const scenarios = selection.flatMap((id) => byId.get(id) ?? []);
  const breaks = all.flatMap(({ broken, shard }) => (broken ? `Shard ${shard?.index}/${shard?.total}: ${broken}` : []));
  const lost = selection.find((id) => !byId.has(id));
  const notRun = all.reduce((sum, { notRun = 0 }) => sum + notRun, 0);
  if (lost && breaks.length === 0 && scenarios.length + notRun < selection.length)
    throw new NoVerdictError(`No shard has a result for ${lost}. Run the shards again.`);

  const inAny = (read: (gate: Gate) => string[]): string[] => [...new Set(all.flatMap(({ gate }) => read(gate)))];
  const union = (read: (gate: Gate) => string[]): string[] => {
    const ids = new Set(inAny(read));
    return selection.filter((id) => ids.has(id));
  };
  const changes = new Map(all.flatMap(({ gate }) => gate.changed ?? []).map((change) => [change.id, change]));
  const gate: Gate = {
    ...first.gate,
    knowsUnsupported: KNOWLEDGE.find((level) => all.some(({ gate }) => gate.knowsUnsupported === level)),
    lostCapabilities: inAny(({ lostCapabilities }) => lostCapabilities),
    unjudged: first.gate.unjudged && union(({ unjudged = [] }) => unjudged),
    revised: all.some(({ gate }) => gate.revised) ? union(({ revised = [] }) => revised) : undefined,
    newFailures: union(({ newFailures }) => newFailures),
    newerThanBaseline: union(({ newerThanBaseline }) => newerThanBaseline),
    nowPassing: union(({ nowPassing }) => nowPassing),
    tolerated: union(({ tolerated }) => tolerated),
    changed: first.gate.changed && selection.flatMap((id) => changes.get(id) ?? []),
  };
  return {
    ...first,
    partial: all.some(({ partial }) => partial),
    notRun: notRun || undefined,
    shard: undefined,
    broken: breaks.join("\n") || undefined,
    summary: summarise(scenarios),
    stages: first.stages && judgeStages(scenarios, first.shard?.stageSizes ?? {}),
    gate,
    scenarios,
  };
}

function mergeShards(shards: Shards): WholeRun {
  shards.sort((one, other) => (one.results.shard?.index ?? 0) - (other.results.shard?.index ?? 0));
  requireOneRun(shards);
  requireEachOnce(shards);
  return {
    results: mergeResults(
      shards[0].results,
      shards.map(({ results }) => results),
    ),
    files: shards.map(({ file }) => file),
  };
}

/** Whole runs, in the order given. Shards of one implementation, version and profile make one run. */
export const wholeRuns = (found: FoundRun[]): WholeRun[] =>
  groupBy(found, (run) => (run.results.shard ? describeSubject(run.results) : run)).map((group) =>
    group[0].results.shard ? mergeShards(group) : { results: group[0].results, files: [group[0].file] },
  );
