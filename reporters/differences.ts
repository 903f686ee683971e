// What differs between runs of one implementation, as before and after an upgrade, or with and without additions.
import { allScenarios } from "./areas";
import type { Results, ScenarioResult } from "./results";
import { describeImplementation } from "./subject";
import { groupBy, markdownTable, markdownText, plural } from "./text";
import { waysOfFailing } from "./way-of-failing";

const MAX_ROWS = 200;
const VERSION_TAG = /^@(?:\w+-)?(?:since|until)-/;

/** One scenario, as each run has it. */
type Row = { scenario: ScenarioResult; inRuns: (ScenarioResult | undefined)[] };

/** A rule that each profile states with scenarios of its own. */
export interface PairedRule {
  id: string;
  name: string;
  /** For each run, those of its scenarios that another run lacks. */
  inRuns: ScenarioResult[][];
}

export interface Differences {
  /** Scenarios that end differently in two runs that have them. */
  differing: Row[];
  paired: PairedRule[];
  /** How many more are missing from a run, which shows no difference. */
  unpaired: number;
}

export const areOfOneImplementation = (runs: Results[]): boolean =>
  new Set(runs.map(({ implementation }) => implementation.name)).size === 1;

function pairByRule(runs: Results[], partial: Row[]): PairedRule[] {
  if (new Set(runs.map(({ profile }) => profile)).size === 1) return [];
  const ofVersions = partial.filter(
    ({ scenario }) => scenario.rule && scenario.tags.some((tag) => VERSION_TAG.test(tag)),
  );
  return groupBy(ofVersions, ({ scenario: { rule, file } }) => rule?.id ?? `${file} ${rule?.name}`)
    .map((rows) => ({
      id: rows[0].scenario.rule?.id ?? "",
      name: rows[0].scenario.rule?.name ?? "",
      inRuns: runs.map((_, index) => rows.flatMap(({ inRuns }) => inRuns[index] ?? [])),
    }))
    .filter(({ inRuns }) => new Set(inRuns.map((own) => own.map(({ id }) => id).join()).filter(Boolean)).size > 1);
}

export function differencesOf(runs: Results[]): Differences {
  const byId = runs.map(({ scenarios }) => new Map(scenarios.map((scenario) => [scenario.id, scenario])));
  const rows = allScenarios(runs).map((scenario) => ({ scenario, inRuns: byId.map((run) => run.get(scenario.id)) }));
  // Two frameworks hardly ever fail in the same words, so there only the verdict counts.
  const isOne = areOfOneImplementation(runs);
  const endingOf = (result: ScenarioResult): string => `${result.verdict} ${isOne ? waysOfFailing(result).sort() : ""}`;
  const differs = ({ inRuns }: Row): boolean => new Set(inRuns.flatMap((one) => (one ? endingOf(one) : []))).size > 1;
  const partial = rows.filter((row) => row.inRuns.includes(undefined) && !differs(row));
  const paired = pairByRule(runs, partial);
  const inPairs = new Set(paired.flatMap(({ inRuns }) => inRuns.flat().map(({ id }) => id)));
  return { differing: rows.filter(differs), paired, unpaired: partial.length - inPairs.size };
}

export const PAIRED_TITLE = "Rules that differ by profile";
export const PAIRED_LEGEND = "Each profile has scenarios of its own for these rules. Their titles say what changes.";

function inSentences({ differing, paired, unpaired }: Differences): string[] {
  return [
    `Scenarios that end differently: ${differing.length}.`,
    paired.length > 0 && `${PAIRED_TITLE}: ${paired.length}.`,
    unpaired > 0 && `Not compared, as a run lacks them: ${plural(unpaired, "scenario")}.`,
  ].filter((line) => typeof line === "string");
}

/** Nothing for runs of several implementations, where most scenarios differ. */
export const describeDifferences = (runs: Results[]): string[] =>
  areOfOneImplementation(runs) ? inSentences(differencesOf(runs)) : [];

export function differencesMarkdown(runs: Results[]): string {
  if (!areOfOneImplementation(runs)) return "";
  const differences = differencesOf(runs);
  const table = (first: string, rows: string[][]): string[] => {
    const heading = [first, ...runs.map(describeImplementation)].map(markdownText);
    const more = rows.length > MAX_ROWS ? [`matrix.html has ${rows.length - MAX_ROWS} more.`] : [];
    return rows.length > 0
      ? [markdownTable([heading, ...rows.slice(0, MAX_ROWS)], heading.length).join("\n"), ...more]
      : [];
  };
  const ending = (one?: ScenarioResult): string =>
    one ? [one.verdict, ...waysOfFailing(one).slice(0, 1)].join(": ") : "–";
  const differing = differences.differing.map(({ scenario: { id, name }, inRuns }) =>
    [`${id} ${name}`, ...inRuns.map(ending)].map(markdownText),
  );
  const paired = differences.paired.map(({ id, name, inRuns }) => [
    markdownText(`${id} ${name}`),
    ...inRuns.map(
      (own) => own.map((one) => markdownText(`${one.id} ${one.name} (${one.verdict})`)).join("<br>") || "–",
    ),
  ]);
  const blocks = [
    "## What differs",
    inSentences(differences).join(" "),
    ...table("Scenario", differing),
    ...(paired.length > 0 ? [`### ${PAIRED_TITLE}`, PAIRED_LEGEND, ...table("Rule", paired)] : []),
  ];
  return `\n${blocks.join("\n\n")}\n`;
}
