// The two ways in: the diagram of a request's way, and a short path through the stages.
import { groupBy, STAGE_NAMES, STAGES, type StageName, splitExplanation, stageOf } from "../../../reporters";
import { prose } from "../../../reporters/html/page";
import { type Content, markup } from "../../../reporters/markup";
import { FIXED_PAGES } from "../addresses";
import { presenceOf, type Rule } from "../book";
import type { Atlas } from "../pagination";
import { holdsEverywhere } from "../presence";
import type { Page } from "./frame";
import { ruleLink, ruleList, scenarioDetails, termLinker } from "./rules";
import { wayPicture } from "./way-picture";

const { start, firstReading, notation, glossary } = FIXED_PAGES;

export function startPage(atlas: Atlas): Page {
  return {
    ...start,
    body: markup`<h1>${start.title}</h1>
<p>This site describes what Spring MVC's DispatcherServlet does with a request. Each rule says what happens and why, and its scenarios show it with an example.</p>
<p>Spring's answers depend on its version, and on whether Spring Boot sets it up. Choose yours at the top of the page, and the site shows only what holds there.</p>
<p>If you are new here, take <a href="${firstReading.file}">a first reading</a>: one scenario for each of ${STAGE_NAMES.length} stages. <a href="${notation.file}">${notation.title}</a> explains the labels and the diagrams, and <a href="${glossary.file}">the glossary</a> explains the words.</p>
<h2>A request's way</h2>
<p class="quiet">Each box leads to its feature. Spring's method for that step stands below the box's title.</p>
${wayPicture(({ rule }) => atlas.linkToFeatureOf(rule))}`,
  };
}

export const stageAnchor = (stage: StageName): string => `stage-${stage}`;

function stageSection(stage: StageName, all: Rule[], atlas: Atlas): Content {
  const rules = all.flatMap((rule) => {
    const scenarios = rule.scenarios.filter(({ tags }) => stageOf(tags) === stage);
    return scenarios.length > 0 ? { ...rule, scenarios, presence: presenceOf(scenarios) } : [];
  });
  // The example comes from the area that the stage is mostly about, and must be true for every reader.
  const areas = groupBy(rules, ({ id }) => id.replace(/-.*/, ""));
  const weight = (area: Rule[]): number => area.flatMap(({ scenarios }) => scenarios).length;
  const [first] = areas
    .toSorted((one, other) => weight(other) - weight(one))
    .flat()
    .flatMap((rule) =>
      rule.scenarios.filter(({ presence }) => holdsEverywhere(presence)).map((example) => ({ rule, example })),
    );
  if (!first) throw new Error(`The stage ${stage} has no scenario that holds in every version and set-up.`);
  const { rule, example } = first;
  const others = rules.filter((other) => other !== rule);
  const withTerms = termLinker();
  return markup`<section id="${stageAnchor(stage)}"><h2>${STAGE_NAMES.indexOf(stage) + 1}. ${STAGES[stage]}</h2>
<h3>${ruleLink(rule.id, atlas)} ${withTerms(rule.name)}</h3>${prose(splitExplanation(rule.explanation).text, withTerms)}
<div class="scenarios">${scenarioDetails(example, true)}</div>
${others.length > 0 && markup`<details class="more" id="${stageAnchor(stage)}-rules"><summary>The other rules of the stage “${stage}”</summary>${ruleList(others, atlas)}</details>`}</section>`;
}

export function firstReadingPage(rules: Rule[], atlas: Atlas): Page {
  const [chapter] = atlas.sheets;
  return {
    ...firstReading,
    body: markup`<h1>${firstReading.title}</h1>
<p>The core of the specification has ${STAGE_NAMES.length} stages, in the order in which one would build a dispatcher. This page shows one rule and one scenario of each stage. These scenarios hold in every version, with or without Boot.</p>
${STAGE_NAMES.map((stage) => stageSection(stage, rules, atlas))}
<div class="turn"><div></div><div><a href="${chapter?.file}"><small>Next</small>${chapter?.title}</a></div></div>`,
  };
}
