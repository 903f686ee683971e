import { type Area, areaOf, byArea } from "../areas";
import { adviceOn, blindSpotsOf } from "../baseline-advice";
import { attributionOf } from "../causes/attribution";
import { rerunAlone } from "../commands";
import { changeOf, describeGate, PIN_BROKEN, STANDINGS, standingOf, suspicionOf } from "../findings";
import { type Content, type Markup, markup } from "../markup";
import { LEVEL_MEANINGS, LEVELS } from "../ranking/levels";
import { describeTry, explainTries, remarksOn } from "../remarks";
import { gateHolds, isFailing, type Results, type ScenarioResult, VERDICTS, whyNoVerdict } from "../results";
import { comparisonOf } from "../sequence/comparison";
import { drawAsSvg } from "../sequence/draw-svg";
import { describeAdditions, describeSubject, profileWithSetup, versionOf } from "../subject";
import { groupBy } from "../text";
import { accountBox } from "./account";
import { type Choice, filter, filterLink, toolbar, total } from "./filters";
import { areaTable, blocks, causeList, causesOf, stageTable, unlockTable } from "./overview";
import { commandToCopy, page } from "./page";
import { diagram, exchange, figure, idLink, outlineAnchor, ruleKey, ruleSection, stepList, tagList } from "./scenario";
import { keysById, type Selection, selectionFilter, selectionsOf } from "./selections";

const MAX_LINKED_FAILURES = 12;

const pair = (expected: Content, actual: Content): Markup =>
  markup`<div class="pair">${figure("Expected", expected, "expected")}${figure("Actual", actual, "actual")}</div>`;
const textPair = (expected = "", actual = ""): Markup =>
  pair(markup`<pre>${expected}</pre>`, markup`<pre>${actual}</pre>`);

function problemBox(scenario: ScenarioResult): Content {
  if (!scenario.problem) return undefined;
  const { message, expected, actual, sequence } = scenario.problem;
  const comparison = comparisonOf(scenario);
  const isDrawn = comparison && scenario.steps[scenario.problem.stepIndex ?? -1]?.table;
  return markup`<div class="problem"><p class="message">${message}</p>${[
    expected !== undefined && textPair(expected, actual),
    sequence && !isDrawn && textPair(sequence.expected.join("\n"), sequence.actual.join("\n")),
    comparison &&
      pair(drawAsSvg(comparison.expected, [comparison.actual]), drawAsSvg(comparison.actual, [comparison.expected])),
  ]}</div>`;
}

function outcomeBox(scenario: ScenarioResult): Markup {
  const steps = figure("Steps", stepList(scenario.steps, scenario.problem?.stepIndex));
  return markup`<div class="pair">${steps}${diagram(scenario, "Calls")}</div>${problemBox(scenario)}${scenario.exchanges.map(exchange)}`;
}

function triesBox(scenario: ScenarioResult): Content {
  if (!scenario.tries) return outcomeBox(scenario);
  return [
    markup`<p>${explainTries(scenario)}</p>`,
    scenario.tries.map(
      (one) => markup`<h4>${describeTry(one)}</h4>${outcomeBox({ ...scenario, problem: undefined, ...one })}`,
    ),
  ];
}

function changeBox(scenario: ScenarioResult, { gate }: Results): Content {
  const change = changeOf(scenario, gate);
  const ways = change && textPair(change.pinned.join("\n"), change.now.join("\n"));
  return ways && markup`<div class="problem"><p class="message">${PIN_BROKEN}</p>${ways}</div>`;
}

/** Results of a kit before 0.3 have no levels. */
const levelTag = ({ level, stage }: ScenarioResult): Content =>
  level && markup`<span class="tag level" title="${LEVEL_MEANINGS[level]}">${level}${stage && `: ${stage}`}</span>`;

function scenarioDetails(
  scenario: ScenarioResult,
  previous: ScenarioResult | undefined,
  results: Results,
  groups: string[] = [],
): Markup {
  const { id, name, verdict, file, unsteady, line, level } = scenario;
  const standing = standingOf(scenario, results);
  const shows = [verdict, blocks(scenario, results) && "gate", isFailing(scenario) && "failing"]
    .filter(Boolean)
    .join(" ");
  const cause = attributionOf(scenario);
  const standingTag =
    standing && results.gate.baseline && markup`<span class="tag ${standing}">${STANDINGS[standing]}</span>`;
  return markup`<details class="scenario ${verdict}" id="${id}" data-item data-show="${shows}"${level && markup` data-level="${level}"`} data-area="${encodeURIComponent(areaOf(scenario))}" data-among="${groups.join(" ")}">
<summary>${outlineAnchor(scenario, previous)}<span class="verdict">${verdict}</span>${idLink(id)}<span class="name">${name}</span>${levelTag(scenario)}${tagList(scenario)}${unsteady && markup`<span class="tag">unsteady</span>`}${standingTag}</summary>
<div class="body">${cause && markup`<p>${cause}.</p>`}${changeBox(scenario, results)}${triesBox(scenario)}
<p class="origin">${file}:${line}<br>Run it alone: ${commandToCopy(rerunAlone(results.command, scenario))}</p></div></details>\n`;
}

function areaSection({ key, title, scenarios }: Area, results: Results, groups: Map<string, string[]>): Markup {
  const rules = groupBy(scenarios, ruleKey).map((group) =>
    ruleSection(
      group[0],
      group.map((scenario, index) => scenarioDetails(scenario, group[index - 1], results, groups.get(scenario.id))),
    ),
  );
  return markup`<section id="${key}" data-group><h2>${idLink(key)} ${title}</h2>${rules}</section>`;
}

function gateBox(results: Results): Markup {
  const { gate } = results;
  const reason = whyNoVerdict(results);
  const suspicion = suspicionOf(results);
  // Without a baseline these are just the failures, which the causes below sort better.
  const failing = gate.baseline ? [...gate.newFailures, ...gate.newerThanBaseline, ...gate.nowPassing] : [];
  const hasBlocking = results.scenarios.some((scenario) => blocks(scenario, results));
  const links = failing.slice(0, MAX_LINKED_FAILURES).map((id) => [idLink(id), " "]);
  return markup`<div class="gate ${reason ? "error" : gateHolds(gate) ? "passed" : "failed"}"><p><b>${describeGate(results)}</b> ${hasBlocking && filterLink({ show: "gate" }, "Show what fails the gate")}</p>${[
    reason && markup`<pre>${reason}</pre>`,
    links.length > 0 &&
      markup`<p>${links}${failing.length > links.length && filterLink({ show: "gate" }, `and ${failing.length - links.length} more`)}</p>`,
    suspicion && markup`<p>${suspicion}</p>`,
    [...remarksOn(results), ...blindSpotsOf(results)].map((line) => markup`<p>${line}</p>`),
    adviceOn(results).map(({ text, command }) => markup`<p>${text}<br>${commandToCopy(command)}</p>`),
  ]}</div>`;
}

function filters(areas: Area[], selections: Selection[], { scenarios }: Results): Markup {
  return toolbar([
    filter("show", "Verdict", [
      ["", "Every verdict"],
      ["gate", "What fails the gate"],
      ...VERDICTS.map((verdict): Choice => [verdict, verdict]),
      ["failing", "failed or error"],
    ]),
    scenarios.some(({ level }) => level) &&
      filter("level", "Level", [["", "Every level"], ...LEVELS.map((level): Choice => [level, level])]),
    filter("area", "Area", [["", "Every area"], ...areas.map(({ key }): Choice => [encodeURIComponent(key), key])]),
    selectionFilter(selections),
  ]);
}

/** One run, as a page that needs no other file. */
export function reportPage(results: Results): string {
  const { implementation, kitVersion, summary, shard, partial } = results;
  const areas = byArea(results.scenarios);
  const causes = causesOf(results);
  const selections = selectionsOf(results, causes);
  const groups = keysById(selections);
  const totals = VERDICTS.map((verdict) => total(summary[verdict], verdict, verdict, { show: verdict }));
  const scope = [
    `Profile ${profileWithSetup(results, ", set-up ")}`,
    `dispatch-tck ${kitVersion}`,
    partial && "a selection",
    shard && `shard ${shard.index}/${shard.total}`,
  ];
  return page(
    `${describeSubject(results)}: dispatch-tck`,
    markup`<main>
<header><div><h1>${implementation.name} <small>${`${versionOf(results)} ${describeAdditions(results)}`.trim()}</small></h1><p class="quiet">${scope.filter(Boolean).join(" · ")}</p></div><ul class="totals">${totals}</ul></header>
${gateBox(results)}${accountBox(results)}${stageTable(results)}${causeList(causes, results)}${areaTable(areas, results)}${unlockTable(results)}
${filters(areas, selections, results)}
${areas.map((area) => areaSection(area, results, groups))}
</main>`,
  );
}
