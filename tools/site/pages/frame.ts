// What every page has: the search, the reader's choice, and the contents.
import { LEVELS } from "../../../reporters";
import { type Content, type Markup, markup } from "../../../reporters/markup";
import { FIXED_PAGES, LICENCES_FILE } from "../addresses";
import {
  DEFAULT_CHOICE,
  LEVEL_LABELS,
  levelValue,
  parametersOf,
  SETUP_LABELS,
  VERSIONS,
  versionValue,
} from "../choice";
import type { Atlas, Sheet } from "../pagination";

export interface Page {
  file: string;
  title: string;
  body: Content;
  /** Besides the one that every page has. */
  scripts?: string[];
}

export const STYLE_FILE = "site.css";
export const SCRIPT_FILE = "site.js";

function select(name: keyof typeof DEFAULT_CHOICE, label: string, options: [value: string, text: string][]): Markup {
  const chosen = parametersOf(DEFAULT_CHOICE)[name];
  // Without `autocomplete`, Back has the browser fill in a value that the address may not have.
  return markup`<select name="${name}" aria-label="${label}" title="${label}" autocomplete="off">${options.map(
    ([value, text]) => markup`<option value="${value}"${value === chosen && markup` selected`}>${text}</option>`,
  )}</select>`;
}

const CONTROLS = markup`<form class="controls" role="search" action="${FIXED_PAGES.search.file}">
<input type="search" name="q" aria-label="Search" placeholder="Search words, ids or names" autocomplete="off">
<a class="to-contents" href="#contents">Contents</a>
<div class="choice">${[
  select(
    "version",
    "Version",
    VERSIONS.map((version) => [versionValue(version), `Boot ${version.boot} · Spring ${version.spring}`]),
  ),
  select("setup", "Set-up", Object.entries(SETUP_LABELS)),
  select(
    "level",
    "Level",
    LEVELS.map((level) => [levelValue(level), LEVEL_LABELS[level]]),
  ),
]}</div></form>`;

function contents(current: string, atlas: Atlas): Markup {
  const link = ({ file, title }: Pick<Page, "file" | "title">): Markup =>
    markup`<a href="${file}"${file === current && markup` aria-current="page"`}>${title}</a>`;
  const open = atlas.sheets.find(({ file }) => file === current)?.chapter;
  const inside = ({ chapter, kind }: Sheet): Markup[] =>
    kind === "chapter"
      ? chapter.features.map(
          (feature) =>
            markup`<li data-in="${feature.presence}"><a href="${atlas.linkToFeature(feature)}">${feature.name}</a></li>`,
        )
      : atlas.sheets
          .filter((sheet) => sheet.chapter === chapter && sheet.kind === "feature")
          .map(
            (sheet) => markup`<li${sheet.file !== current && markup` data-in="${sheet.presence}"`}>${link(sheet)}</li>`,
          );
  const chapters = atlas.sheets
    .filter(({ kind }) => kind !== "feature")
    .map((sheet) => markup`<li>${link(sheet)}${sheet.chapter === open && markup`<ol>${inside(sheet)}</ol>`}</li>`);
  const { start, firstReading, notation, glossary, names, manual } = FIXED_PAGES;
  const list = (pages: Pick<Page, "file" | "title">[]): Markup =>
    markup`<ol>${pages.map((page) => markup`<li>${link(page)}</li>`)}</ol>`;
  return markup`<nav id="contents" aria-label="Contents">${list([start, firstReading, notation])}<ol>${chapters}</ol>${list([glossary, names, manual])}</nav>`;
}

/** `colophon` says what the site was built from. */
export function framed({ file, title, body, scripts = [] }: Page, atlas: Atlas, colophon: string): string {
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · dispatch-tck</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${STYLE_FILE}">
<script src="${SCRIPT_FILE}"></script>
${scripts.map((script) => markup`<script src="${script}" defer></script>`)}
</head>
<body>
<header class="top">${CONTROLS}</header>
<div class="site">
<main>
<noscript><p class="notice">Without JavaScript there is no search and no choice of version. Every scenario is shown, with a label that says where it holds.</p></noscript>
<div id="notices"></div>
${body}
<footer class="quiet">${colophon} <a href="${LICENCES_FILE}">Licences</a></footer>
</main>
${contents(file, atlas)}
</div>
</body>
</html>
`.source;
}
