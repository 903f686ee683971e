// Puts the site's files together.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { groupBy, parseSources, SOURCES_FILE } from "../../reporters";
import { NoVerdictError } from "../../runner/ending/exit";
import { KIT_ROOT } from "../../runner/installation/kit";
import type { CatalogueEntry } from "../../runner/specification/catalogue";
import { manualCoverage } from "../documents/manual/coverage";
import { parseRecord, RECORD_FILE } from "../upgrades/record";
import { assets, SEARCH_SCRIPT_FILE } from "./assets";
import { bookOf, type Feature, type Run, rulesIn } from "./book";
import { chapterPage, featureText } from "./pages/chapter";
import { framed } from "./pages/frame";
import { notationPage } from "./pages/notation";
import { glossaryPage, manualPage, namesPage, searchPage } from "./pages/reference";
import { firstReadingPage, startPage } from "./pages/start";
import { Atlas, paginate } from "./pagination";
import { corpusOf, corpusScripts } from "./search/collect";

type SiteFile = [file: string, content: string];

export const MAX_FILE_BYTES = 500_000;
/** What is left for a page's text beside its controls and its table of contents. */
const ROOM = MAX_FILE_BYTES - 20_000;

const read = (file: string): string => readFileSync(join(KIT_ROOT, file), "utf8");

export function requireSound(files: SiteFile[]): void {
  for (const [[file, content], twin] of groupBy(files, ([name]) => name)) {
    if (twin)
      throw new NoVerdictError(`Two pages of the site would be called ${file}. Rename a feature's file or folder.`);
    const size = Buffer.byteLength(content);
    if (size > MAX_FILE_BYTES) {
      throw new NoVerdictError(
        `The site's ${file} would have ${size} bytes, and the limit is ${MAX_FILE_BYTES}. A page holds whole rules, so split its largest rule.`,
      );
    }
  }
}

/** `colophon` says on each page what the site was built from. */
export function siteFiles(catalogue: CatalogueEntry[], runs: Run[], colophon: string): SiteFile[] {
  const sources = parseSources(read(SOURCES_FILE));
  const book = bookOf(catalogue, parseRecord(read(RECORD_FILE)), runs);
  const sizeOf = (feature: Feature): number => Buffer.byteLength(featureText(feature, sources).source);
  const atlas = new Atlas(paginate(book, (features) => features.reduce((sum, one) => sum + sizeOf(one), 0) <= ROOM));
  const rules = rulesIn(book);
  const corpus = corpusScripts(corpusOf(book, atlas), ROOM).map(
    (script, index): SiteFile => [`search-data-${index + 1}.js`, script],
  );
  const pages = [
    startPage(atlas),
    firstReadingPage(rules, atlas),
    notationPage(),
    ...atlas.sheets.map((sheet) => chapterPage(sheet, atlas, sources)),
    glossaryPage(),
    namesPage(rules, atlas),
    manualPage(manualCoverage(catalogue), atlas),
    searchPage([...corpus.map(([file]) => file), SEARCH_SCRIPT_FILE]),
  ];
  const files = [...pages.map((page): SiteFile => [page.file, framed(page, atlas, colophon)]), ...corpus, ...assets()];
  requireSound(files);
  return files;
}
