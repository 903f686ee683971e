import { byArea } from "../areas";
import {
  differencesOf,
  KIND_NAMES,
  KINDS,
  KINDS_LEGEND,
  NOT_RUN,
  PAIRED_LEGEND,
  PAIRED_TITLE,
  type PairedRule,
  type Row,
} from "../differences";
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
import { isFailing, type Results, type Summary } from "../results";
import { describeAdditions, versionOf } from "../subject";
import { type Choice, type Filters, filter, filterLink, toolbar, total } from "./filters";
import { bar, linkTo, page } from "./page";
import { HTTP_KEY, stageKey } from "./selections";

/** A run in the matrix. Its own report is `SLUG.html`, beside the matrix. */
export interface Column {
  results: Results;
  slug: string;
}

/** How many runs stand side by side on a screen. With more, a table scrolls in a box of its own. */
const RUNS_ON_A_PHONE = 4;
const RUNS_ON_A_DESKTOP = 7;

const TONES = { differs: "failed", unsupported: "unsupported", absent: "none", alike: "passed" };

const reportOf = ({ slug }: Column): string => `./${slug}.html`;

function heading(column: Column): Markup {
  const { results } = column;
  const additions = describeAdditions(results);
  return markup`<th scope="col"><a href="${reportOf(column)}">${results.implementation.name}</a><small>${versionOf(results)}</small>${additions && markup`<small>${additions}</small>`}<small>${describeScope(results)}</small></th>`;
}

function table(id: string, first: string, columns: Column[], rows: Markup[]): Content {
  const fits = [
    columns.length <= RUNS_ON_A_PHONE && " fits-phone",
    columns.length <= RUNS_ON_A_DESKTOP && " fits-desktop",
  ];
  return (
    rows.length > 0 &&
    markup`<div class="runs${fits}"><table class="matrix" id="${id}"><thead><tr><th scope="col">${first}</th>${columns.map(heading)}</tr></thead><tbody>${rows}</tbody></table></div>`
  );
}

function summaryCell(summary: Summary, filters: Filters, column: Column): Markup {
  if (totalOf(summary) === 0) return markup`<td class="none">–</td>`;
  const score = filterLink(filters, `${summary.passed}/${totalOf(summary)}`, reportOf(column));
  const shortfall = describeShortfall(summary);
  const failures = shortfall && filterLink({ ...filters, show: "failing" }, shortfall, reportOf(column));
  return markup`<td>${score} <small class="failed">${failures}</small>${bar(summary)}</td>`;
}

/** `filters` choose the row's scenarios in a run's own report. */
function summaryRow({ key, title, cells }: MatrixRow, filters: Filters, columns: Column[]): Markup {
  const own = columns.map((column, index) => cells[index] && summaryCell(cells[index], filters, column));
  return markup`<tr><th>${key && markup`<span class="id">${key}</span> `}${title}</th>${own}</tr>\n`;
}

const filtersOfStage = ({ key }: MatrixRow): Filters => (key ? { among: stageKey(key) } : { level: "core" });

function filtersOfRules({ key }: MatrixRow): Filters {
  if (key === "@http") return { among: HTTP_KEY };
  return key ? { area: encodeURIComponent(key) } : {};
}

function scenarioRow({ scenario: { id, name }, inRuns, kind }: Row, columns: Column[]): Markup {
  const cells = columns.map((column, index) => {
    const verdict = inRuns[index]?.verdict;
    return verdict
      ? markup`<td><a class="${verdict}" href="${reportOf(column)}${linkTo(id)}">${verdict}</a></td>`
      : markup`<td class="none">${NOT_RUN}</td>`;
  });
  const fails = inRuns.some((one) => one && isFailing(one));
  return markup`<tr data-item data-show="${kind}${fails && " failing"}"><th><span class="id">${id}</span> <span class="name">${name}</span></th>${cells}</tr>\n`;
}

function pairedRow({ id, name, inRuns }: PairedRule, columns: Column[]): Markup {
  const cells = columns.map((column, index) => {
    const own = inRuns[index]?.map(
      (one) =>
        markup`<p><a class="${one.verdict}" href="${reportOf(column)}${linkTo(one.id)}">${one.id} ${one.verdict}</a> ${one.name}</p>`,
    );
    return markup`<td>${own}</td>`;
  });
  return markup`<tr><th><span class="id">${id}</span> ${name}</th>${cells}</tr>\n`;
}

export function matrixPage(columns: Column[]): string {
  const runs = columns.map(({ results }) => results);
  const { rows, paired } = differencesOf(runs);
  const totals = KINDS.map((kind) =>
    total(rows.filter((row) => row.kind === kind).length, KIND_NAMES[kind].toLowerCase(), TONES[kind], { show: kind }),
  );
  const byId = new Map(rows.map((row) => [row.scenario.id, row]));
  const byAreas = byArea(rows.map(({ scenario }) => scenario)).flatMap(({ scenarios }) =>
    scenarios.flatMap(({ id }) => byId.get(id) ?? []),
  );
  const stages = stageRows(runs).map((row) => summaryRow(row, filtersOfStage(row), columns));
  const areas = ruleRows(runs).map((row) => summaryRow(row, filtersOfRules(row), columns));
  const pairs = paired.map((rule) => pairedRow(rule, columns));
  const scenarios = byAreas.map((row) => scenarioRow(row, columns));
  const choices: Choice[] = [
    ["", "Every scenario"],
    ...KINDS.map((kind): Choice => [kind, KIND_NAMES[kind]]),
    ["failing", "Failing in a run"],
  ];
  return page(
    "Compatibility: dispatch-tck",
    markup`<main>
<header><h1>Compatibility</h1><ul class="totals">${totals}</ul></header>
<p class="quiet">${KINDS_LEGEND}</p>
<h2>Stages and rules</h2><p class="quiet">${matrixLegend(runs)}</p>
${table("stages", "Stage", columns, stages)}
${table("areas", "Area", columns, areas)}
${pairs.length > 0 && markup`<h2>${PAIRED_TITLE}</h2><p class="quiet">${PAIRED_LEGEND}</p>${table("paired", "Rule", columns, pairs)}`}
<h2>Scenario by scenario</h2>
${toolbar(filter("show", "Scenarios", choices, "differs"), "Search ids and titles")}
${table("scenarios", "Scenario", columns, scenarios)}
</main>`,
  );
}
