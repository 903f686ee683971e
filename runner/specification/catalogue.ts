import { basename, resolve } from "node:path";
import { compile } from "@cucumber/gherkin";
import type { Pickle, PickleStep, Rule, Step } from "@cucumber/messages";
import { groupBy, type WrittenStep } from "../../reporters";
import { NoVerdictError } from "../ending/exit";
import { filesBelow, lookAt } from "../files/find";
import { FEATURES_FOLDER, isOfTheKit } from "../installation/kit";
import { type FeatureFile, newId, type PlacedScenario, readFeatureFile, scenariosIn } from "./feature-file";
import { addedTagsOf } from "./releases";
import { RunSize, requireReadableSize } from "./size";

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
  /** Its own tags and those that it inherits, each with its `@`. One of the kit's also has `@added-`. */
  tags: string[];
  steps: Pickle["steps"];
  /** The same steps as a reader sees them. */
  writtenSteps: (WrittenStep & { line: number })[];
  featureFile: FeatureFile;
  pickle: Pickle;
  feature: { name: string; description: string };
  rule?: CatalogueRule;
}

export function featurePaths(path: string): string[] {
  const found = lookAt(path);
  if (!found) throw new NoVerdictError(`There is no feature file or folder at ${path}.`);
  if (!found.isDirectory()) return [resolve(path)];
  // On a foreign disk or in an archive, macOS keeps a file's attributes in ._NAME.
  return filesBelow(resolve(path), /\.feature$/i).filter((file) => !basename(file).startsWith("._"));
}

const prose = (description: string): string => description.replace(/^[ \t]+/gm, "").trim();
const idAmong = (tags: readonly { name: string }[], form: RegExp): string | undefined =>
  tags.map(({ name }) => name.slice(1)).find((name) => form.test(name));

function describeRule({ name, description, tags }: Rule): CatalogueRule {
  return { id: idAmong(tags, RULE_ID), name, explanation: prose(description), tags: tags.map((tag) => tag.name) };
}

/** The id and line of a scenario, and of each of its rows, by Gherkin's own id for it. */
export function identify({ scenario }: PlacedScenario, file: string): [string, { id: string; line: number }][] {
  const id = idAmong(scenario.tags, SCENARIO_ID);
  const rows = scenario.examples.flatMap(({ tableHeader, tableBody }) =>
    tableBody.map((row): [string, { id: string; line: number }] => {
      const { line } = row.location;
      const key = tableHeader?.cells[0]?.value === "case" ? row.cells[0]?.value : `line-${line}`;
      return [row.id, { id: id ? `${id}[${key}]` : `${file}:${line}`, line }];
    }),
  );
  const { line } = scenario.location;
  return [[scenario.id, { id: id ?? `${file}:${line}`, line }], ...rows];
}

function writtenStep({ text, argument }: PickleStep, source: Step | undefined): WrittenStep & { line: number } {
  const table = argument?.dataTable?.rows.map(({ cells }) => cells.map(({ value }) => value));
  return { keyword: source?.keyword.trim() ?? "*", text, table, line: source?.location.line ?? 0 };
}

/** A background and its scenario each start with Given, but are shown as one list. */
const asOneList = <T extends WrittenStep>(step: T, index: number): T =>
  index > 0 && step.keyword === "Given" ? { ...step, keyword: "And" } : step;

function entriesIn(featureFile: FeatureFile): CatalogueEntry[] {
  const { path, file, feature, document } = featureFile;
  if (!feature) return [];
  const pickles = compile(document, file, newId);
  const picklesOf = new Map(
    groupBy([...pickles], ({ astNodeIds }) => astNodeIds[0]).map((group) => [group[0].astNodeIds[0], group]),
  );
  const about = { name: feature.name, description: prose(feature.description) };
  const rules = new Map(feature.children.map(({ rule }) => [rule, rule && describeRule(rule)]));

  return scenariosIn(featureFile).flatMap((placed) => {
    const identities = new Map(identify(placed, file));
    const sourceSteps = [...placed.backgrounds, placed.scenario].flatMap(({ steps }) => steps);
    return (picklesOf.get(placed.scenario.id) ?? []).map((pickle) => {
      const { name, tags, steps, astNodeIds } = pickle;
      const { id = "", line = 0 } = identities.get(astNodeIds.at(-1) ?? "") ?? {};
      const writtenSteps = steps.map((step, index) => writtenStep(step, sourceSteps[index])).map(asOneList);
      const rule = rules.get(placed.rule);
      return {
        id,
        line,
        name,
        path,
        file,
        featureFile,
        pickle,
        tags: [...tags.map((tag) => tag.name), ...(isOfTheKit(path) ? addedTagsOf(id) : [])],
        steps,
        writtenSteps,
        feature: about,
        rule,
      };
    });
  });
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

/** The feature files among these files and folders, in reading order. They are refused once they pass a limit. */
export function loadFeatureFiles(paths: string[]): FeatureFile[] {
  const found = [...new Set(paths.flatMap(featurePaths))];
  requireReadableSize(found);
  const size = new RunSize();
  return found.map((path) => {
    const featureFile = readFeatureFile(path, size.written);
    size.add(featureFile);
    return featureFile;
  });
}

export function catalogueOf(files: FeatureFile[]): CatalogueEntry[] {
  const entries = files.flatMap(entriesIn);
  rejectDoubledIds(entries);
  return entries;
}

/** Every scenario in these files and folders, in reading order; by default the kit's own. */
export const loadCatalogue = (paths: string[] = []): CatalogueEntry[] =>
  catalogueOf(loadFeatureFiles(paths.length > 0 ? paths : [FEATURES_FOLDER]));
