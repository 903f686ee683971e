import { DEFAULT_PROFILE } from "../../protocol";
import { type Area, allScenarios, areaOf, byArea } from "../areas";
import type { SourceTable } from "../guide/sources";
import type { Box } from "../guide/way";
import { type Content, type Markup, markup } from "../markup";
import type { Results, ScenarioResult } from "../results";
import { groupBy } from "../text";
import { glossarySection, namesIndex, ruleHeading, termLinker } from "./guide";
import { type ManualCoverage, manualSection } from "./manual-coverage";
import { filter, linkTo, page, prose, toolbar } from "./page";
import { diagram, figure, idLink, outlineAnchor, ruleKey, ruleSection, stepList, tagList } from "./scenario";
import { wayPicture } from "./way-picture";

type Run = Pick<Results, "implementation" | "profile" | "scenarios">;

/** Only a run that passed shows what the specification means. */
function drawing(scenario: ScenarioResult): Markup {
  if (scenario.verdict === "passed") return markup`${diagram(scenario, "Calls")}`;
  return figure(
    "Calls",
    markup`<p class="quiet">Not drawn: its verdict here was “${scenario.verdict}”. ${scenario.problem?.message}</p>`,
  );
}

function scenarioDetails(scenario: ScenarioResult, siblings: ScenarioResult[], runs: Run[]): Markup {
  const { id, name, steps, file, line } = scenario;
  const drawn = runs.flatMap(({ profile, scenarios }) =>
    scenarios.filter((other) => other.id === id).map((result) => ({ profile, picture: drawing(result) })),
  );
  const profilesOf = (some: typeof drawn): string => some.map(({ profile }) => profile).join(" ");
  const variants = groupBy(drawn, ({ picture }) => picture.source).map(
    (alike) => markup`<div data-profile="${profilesOf(alike)}">${alike[0].picture}</div>`,
  );
  return markup`<details class="scenario" id="${id}" data-item data-profile="${profilesOf(drawn)}"${scenario === siblings[0] && markup` open`}>
<summary>${outlineAnchor(scenario, siblings[siblings.indexOf(scenario) - 1])}${idLink(id)}<span class="name">${name}</span>${tagList(scenario)}</summary>
<div class="body"><div class="pair">${figure("Steps", stepList(steps))}${variants}</div><p class="origin">${file}:${line}</p></div></details>\n`;
}

/** Areas in the order of the features. One that another interrupts makes two chapters. */
function chaptersOf(scenarios: ScenarioResult[]): Area[] {
  const stretches: ScenarioResult[][] = [];
  for (const scenario of scenarios) {
    const current = stretches.at(-1);
    if (current?.[0] && areaOf(current[0]) === areaOf(scenario)) current.push(scenario);
    else stretches.push([scenario]);
  }
  return stretches.flatMap(byArea);
}

const featuresOf = ({ scenarios }: Area): [ScenarioResult, ...ScenarioResult[]][] =>
  groupBy(scenarios, ({ file }) => file);
const featureAnchor = (area: Area, { file }: ScenarioResult): string =>
  `${area.key}/${file.replace(/^.*\/|\.feature$/g, "")}`;

function chapter(area: Area, opensArea: boolean, runs: Run[], sources: SourceTable): Markup {
  const features = featuresOf(area).map((scenarios) => {
    const { name, description } = scenarios[0].feature;
    // A reader may come in at any feature, so each links its own first uses.
    const withTerms = termLinker();
    const introduction = prose(description, withTerms);
    const rules = groupBy(scenarios, ruleKey).map((group) =>
      ruleSection(
        group[0],
        group.map((scenario) => scenarioDetails(scenario, group, runs)),
        (rule) => ruleHeading(rule, sources, withTerms),
      ),
    );
    return markup`<section class="feature" id="${featureAnchor(area, scenarios[0])}" data-group><h2>${idLink(area.key)} ${name}</h2>${introduction}${rules}</section>`;
  });
  return markup`<section${opensArea && markup` id="${area.key}"`} data-group>${features}</section>`;
}

function contents(area: Area): Content {
  const features = featuresOf(area).map(([first]) => ({
    name: first.feature.name,
    link: linkTo(featureAnchor(area, first)),
  }));
  const inner = features.map(({ name, link }) => markup`<li><a href="${link}">${name}</a></li>`);
  const title = features.length > 1 ? area.title : features[0]?.name;
  return markup`<li><a href="${features[0]?.link}">${title} <span class="id">${area.key}</span></a>${features.length > 1 && markup`<ol>${inner}</ol>`}</li>`;
}

function linkToFeature(chapters: Area[], { rule }: Box): string {
  for (const area of chapters) {
    const first = area.scenarios.find((scenario) => scenario.rule?.id === rule);
    if (first) return linkTo(featureAnchor(area, first));
  }
  throw new Error(`The diagram names the rule ${rule}, which has no scenario.`);
}

/** The specification as one page to read, with diagrams from a run in each profile. */
export function specificationPage(
  runs: Run[],
  kitVersion: string,
  sources: SourceTable,
  manual: ManualCoverage,
): string {
  const scenarios = allScenarios(runs);
  const chapters = chaptersOf(scenarios);
  const rules = groupBy(scenarios, ruleKey).flatMap(([{ rule }]) => rule ?? []);
  const opensArea = (area: Area): boolean => chapters.find(({ key }) => key === area.key) === area;
  const profiles = runs.map(({ profile }): [string, string] => [profile, profile]);
  const subjects = new Set(runs.map(({ implementation: { name, version } }) => `${name} ${version}`));
  return page(
    "How a request is dispatched: dispatch-tck",
    markup`<div class="site">
<nav aria-label="Contents"><p><b>Contents</b></p><ol><li><a href="#way">A request's way</a></li>${chapters.map(contents)}<li><a href="#glossary">Glossary</a></li><li><a href="#manual">Coverage of the manual</a></li><li><a href="#names">Index of Spring's names</a></li></ol></nav>
<main>
<header><div><h1>How a request is dispatched</h1>
<p>The behaviour of Spring MVC's DispatcherServlet, in the order in which a request meets it. Each rule says what happens and why, and its scenarios show it. One with the tag @setup-bare or @setup-boot holds only without, or only with, Spring Boot.</p>
<p class="quiet">dispatch-tck ${kitVersion}. The diagrams are drawn from runs on ${[...subjects].join(", ")}.</p></div></header>
${toolbar(filter("profile", "Profile", profiles, DEFAULT_PROFILE))}
<section id="way" data-aside>${wayPicture((box) => linkToFeature(chapters, box))}<p class="quiet">Each box leads to its feature, and has Spring's method below its title. A dotted word leads to the <a href="#glossary">glossary</a>.</p></section>
${chapters.map((area) => chapter(area, opensArea(area), runs, sources))}
${glossarySection()}
${manualSection(manual)}
${namesIndex(rules)}
</main>
</div>`,
  );
}
