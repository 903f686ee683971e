// What the site has for a reader besides the scenarios: Spring's names, their index, and the glossary.
import { DEFAULT_PROFILE, PROFILES, type Profile } from "../../protocol";
import { GLOSSARY, linkFirstUses, type Term } from "../guide/glossary";
import { byName, NAMES_LEAD, partsOf, splitExplanation } from "../guide/names";
import { type SourceTable, sourceLink } from "../guide/sources";
import { type Content, type Markup, markup } from "../markup";
import type { ScenarioResult } from "../results";
import { groupBy } from "../text";
import { inlineProse, linkTo, prose } from "./page";
import { idLink } from "./scenario";

type Rule = NonNullable<ScenarioResult["rule"]>;

const termAnchor = ({ anchor }: Term): string => `glossary/${anchor}`;

/** Gives a function that links each term to the glossary the first time that it meets it. */
export function termLinker(): (text: string) => Content {
  const seen = new Set<Term>();
  return (text) =>
    linkFirstUses(
      text,
      seen,
      (words, term) => markup`<a class="term" href="${linkTo(termAnchor(term))}" title="${term.meaning}">${words}</a>`,
    );
}

const joined = (items: Content[]): Content => items.map((item, index) => [index > 0 && ", ", item]);

function namesLine(explanation: string, profile: Profile, sources: SourceTable): Content {
  const links = splitExplanation(explanation).names.flatMap(({ name, profiles }) => {
    const link = profiles.includes(profile) && sourceLink(sources, name, profile);
    return link ? markup`<a href="${link}"><code>${name}</code></a>` : [];
  });
  const hidden = profile !== DEFAULT_PROFILE && markup` hidden`;
  return (
    links.length > 0 && markup`<p class="names" data-profile="${profile}"${hidden}>${NAMES_LEAD}${joined(links)}</p>`
  );
}

/** A rule's title and reasons, and for each profile its names as links to that version's source. */
export function ruleHeading(
  { id, name, explanation }: Rule,
  sources: SourceTable,
  withTerms: (text: string) => Content,
): Markup {
  return markup`<h3>${id && idLink(id)} ${withTerms(name)}</h3>${prose(splitExplanation(explanation).text, withTerms)}${PROFILES.map((profile) => namesLine(explanation, profile, sources))}`;
}

export function glossarySection(): Markup {
  const entries = GLOSSARY.map(
    (term) =>
      markup`<div id="${termAnchor(term)}"><dt>${term.term}</dt><dd>${term.meaning}<br><span class="quiet">${NAMES_LEAD}${inlineProse(term.spring)}</span></dd></div>`,
  );
  return markup`<section id="glossary" data-aside><h2>Glossary</h2><dl class="entries">${entries}</dl></section>`;
}

export function namesIndex(rules: Rule[]): Markup {
  const uses = rules
    .flatMap(({ id = "", explanation }) =>
      splitExplanation(explanation).names.map(({ name }) => ({ id, name, ...partsOf(name) })),
    )
    .sort((one, other) => byName(one.name, other.name));
  const entries = groupBy(uses, ({ type }) => type).map((ofType) => {
    const members = groupBy(ofType, ({ name }) => name).map(
      (alike) =>
        markup`<dd>${alike[0].method && markup`<code>${alike[0].method}</code> `}${joined(alike.map(({ id }) => idLink(id)))}</dd>`,
    );
    return markup`<div><dt><code>${ofType[0].type}</code></dt>${members}</div>`;
  });
  return markup`<section id="names" data-aside><h2>Index of Spring's names</h2><dl class="entries">${entries}</dl></section>`;
}
