import type { SourceTable } from "../../../reporters";
import { prose } from "../../../reporters/html/page";
import { type Content, type Markup, markup } from "../../../reporters/markup";
import type { Feature } from "../book";
import type { Atlas, Sheet } from "../pagination";
import { unionOf } from "../presence";
import type { Page } from "./frame";
import { ruleList, ruleSection, termLinker } from "./rules";

export function featureText({ description, rules }: Feature, sources: SourceTable): Markup {
  // A reader may come in at any feature, so each links its own first uses.
  const withTerms = termLinker();
  return markup`${prose(description, withTerms)}${rules.map((rule) => ruleSection(rule, sources, withTerms))}`;
}

/** Each page that is the nearest with something to show for some choice. The style shows the first that is not hidden. */
function turn(label: string, onward: Sheet[]): Markup {
  const reach = (count: number): string => unionOf(onward.slice(0, count).map(({ presence }) => presence));
  const links = onward
    .filter((_, index) => reach(index + 1) !== reach(index))
    .map(
      ({ file, title, presence }) =>
        markup`<a href="${file}" data-in="${presence}"><small>${label}</small>${title}</a>`,
    );
  return markup`<div>${links}</div>`;
}

function contentOf({ kind, features }: Sheet, atlas: Atlas, sources: SourceTable): Content {
  return features.map((feature) => {
    const { slug, name, description, presence, rules } = feature;
    if (kind === "feature") return featureText(feature, sources);
    const inside =
      kind === "chapter"
        ? markup`<h2>${name}</h2>${featureText(feature, sources)}`
        : markup`<h2><a href="${atlas.linkToFeature(feature)}">${name}</a></h2>${prose(description, termLinker())}${ruleList(rules, atlas)}`;
    return markup`<section id="${slug}" data-in="${presence}">${inside}</section>`;
  });
}

export function chapterPage(sheet: Sheet, atlas: Atlas, sources: SourceTable): Page {
  const { file, title, kind, chapter } = sheet;
  const place = atlas.sheets.indexOf(sheet);
  const opening = atlas.sheets.find((other) => other.chapter === chapter);
  const counted =
    kind === "overview"
      ? markup`data-of=".rules li" data-noun="rule"`
      : markup`data-of=".scenario" data-noun="scenario"`;
  return {
    file,
    title,
    body: markup`${kind === "feature" && markup`<p><a href="${opening?.file}">${chapter.title}</a></p>`}<h1>${title}</h1>
<p id="tally" class="quiet" aria-live="polite" ${counted}></p>
${contentOf(sheet, atlas, sources)}
<div class="turn">${turn("Previous", atlas.sheets.slice(0, place).reverse())}${turn("Next", atlas.sheets.slice(place + 1))}</div>`,
  };
}
