import { type Markup, markup } from "../markup";
import { inlineProse } from "./page";
import { idLink } from "./scenario";

export interface CoveredPage {
  title: string;
  url: string;
  rules: string[];
  /** One sentence for each reason. */
  omissions: string[];
}

/** Which rules state each page of Spring's manual. */
export interface ManualCoverage {
  introduction: string;
  reasons: { label: string; meaning: string }[];
  parts: { title: string; pages: CoveredPage[] }[];
}

function entry({ title, url, rules, omissions }: CoveredPage): Markup {
  const links = rules.map((id) => [idLink(id), " "]);
  const leftOut = omissions.map((sentence) => markup`<dd class="quiet">${inlineProse(sentence)}</dd>`);
  return markup`<div><dt><a href="${url}">${title}</a></dt>${rules.length > 0 && markup`<dd>${links}</dd>`}${leftOut}</div>`;
}

export function manualSection({ introduction, reasons, parts }: ManualCoverage): Markup {
  const legend = reasons.map(({ label, meaning }) => markup`<li><b>${label}:</b> ${meaning}</li>`);
  const lists = parts.map(({ title, pages }) => markup`<h3>${title}</h3><dl class="entries">${pages.map(entry)}</dl>`);
  return markup`<section id="manual" data-aside><h2>What the kit covers of Spring's manual</h2><p>${introduction}</p><ul>${legend}</ul>${lists}</section>`;
}
