import { allScenarios, byArea } from "../areas";
import { type Content, type Markup, markup } from "../markup";
import {
  describeScope,
  describeShortfall,
  type MatrixRow,
  matrixLegend,
  ruleRows,
  stageRows,
  totalOf,
} from "../matrix";
import type { Results, ScenarioResult, Summary, Verdict } from "../results";
import { bar, filter, linkTo, page, toolbar } from "./page";

/** A run in the matrix. Its own report is `SLUG.html`, beside the matrix. */
export interface Column {
  results: Results;
  slug: string;
}

function heading({ results, slug }: Column): Markup {
  const { name, version } = results.implementation;
  return markup`<th><a href="./${slug}.html">${name}</a><small>${version}</small><small>${describeScope(results)}</small></th>`;
}

function summaryCell(summary: Summary): Markup {
  if (totalOf(summary) === 0) return markup`<td class="none">–</td>`;
  return markup`<td>${summary.passed}/${totalOf(summary)} <small class="failed">${describeShortfall(summary)}</small>${bar(summary)}</td>`;
}

function scenarioRow({ id, name }: ScenarioResult, columns: Column[], byId: Map<string, Verdict>[]): Markup {
  const verdicts = byId.map((run) => run.get(id));
  const cells = columns.map(({ slug }, index) => {
    const verdict = verdicts[index];
    return verdict
      ? markup`<td><a class="${verdict}" href="./${slug}.html${linkTo(id)}">${verdict}</a></td>`
      : markup`<td class="none">–</td>`;
  });
  const shows = [...new Set(verdicts), new Set(verdicts).size > 1 && "differs"].filter(Boolean).join(" ");
  return markup`<tr data-item data-show="${shows}"><th><span class="id">${id}</span> <span class="name">${name}</span></th>${cells}</tr>\n`;
}

export function matrixPage(columns: Column[]): string {
  const runs = columns.map(({ results }) => results);
  const head = (first: string): Markup => markup`<thead><tr><th>${first}</th>${columns.map(heading)}</tr></thead>`;
  const row = ({ key, title, cells }: MatrixRow): Markup =>
    markup`<tr><th>${key && markup`<span class="id">${key}</span> `}${title}</th>${cells.map(summaryCell)}</tr>\n`;
  const table = (id: string, first: string, rows: MatrixRow[]): Content =>
    rows.length > 0 &&
    markup`<div class="scroll"><table class="matrix" id="${id}">${head(first)}<tbody>${rows.map(row)}</tbody></table></div>`;
  const byId = runs.map(({ scenarios }) => new Map(scenarios.map(({ id, verdict }) => [id, verdict])));
  const scenarioRows = byArea(allScenarios(runs)).flatMap(({ scenarios }) =>
    scenarios.map((scenario) => scenarioRow(scenario, columns, byId)),
  );
  const choices: [string, string][] = [
    ["", "Every scenario"],
    ["differs", "Where they differ"],
    ["failed", "Where one fails"],
  ];
  return page(
    "Compatibility: dispatch-tck",
    markup`<main>
<header><div><h1>Compatibility</h1><p class="quiet">${matrixLegend(runs)}</p></div></header>
${table("stages", "Stage", stageRows(runs))}
${table("areas", "Area", ruleRows(runs))}
<h2>Scenario by scenario</h2>
${toolbar(filter("show", "Scenarios", choices, "differs"))}
<div class="scroll"><table class="matrix">${head("Scenario")}<tbody>${scenarioRows}</tbody></table></div>
</main>`,
  );
}
