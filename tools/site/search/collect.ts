import { GLOSSARY, STAGE_NAMES, STAGES } from "../../../reporters";
import { byArea } from "../../../reporters/areas";
import { RETIRED } from "../../../runner/specification/retired";
import { FIXED_PAGES, placeIn } from "../addresses";
import { type Chapter, type Rule, rulesIn } from "../book";
import { EXPLANATIONS } from "../pages/notation";
import { linkToTerm } from "../pages/rules";
import { stageAnchor } from "../pages/start";
import type { Atlas } from "../pagination";
import { CORPUS_VARIABLE, type CorpusItem, type CorpusRule, type Topic } from "./corpus";

function topicsOf(book: Chapter[], atlas: Atlas): Topic[] {
  const topic = (kind: Topic["kind"], title: string, text: string, link?: string): Topic => ({
    kind,
    title,
    text,
    link,
  });
  const played = rulesIn(book).flatMap(({ scenarios }) => scenarios.flatMap(({ results }) => results[0]?.result ?? []));
  const { firstReading, notation } = FIXED_PAGES;
  return [
    ...atlas.sheets
      .filter(({ kind }) => kind !== "feature")
      .map(({ title, file }) => topic("Chapter", title, "", file)),
    ...book
      .flatMap(({ features }) => features)
      .map((feature) => topic("Feature", feature.name, feature.description, atlas.linkToFeature(feature))),
    ...byArea(played).map(({ key, title, scenarios: [first] }) =>
      topic("Area", title, `The rules whose ids start with ${key}.`, atlas.linkToFeatureOf(first?.rule?.id ?? "")),
    ),
    ...STAGE_NAMES.map((name) =>
      topic("Stage", STAGES[name], `The stage “${name}” of the core.`, placeIn(firstReading.file, stageAnchor(name))),
    ),
    ...GLOSSARY.map((term) =>
      topic("Glossary", term.term, `${term.meaning} In Spring: ${term.spring}`, linkToTerm(term)),
    ),
    ...EXPLANATIONS.map(({ title, text, anchor }) => topic("Notation", title, text, placeIn(notation.file, anchor))),
    ...Object.values(FIXED_PAGES).map(({ title, file }) => topic("Page", title, "", file)),
    ...[...RETIRED.values()].map(({ id, release, why }) =>
      topic("Retired", id, `This scenario is retired since version ${release} of the kit. ${why}`),
    ),
  ];
}

function corpusRule({ id, name, explanation, presence, scenarios }: Rule, atlas: Atlas): CorpusRule {
  const entries = scenarios.map((scenario) => ({
    id: scenario.id,
    name: scenario.name,
    presence: scenario.presence,
    steps: scenario.writtenSteps.flatMap(({ text, table = [] }) => [text, ...table.flat()]).join("\n"),
  }));
  return { rule: { id, name, explanation }, entries, presence, file: atlas.fileOf(id) };
}

export const corpusOf = (book: Chapter[], atlas: Atlas): CorpusItem[] => [
  ...topicsOf(book, atlas),
  ...rulesIn(book).map((rule) => corpusRule(rule, atlas)),
];

/** The corpus as scripts, each with about `room` bytes at most. */
export function corpusScripts(corpus: CorpusItem[], room: number): string[] {
  const parts: { items: string[]; size: number }[] = [];
  for (const item of corpus.map((one) => JSON.stringify(one))) {
    const size = Buffer.byteLength(item);
    const last = parts.at(-1);
    if (last && last.size + size <= room) {
      last.items.push(item);
      last.size += size;
    } else parts.push({ items: [item], size });
  }
  return parts.map(({ items }) => `(globalThis.${CORPUS_VARIABLE} ??= []).push(\n${items.join(",\n")}\n);\n`);
}
