// The pages to look something up in: the glossary, Spring's names, and the coverage of Spring's manual.
import { byName, GLOSSARY, groupBy, NAMES_LEAD, partsOf, splitExplanation } from "../../../reporters";
import { inlineProse } from "../../../reporters/html/page";
import { type Content, type Markup, markup } from "../../../reporters/markup";
import type { CoveredPage, ManualCoverage } from "../../documents/manual/coverage";
import { FIXED_PAGES } from "../addresses";
import type { Rule } from "../book";
import type { Atlas } from "../pagination";
import type { Page } from "./frame";
import { joined, ruleLink } from "./rules";

const titled = ({ file, title }: Pick<Page, "file" | "title">, content: Content): Page => ({
  file,
  title,
  body: markup`<h1>${title}</h1>${content}`,
});

export function glossaryPage(): Page {
  const entries = GLOSSARY.map(
    ({ anchor, term, meaning, spring }) =>
      markup`<div id="${anchor}"><dt>${term}</dt><dd>${meaning}<br><span class="quiet">${NAMES_LEAD}${inlineProse(spring)}</span></dd></div>`,
  );
  return titled(FIXED_PAGES.glossary, markup`<dl class="explanations">${entries}</dl>`);
}

export function namesPage(rules: Rule[], atlas: Atlas): Page {
  const uses = rules
    .flatMap(({ id, explanation }) =>
      splitExplanation(explanation).names.map(({ name }) => ({ id, name, ...partsOf(name) })),
    )
    .sort((one, other) => byName(one.name, other.name));
  const entries = groupBy(uses, ({ type }) => type).map((ofType) => {
    const members = groupBy(ofType, ({ name }) => name).map(
      (alike) =>
        markup`<dd>${alike[0].method && markup`<code>${alike[0].method}</code> `}${joined(alike.map(({ id }) => ruleLink(id, atlas)))}</dd>`,
    );
    return markup`<div><dt><code>${ofType[0].type}</code></dt>${members}</div>`;
  });
  return titled(
    FIXED_PAGES.names,
    markup`<p>These are the classes, methods and annotations that the rules name, in any version of Spring.</p><dl class="entries">${entries}</dl>`,
  );
}

export function manualPage({ introduction, reasons, parts }: ManualCoverage, atlas: Atlas): Page {
  const entry = ({ title, url, rules, omissions }: CoveredPage): Markup => {
    const links = rules.map((id) => [ruleLink(id, atlas), " "]);
    const leftOut = omissions.map((sentence) => markup`<dd class="quiet">${inlineProse(sentence)}</dd>`);
    return markup`<div><dt><a href="${url}">${title}</a></dt>${rules.length > 0 && markup`<dd>${links}</dd>`}${leftOut}</div>`;
  };
  const legend = reasons.map(({ label, meaning }) => markup`<li><b>${label}:</b> ${meaning}</li>`);
  const lists = parts.map(({ title, pages }) => markup`<h2>${title}</h2><dl class="entries">${pages.map(entry)}</dl>`);
  return titled(FIXED_PAGES.manual, markup`<p>${introduction}</p><ul>${legend}</ul>${lists}`);
}

export function searchPage(scripts: string[]): Page {
  const hint = markup`<p>Type in the box above. You can give words, a “quoted phrase”, an id such as INT-3.1, a term of the glossary, one of Spring's names, or a line of a stack trace.</p>`;
  return {
    ...titled(
      FIXED_PAGES.search,
      markup`<p id="outcome" role="status"></p><div id="hint" class="quiet">${hint}</div><div id="results"></div>`,
    ),
    scripts,
  };
}
