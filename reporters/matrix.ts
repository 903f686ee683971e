import { allScenarios, byArea } from "./areas";
import { profileWithSetup } from "./findings";
import { type Results, type ScenarioResult, type Summary, summarise } from "./results";
import { markdownTable, markdownText } from "./text";

export interface MatrixRow {
  key: string;
  title: string;
  /** One for each run. */
  cells: Summary[];
}

export const totalOf = ({ passed, failed, unsupported, error }: Summary): number =>
  passed + failed + unsupported + error;

/** All scenarios, then those that HTTP itself demands of any server, then each area. */
export function matrixRows(runs: Results[]): MatrixRow[] {
  const row = (key: string, title: string, counts: (scenario: ScenarioResult) => boolean): MatrixRow => ({
    key,
    title,
    cells: runs.map(({ scenarios }) => summarise(scenarios.filter(counts))),
  });
  const areas = runs.map((run) => new Map(byArea(run.scenarios).map(({ key, scenarios }) => [key, scenarios])));
  return [
    row("", "All scenarios", () => true),
    row("@http", "What HTTP demands of any server", ({ tags }) => tags.includes("@http")),
    ...byArea(allScenarios(runs)).map(({ key, title }) => ({
      key,
      title,
      cells: areas.map((run) => summarise(run.get(key) ?? [])),
    })),
  ];
}

export const describeShortfall = ({ failed, error }: Summary): string =>
  [failed > 0 && `${failed} failed`, error > 0 && `${error} in error`].filter(Boolean).join(", ");

export function matrixLegend(runs: Results[]): string {
  const kits = [...new Set(runs.map(({ kitVersion }) => kitVersion))].join(" and ");
  return `Scenarios passed, of those in the run's profile, by dispatch-tck ${kits}. What neither passed nor failed is unsupported: the adapter does not offer what the scenario needs.`;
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
  const table = markdownTable([
    ["Area", ...runs.map(({ implementation }) => markdownText(implementation.name))],
    ["Version", ...runs.map(({ implementation }) => markdownText(implementation.version))],
    ["Profile", ...runs.map((results) => markdownText(describeScope(results)))],
    ...matrixRows(runs).map((row) => [markdownLabel(row), ...row.cells.map(markdownCell)]),
  ]);
  return ["# Compatibility", "", markdownText(matrixLegend(runs)), "", ...table, ""].join("\n");
}
