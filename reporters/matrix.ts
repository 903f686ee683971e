import { allScenarios, byArea } from "./areas";
import { claimOf } from "./ranking/claim";
import { scoreOf, stagesIn, summariseRules } from "./ranking/scores";
import { STAGE_NAMES } from "./ranking/stages";
import { type Results, type ScenarioResult, type Summary, summarise } from "./results";
import { describeAdditions, profileWithSetup, versionOf } from "./subject";
import { groupBy, markdownTable, markdownText } from "./text";

export interface MatrixRow {
  key: string;
  title: string;
  /** One for each run. */
  cells: Summary[];
}

export const totalOf = (summary: Summary): number => scoreOf(summary).total;

/** How many stages each run passed, and then each stage's scenarios. There are no rows if no run has a stage. */
export function stageRows(runs: Results[]): MatrixRow[] {
  const staged = runs.map(stagesIn);
  const each = groupBy(staged.flat(), ({ name }) => name).map(([{ name, about }]) => ({
    key: name,
    title: about,
    cells: staged.map((stages) => stages.find((stage) => stage.name === name)?.counts ?? summarise([])),
  }));
  const passed = runs.map((results) => {
    const { passed = 0, total = 0 } = claimOf(results)?.score ?? {};
    return { passed, failed: 0, unsupported: total - passed, error: 0 };
  });
  const order = (row: MatrixRow): number => (STAGE_NAMES as string[]).indexOf(row.key);
  each.sort((one, other) => order(one) - order(other));
  return each.length > 0 ? [{ key: "", title: "Stages passed", cells: passed }, ...each] : [];
}

/** All rules, then what HTTP itself demands of any server, then each area. */
export function ruleRows(runs: Results[]): MatrixRow[] {
  const row = (key: string, title: string, counts: (scenario: ScenarioResult) => boolean): MatrixRow => ({
    key,
    title,
    cells: runs.map(({ scenarios }) => summariseRules(scenarios.filter(counts))),
  });
  const areas = runs.map((run) => new Map(byArea(run.scenarios).map(({ key, scenarios }) => [key, scenarios])));
  return [
    row("", "All rules", () => true),
    row("@http", "What HTTP demands of any server", ({ tags }) => tags.includes("@http")),
    ...byArea(allScenarios(runs)).map(({ key, title }) => ({
      key,
      title,
      cells: areas.map((run) => summariseRules(run.get(key) ?? [])),
    })),
  ];
}

export const describeShortfall = ({ failed, error }: Summary): string =>
  [failed > 0 && `${failed} failed`, error > 0 && `${error} in error`].filter(Boolean).join(", ");

export function matrixLegend(runs: Results[]): string {
  const kits = [...new Set(runs.map(({ kitVersion }) => kitVersion))].join(" and ");
  return `Judged by dispatch-tck ${kits}. A stage counts its scenarios, and an area its rules, out of all in the run. A rule is passed if all of its scenarios are. What neither passed nor failed is unsupported: the adapter does not offer what the scenario needs.`;
}

export const describeScope = (results: Results): string =>
  profileWithSetup(results, ", ") + (results.partial ? ", a selection" : "");

function markdownCell(summary: Summary): string {
  if (totalOf(summary) === 0) return "–";
  const shortfall = describeShortfall(summary);
  return `${summary.passed}/${totalOf(summary)}${shortfall && ` (${shortfall})`}`;
}

function markdownLabel({ key, title }: MatrixRow): string {
  if (!key) return `**${title}**`;
  return `${key === "@http" ? "`@http`" : markdownText(key)} ${markdownText(title)}`;
}

export function matrixMarkdown(runs: Results[]): string {
  const tableOf = (first: string, rows: MatrixRow[]): string =>
    markdownTable([
      [first, ...runs.map((run) => markdownText(`${run.implementation.name} ${describeAdditions(run)}`))],
      ["Version", ...runs.map((run) => markdownText(versionOf(run)))],
      ["Profile", ...runs.map((results) => markdownText(describeScope(results)))],
      ...rows.map((row) => [markdownLabel(row), ...row.cells.map(markdownCell)]),
    ]).join("\n");
  const stages = stageRows(runs);
  const tables = [...(stages.length > 0 ? [tableOf("Stage", stages)] : []), tableOf("Area", ruleRows(runs))];
  return `${["# Compatibility", markdownText(matrixLegend(runs)), ...tables].join("\n\n")}\n`;
}
