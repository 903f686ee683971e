// What a report says of the whole run, above its scenarios.
import { type Area, countFailing, describeRules } from "../areas";
import { type Cause, groupByCause } from "../causes";
import { describeCauses, smallestFirst } from "../causes/of-a-run";
import { failsGate, standingOf } from "../findings";
import { type Content, type Markup, markup } from "../markup";
import { describeScore, type StageProgress, scoreOf, stagesIn, summariseRules } from "../ranking/scores";
import type { Results, ScenarioResult } from "../results";
import { describeStages, nextStep, stageInParts } from "../stage-words";
import { failureDetails } from "../terminal/failure";
import { plural } from "../text";
import { type Unlock, unlocksOf } from "../unlocks";
import { countLink, filterLink } from "./filters";
import { bar, commandToCopy, linkTo } from "./page";
import { idLink } from "./scenario";
import { causeKey, stageKey, type UnlockKind, unlockKeys } from "./selections";

function stageRow(stage: StageProgress): Markup {
  const { name, about, passed, scenarios, counts } = stage;
  const tone = passed ? "passed" : countFailing(scenarios) > 0 ? "failed" : "unsupported";
  const [among, show] = [stageKey(name), tone === "failed" ? "failing" : "unsupported"];
  const [score, rest] = stageInParts(stage);
  const state = [filterLink({ among }, score), rest && [", ", filterLink({ among, show }, rest)]];
  return markup`<tr><th><span class="id">${name}</span> ${about}</th><td class="${tone}">${state}</td><td class="share">${bar(counts)}</td></tr>`;
}

export function stageTable(results: Results): Content {
  const stages = stagesIn(results);
  if (stages.length === 0) return undefined;
  const next = nextStep(stages, results);
  return markup`<h2>${describeStages(stages)}</h2><div class="scroll"><table class="figures" id="stages"><tbody>${stages.map(stageRow)}</tbody></table></div>${next && markup`<p>${next.text}<br>${commandToCopy(next.command)}</p>`}`;
}

export const blocks = (scenario: ScenarioResult, results: Results): boolean =>
  scenario.verdict === "error" || failsGate(standingOf(scenario, results));

function causeDetails(cause: Cause, among: string, results: Results): Markup {
  const { title, symptoms, scenarios, rules, smallest } = cause;
  const blocking = results.gate.baseline ? scenarios.filter((scenario) => blocks(scenario, results)).length : 0;
  const others = smallestFirst(cause).slice(1);
  const ruleIds = new Set(scenarios.map(({ rule }) => rule?.id));
  const ruleLinks = rules.map((rule, index) => [index > 0 && ", ", ruleIds.has(rule) ? idLink(rule) : rule]);
  return markup`<details class="cause ${smallest.verdict}"><summary><b>${countLink(scenarios.length, { among })}</b> ${title} ${idLink(smallest.id)}${blocking > 0 && markup` <span class="tag newFailures">${filterLink({ among, show: "gate" }, `${blocking} not tolerated`)}</span>`}</summary>
${symptoms.length > 0 && markup`<ul>${symptoms.map((line) => markup`<li>${line}</li>`)}</ul>`}<p>The smallest scenario: ${idLink(smallest.id)} ${smallest.name}</p><pre>${failureDetails(smallest, results).join("\n")}</pre>${[
    rules.length > 0 && markup`<p>${plural(rules.length, "rule")}: ${ruleLinks}</p>`,
    others.length > 0 &&
      markup`<p>${plural(others.length, "other scenario")}: ${others.map(({ id }) => [idLink(id), " "])}</p>`,
  ]}</details>\n`;
}

/** Unlike the terminal, it also has the failures that the baseline tolerates. */
export function causesOf(results: Results): Cause[] {
  const failures = results.scenarios.filter(
    (scenario) => scenario.verdict === "failed" || (scenario.verdict !== "passed" && blocks(scenario, results)),
  );
  return groupByCause(failures, results.gate);
}

export function causeList(causes: Cause[], results: Results): Content {
  return (
    causes.length > 0 &&
    markup`<h2>${describeCauses(causes)}</h2><div id="causes">${causes.map((cause, index) => causeDetails(cause, causeKey(index), results))}</div>`
  );
}

export function areaTable(areas: Area[], results: Results): Markup {
  const rows = areas.map(({ key, title, scenarios }) => {
    const [rules, failing] = [summariseRules(scenarios), countFailing(scenarios)];
    const area = encodeURIComponent(key);
    return markup`<tr><th><a href="${linkTo(key)}"><span class="id">${key}</span> ${title}</a></th><td>${filterLink({ area }, describeScore(scoreOf(rules)))}</td><td class="${failing > 0 ? "failed" : "none"}">${countLink(failing, { area, show: "failing" })}</td><td class="share">${bar(rules)}</td></tr>`;
  });
  return markup`<h2>${describeRules(results)}</h2><div class="scroll"><table class="figures" id="areas"><thead><tr><th>Area</th><th>rules passed</th><th>failures</th><td class="share"></td></tr></thead><tbody>${rows}</tbody></table></div>`;
}

function unlockLinks(kind: UnlockKind, { name, alone, withOthers }: Unlock): { alone: Content; withOthers: Content } {
  const keys = unlockKeys(kind, name);
  return {
    alone: countLink(alone, { among: keys.alone }),
    withOthers: countLink(withOthers, { among: keys.withOthers }),
  };
}

function capabilityRow(capability: Unlock): Markup {
  const { alone, withOthers } = unlockLinks("capability", capability);
  return markup`<tr><th><code>${capability.name}</code></th><td>${alone}</td><td>${withOthers}</td></tr>`;
}

export function unlockTable({ scenarios }: Results): Content {
  const groups = unlocksOf(scenarios).map((group) => {
    const { name, about, capabilities } = group;
    const { alone, withOthers } = unlockLinks("group", group);
    return markup`<details><summary>${name} <small>would unlock ${alone}, and helps to unlock ${withOthers}</small></summary><p class="quiet">${about}</p><div class="scroll"><table class="figures"><thead><tr><th>Capability</th><th>would unlock</th><th>helps to unlock</th></tr></thead><tbody>${capabilities.map(capabilityRow)}</tbody></table></div></details>`;
  });
  return groups.length > 0 && markup`<h2>Missing capabilities</h2><div class="unlocks">${groups}</div>`;
}
