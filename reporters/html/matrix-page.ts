import { allScenarios, byArea } from "../areas";
import { describeDifferences, differencesOf, PAIRED_LEGEND, PAIRED_TITLE, type PairedRule } from "../differences";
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
import { describeAdditions, versionOf } from "../subject";
import { bar, filter, linkTo, page, toolbar } from "./page";

/** A run in the matrix. Its own report is `SLUG.html`, beside the matrix. */
export interface Column {
  results: Results;
  slug: string;
}

function heading({ results, slug }: Column): Markup {
  const additions = describeAdditions(results);
  return markup`<th><a href="./${slug}.html">${results.implementation.name}</a><small>${versionOf(results)}</small>${additions && markup`<small>${additions}</small>`}<small>${describeScope(results)}</small></th>`;
}

function summaryCell(summary: Summary): Markup {
  if (totalOf(summary) === 0) return markup`<td class="none">–</td>`;
  return markup`<td>${summary.passed}/${totalOf(summary)} <small class="failed">${describeShortfall(summary)}</small>${bar(summary)}</td>`;
}

function scenarioRow(
  { id, name }: ScenarioResult,
  columns: Column[],
  byId: Map<string, Verdict>[],
  differs: boolean,
): Markup {
  const verdicts = byId.map((run) => run.get(id));
  const cells = columns.map(({ slug }, index) => {
    const verdict = verdicts[index];
    return verdict
      ? markup`<td><a class="${verdict}" href="./${slug}.html${linkTo(id)}">${verdict}</a></td>`
      : markup`<td class="none">–</td>`;
  });
  const shows = [...new Set(verdicts), differs && "differs"].filter(Boolean).join(" ");
  return markup`<tr data-item data-show="${shows}"><th><span class="id">${id}</span> <span class="name">${name}</span></th>${cells}</tr>\n`;
}

function pairedRow({ id, name, inRuns }: PairedRule, columns: Column[]): Markup {
  const cells = columns.map(({ slug }, index) => {
    const own = inRuns[index]?.map(
      (one) =>
        markup`<p><a class="${one.verdict}" href="./${slug}.html${linkTo(one.id)}">${one.id} ${one.verdict}</a> ${one.name}</p>`,
    );
    return markup`<td>${own}</td>`;
  });
  return markup`<tr><th><span class="id">${id}</span> ${name}</th>${cells}</tr>\n`;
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
  const { differing, paired } = differencesOf(runs);
  const differs = new Set(differing.map(({ scenario }) => scenario.id));
  const scenarioRows = byArea(allScenarios(runs)).flatMap(({ scenarios }) =>
    scenarios.map((scenario) => scenarioRow(scenario, columns, byId, differs.has(scenario.id))),
  );
  const choices: [string, string][] = [
    ["", "Every scenario"],
    ["differs", "Where they differ"],
    ["failed", "Where one fails"],
  ];
  return page(
    "Compatibility: dispatch-tck",
    markup`<main>
<header><div><h1>Compatibility</h1><p class="quiet">${matrixLegend(runs)}</p>${describeDifferences(runs).map((line) => markup`<p>${line}</p>`)}</div></header>
${table("stages", "Stage", stageRows(runs))}
${table("areas", "Area", ruleRows(runs))}
${paired.length > 0 && markup`<h2>${PAIRED_TITLE}</h2><p class="quiet">${PAIRED_LEGEND}</p><div class="scroll"><table class="matrix" id="paired">${head("Rule")}<tbody>${paired.map((rule) => pairedRow(rule, columns))}</tbody></table></div>`}
<h2>Scenario by scenario</h2>
${toolbar(filter("show", "Scenarios", choices, "differs"))}
<div class="scroll"><table class="matrix">${head("Scenario")}<tbody>${scenarioRows}</tbody></table></div>
</main>`,
  );
}
