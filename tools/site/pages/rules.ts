// A rule with its scenarios.
import { PROFILES, type Profile } from "../../../protocol";
import {
  groupBy,
  levelOf,
  linkFirstUses,
  type SourceTable,
  sourceLink,
  splitExplanation,
  type Term,
} from "../../../reporters";
import { prose } from "../../../reporters/html/page";
import { figure, idLink, stepList } from "../../../reporters/html/scenario";
import { type Content, type Markup, markup } from "../../../reporters/markup";
import { profileOf } from "../../upgrades/record";
import { FIXED_PAGES, placeIn } from "../addresses";
import { presenceOf, type Rule, type Scenario } from "../book";
import { DEFAULT_CHOICE } from "../choice";
import type { Atlas } from "../pagination";
import { describePresence, holdsEverywhere, type Presence, presenceWhere } from "../presence";
import { diagramsOf } from "./diagrams";
import { TAG_MEANINGS } from "./notation";

export type WithTerms = (text: string) => Content;

export const linkToTerm = ({ anchor }: Term): string => placeIn(FIXED_PAGES.glossary.file, anchor);

/** Gives a function that links each term to the glossary the first time that it meets it. */
export function termLinker(): WithTerms {
  const seen = new Set<Term>();
  return (text) =>
    linkFirstUses(
      text,
      seen,
      (words, term) => markup`<a class="term" href="${linkToTerm(term)}" title="${term.meaning}">${words}</a>`,
    );
}

export const joined = (items: Content[]): Content => items.map((item, index) => [index > 0 && ", ", item]);

const whereLabel = (presence: Presence): Markup =>
  markup`<span class="tag where${!holdsEverywhere(presence) && " confined"}">${describePresence(presence)}</span>`;

const limitLabel = (presence: Presence): Content => !holdsEverywhere(presence) && [" ", whereLabel(presence)];

function labels({ tags, presence }: Scenario): Markup {
  const explained = (anchor: string, text: string): Markup =>
    markup`<a class="tag" href="${placeIn(FIXED_PAGES.notation.file, anchor)}">${text}</a>`;
  const notable = Object.keys(TAG_MEANINGS).filter((tag) => tags.includes(`@${tag}`));
  return markup`<span class="labels">${notable.map((tag) => explained(tag, `@${tag}`))}<span class="tag">${levelOf(tags)}</span>${whereLabel(presence)}</span>`;
}

export function scenarioDetails(scenario: Scenario, isOpen: boolean): Markup {
  const { id, name, writtenSteps, file, line, presence } = scenario;
  return markup`<details class="scenario" id="${id}" data-in="${presence}"${isOpen && markup` open`}>
<summary>${idLink(id)} <span class="name">${name}</span> ${labels(scenario)}</summary>
<div class="body"><div class="pair">${figure("Steps", stepList(writtenSteps))}${diagramsOf(scenario)}</div><p class="origin">${file}:${line}</p></div></details>\n`;
}

function namesLine({ explanation }: Rule, profile: Profile, sources: SourceTable): Content {
  const links = splitExplanation(explanation).names.flatMap(({ name, profiles }) => {
    const link = profiles.includes(profile) && sourceLink(sources, name, profile);
    return link ? markup`<a href="${link}"><code>${name}</code></a>` : [];
  });
  const presence = presenceWhere(({ version }) => profileOf(version.boot) === profile);
  const hidden = profile !== profileOf(DEFAULT_CHOICE.version.boot) && markup` hidden`;
  return (
    links.length > 0 &&
    markup`<p class="names" data-in="${presence}"${hidden}>In ${profile.replace("spring-", "Spring ")}: ${joined(links)}</p>`
  );
}

const outlineOf = ({ id }: Scenario): string => id.replace(/\[.*/s, "");

export function ruleSection(rule: Rule, sources: SourceTable, withTerms: WithTerms): Markup {
  const { id, name, explanation, presence, scenarios } = rule;
  const outlines = groupBy(scenarios, outlineOf).map((rows) => {
    const details = rows.map((row) => scenarioDetails(row, row === scenarios[0]));
    const outline = outlineOf(rows[0]);
    return outline === rows[0].id
      ? details
      : markup`<div id="${outline}" data-in="${presenceOf(rows)}">${details}</div>`;
  });
  return markup`<section class="rule" id="${id}" data-in="${presence}"><h3>${idLink(id)} ${withTerms(name)}${limitLabel(presence)}</h3>${prose(splitExplanation(explanation).text, withTerms)}${PROFILES.map((profile) => namesLine(rule, profile, sources))}<div class="scenarios">${outlines}</div></section>\n`;
}

export const ruleLink = (id: string, atlas: Atlas): Markup =>
  markup`<a class="id" href="${atlas.linkToRule(id)}">${id}</a>`;

/** Rules by their titles, each with a link to its page. */
export function ruleList(rules: Rule[], atlas: Atlas): Markup {
  const items = rules.map(
    ({ id, name, presence }) =>
      markup`<li data-in="${presence}"><a href="${atlas.linkToRule(id)}"><span class="id">${id}</span> ${name}</a>${limitLabel(presence)}</li>`,
  );
  return markup`<ul class="rules">${items}</ul>`;
}
