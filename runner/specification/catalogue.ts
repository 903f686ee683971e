import { readdirSync, statSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { generateMessages } from "@cucumber/gherkin";
import {
  type Background,
  IdGenerator,
  type Pickle,
  type PickleStep,
  type Rule,
  type Scenario,
  SourceMediaType,
  type Step,
} from "@cucumber/messages";
import type { WrittenStep } from "../../reporters";
import { NoVerdictError } from "../ending/exit";
import { readText } from "../files/read-text";
import { FEATURES_FOLDER, KIT_ROOT } from "../installation/kit";

export const RULE_ID = /^[A-Z]+-\d+$/;
export const SCENARIO_ID = /^[A-Z]+-\d+\.\d+$/;

export interface CatalogueRule {
  id?: string;
  name: string;
  explanation: string;
  tags: string[];
}

/** One thing that gets a verdict: a scenario, or one row of an outline. */
export interface CatalogueEntry {
  /** `INT-3.1` or `INT-3.1[key]`. A user's scenario without an id goes by its file and line. */
  id: string;
  name: string;
  /** The absolute path, and the path to show. */
  path: string;
  file: string;
  line: number;
  /** Its own tags and those that it inherits, each with its `@`. */
  tags: string[];
  steps: Pickle["steps"];
  /** The same steps as a reader sees them. */
  writtenSteps: (WrittenStep & { line: number })[];
  /** The free text above the first step, in this scenario and in its file's backgrounds. */
  descriptionLines: { text: string; line: number }[];
  feature: { name: string; description: string };
  rule?: CatalogueRule;
}

function featureFiles(path: string): string[] {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found) throw new NoVerdictError(`There is no feature file or folder at ${path}.`);
  if (!found.isDirectory()) return [resolve(path)];
  const inside = readdirSync(path, { recursive: true, encoding: "utf8" });
  return inside
    .filter((file) => /\.feature$/i.test(file))
    .sort()
    .map((file) => resolve(join(path, file)));
}

const prose = (description: string): string => description.replace(/^[ \t]+/gm, "").trim();
const idAmong = (tags: readonly { name: string }[], form: RegExp): string | undefined =>
  tags.map(({ name }) => name.slice(1)).find((name) => form.test(name));

function describeRule({ name, description, tags }: Rule): CatalogueRule {
  return { id: idAmong(tags, RULE_ID), name, explanation: prose(description), tags: tags.map((tag) => tag.name) };
}

function identify(scenario: Scenario, rowId: string | undefined, file: string): { id: string; line: number } {
  const id = idAmong(scenario.tags, SCENARIO_ID);
  for (const { tableHeader, tableBody } of scenario.examples) {
    const row = tableBody.find((candidate) => candidate.id === rowId);
    if (!row) continue;
    const { line } = row.location;
    const key = tableHeader?.cells[0]?.value === "case" ? row.cells[0]?.value : `line-${line}`;
    return { id: id ? `${id}[${key}]` : `${file}:${line}`, line };
  }
  return { id: id ?? `${file}:${scenario.location.line}`, line: scenario.location.line };
}

function writtenStep({ text, argument, astNodeIds }: PickleStep, sources: Step[]): WrittenStep & { line: number } {
  const source = sources.find(({ id }) => id === astNodeIds[0]);
  const table = argument?.dataTable?.rows.map(({ cells }) => cells.map(({ value }) => value));
  return { keyword: source?.keyword.trim() ?? "*", text, table, line: source?.location.line ?? 0 };
}

/** A background and its scenario each start with Given, but are shown as one list. */
const asOneList = <T extends WrittenStep>(step: T, index: number): T =>
  index > 0 && step.keyword === "Given" ? { ...step, keyword: "And" } : step;

function descriptionLines(
  { description, location }: Background | Scenario,
  source: string[],
): CatalogueEntry["descriptionLines"] {
  const lines = description.split("\n").filter((text) => text.trim());
  return lines.map((text) => ({ text: text.trim(), line: source.indexOf(text, location.line) + 1 }));
}

/** The parser lists the tokens that it would take by their internal names. */
const inPlainWords = (message: string): string =>
  message
    .replace(/^\(\d+:\d+\): /, "")
    .replace(/^expected: .*?, got '(.*)'$/, 'this is not Gherkin, or is out of place: "$1"');

function readFeature(path: string): CatalogueEntry[] {
  const base = path.startsWith(FEATURES_FOLDER + sep) ? KIT_ROOT : process.cwd();
  const file = relative(base, path).replaceAll(sep, "/");
  const options = { includeGherkinDocument: true, includePickles: true, newId: IdGenerator.incrementing() };
  const { text } = readText(path);
  const messages = generateMessages(text, file, SourceMediaType.TEXT_X_CUCUMBER_GHERKIN_PLAIN, options);

  const parseError = messages.find((message) => message.parseError)?.parseError;
  if (parseError)
    throw new NoVerdictError(`${file}:${parseError.source.location?.line}: ${inPlainWords(parseError.message)}`);
  const feature = messages[0]?.gherkinDocument?.feature;
  if (!feature) return [];

  const written = feature.children.flatMap(({ rule, scenario }) => {
    const described = rule && describeRule(rule);
    return (rule?.children ?? [{ scenario }]).flatMap((child) =>
      child.scenario ? { scenario: child.scenario, rule: described } : [],
    );
  });
  const children = feature.children.flatMap((child) => child.rule?.children ?? child);
  const backgrounds = children.flatMap(({ background }) => background ?? []);
  const sourceSteps = children.flatMap(({ background, scenario }) => (background ?? scenario)?.steps ?? []);
  const sourceLines = text.split("\n");
  const pickles = messages.flatMap(({ pickle }) => pickle ?? []);
  return written.flatMap(({ scenario, rule }) =>
    pickles
      .filter(({ astNodeIds }) => astNodeIds[0] === scenario.id)
      .map(({ name, tags, steps, astNodeIds }) => ({
        ...identify(scenario, astNodeIds[1], file),
        name,
        path,
        file,
        tags: tags.map((tag) => tag.name),
        steps,
        writtenSteps: steps.map((step) => writtenStep(step, sourceSteps)).map(asOneList),
        descriptionLines: [...backgrounds, scenario].flatMap((part) => descriptionLines(part, sourceLines)),
        feature: { name: feature.name, description: prose(feature.description) },
        rule,
      })),
  );
}

function rejectDoubledIds(entries: CatalogueEntry[]): void {
  const seen = new Map<string, CatalogueEntry>();
  for (const entry of entries) {
    const first = seen.get(entry.id);
    if (first) {
      throw new NoVerdictError(
        `The id ${entry.id} is used twice: at ${first.file}:${first.line} and at ${entry.file}:${entry.line}.`,
      );
    }
    seen.set(entry.id, entry);
  }
}

/** Every scenario in these files and folders, in reading order; by default the kit's own. */
export function loadCatalogue(paths: string[] = []): CatalogueEntry[] {
  const files = new Set((paths.length > 0 ? paths : [FEATURES_FOLDER]).flatMap(featureFiles));
  const entries = [...files].flatMap(readFeature);
  rejectDoubledIds(entries);
  return entries;
}
