// What differs between runs: of several implementations, before and after an upgrade, or with and without additions.
import { allScenarios } from "./areas";
import type { Results, ScenarioResult } from "./results";
import { describeSubject } from "./subject";
import { clip, groupBy, markdownTable, markdownText } from "./text";
import { waysOfFailing } from "./way-of-failing";

/** These keep the tables within what a job summary may hold. */
const MAX_ROWS = 200;
const MAX_WAY_LENGTH = 200;
const VERSION_TAG = /^@(?:\w+-)?(?:since|until)-/;

export const KINDS = ["differs", "unsupported", "absent", "alike"] as const;
type Kind = (typeof KINDS)[number];

export const KIND_NAMES: Record<Kind, string> = {
  differs: "Ended differently",
  unsupported: "Unsupported on one side",
  absent: "Not in every run",
  alike: "Alike in every run",
};

export const KINDS_LEGEND =
  "A scenario counts as a difference only if two runs played it, and it ended differently. One that is unsupported in a run, or that a run does not have, is counted apart.";

export const NOT_RUN = "not run";

/** One scenario, as each run has it. */
export interface Row {
  scenario: ScenarioResult;
  inRuns: (ScenarioResult | undefined)[];
  kind: Kind;
}

/** A rule that each profile states with scenarios of its own. */
export interface PairedRule {
  id: string;
  name: string;
  /** For each run, those of its scenarios that another run lacks. */
  inRuns: ScenarioResult[][];
}

export interface Differences {
  /** Every scenario of any run. */
  rows: Row[];
  paired: PairedRule[];
}

/** Two frameworks hardly ever fail in the same words, so between them only the verdict counts. */
function kindOf(inRuns: Row["inRuns"], areOfOneImplementation: boolean): Kind {
  const present = inRuns.filter((one) => one !== undefined);
  const played = present.filter(({ verdict }) => verdict !== "unsupported");
  const endings = played.map((one) => `${one.verdict} ${areOfOneImplementation ? waysOfFailing(one).sort() : ""}`);
  if (new Set(endings).size > 1) return "differs";
  if (played.length > 0 && played.length < present.length) return "unsupported";
  return present.length < inRuns.length ? "absent" : "alike";
}

const ofKind = (rows: Row[], kind: Kind): Row[] => rows.filter((row) => row.kind === kind);

function pairByRule(runs: Results[], absent: Row[]): PairedRule[] {
  if (new Set(runs.map(({ profile }) => profile)).size === 1) return [];
  const ofVersions = absent.filter(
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
  const isOne = new Set(runs.map(({ implementation }) => implementation.name)).size === 1;
  const rows = allScenarios(runs).map((scenario) => {
    const inRuns = byId.map((run) => run.get(scenario.id));
    return { scenario, inRuns, kind: kindOf(inRuns, isOne) };
  });
  return { rows, paired: pairByRule(runs, ofKind(rows, "absent")) };
}

export const PAIRED_TITLE = "Rules that each profile states in its own way";
export const PAIRED_LEGEND =
  "Each profile has scenarios of its own for these rules. Their titles say what changes in Spring. They are not counted as differences between the runs.";

function inSentences({ rows, paired }: Differences): string[] {
  const counts = KINDS.map((kind) => ({ kind, count: ofKind(rows, kind).length }));
  return [
    ...counts.flatMap(({ kind, count }) => (count > 0 || kind === "differs" ? `${KIND_NAMES[kind]}: ${count}.` : [])),
    ...(paired.length > 0 ? [`${PAIRED_TITLE}: ${paired.length}.`] : []),
  ];
}

export const describeDifferences = (runs: Results[]): string[] => inSentences(differencesOf(runs));

export function differencesMarkdown(runs: Results[]): string {
  const differences = differencesOf(runs);
  const table = (first: string, rows: string[][]): string[] => {
    const heading = [first, ...runs.map(describeSubject)].map(markdownText);
    const more = rows.length > MAX_ROWS ? [`matrix.html has ${rows.length - MAX_ROWS} more.`] : [];
    return rows.length > 0
      ? [markdownTable([heading, ...rows.slice(0, MAX_ROWS)], heading.length).join("\n"), ...more]
      : [];
  };
  const ending = (one?: ScenarioResult): string =>
    one
      ? [
          one.verdict,
          ...waysOfFailing(one)
            .slice(0, 1)
            .map((way) => clip(way, MAX_WAY_LENGTH)),
        ].join(": ")
      : NOT_RUN;
  const section = (kind: Kind): string[] => {
    const rows = ofKind(differences.rows, kind).map(({ scenario: { id, name }, inRuns }) =>
      [`${id} ${name}`, ...inRuns.map(ending)].map(markdownText),
    );
    return rows.length > 0 ? [`### ${KIND_NAMES[kind]}`, ...table("Scenario", rows)] : [];
  };
  const paired = differences.paired.map(({ id, name, inRuns }) => [
    markdownText(`${id} ${name}`),
    ...inRuns.map(
      (own) => own.map((one) => markdownText(`${one.id} ${one.name} (${one.verdict})`)).join("<br>") || "–",
    ),
  ]);
  const blocks = [
    "## What differs",
    inSentences(differences).join(" "),
    KINDS_LEGEND,
    ...section("differs"),
    ...section("unsupported"),
    ...(paired.length > 0 ? [`### ${PAIRED_TITLE}`, PAIRED_LEGEND, ...table("Rule", paired)] : []),
  ];
  return `\n${blocks.join("\n\n")}\n`;
}
