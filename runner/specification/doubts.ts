// What is valid in a user's features, but checks less than its author may think.
import { dialects } from "@cucumber/gherkin";
import type { Scenario } from "@cucumber/messages";
import { ScenarioError } from "../../steps/failures";
import { kitCodeOf, stepsThatFit } from "../../steps/library";
import { draftOf } from "../../steps/play";
import { filesBelow, lookAt } from "../files/find";
import { LIMITS } from "../files/limits";
import type { CatalogueEntry } from "./catalogue";
import { stepsOf } from "./definitions";
import { type FeatureFile, scenariosIn } from "./feature-file";
import { resembles } from "./keywords";

const PLACEHOLDER = /(?<=<)[^<>]{1,60}(?=>)/g;

/** Markup has angle brackets too, so only a name that is nearly a column's is doubted. */
function doubtsAboutPlaceholders({ steps, examples }: Scenario, file: string): string[] {
  const headings = examples.flatMap(({ tableHeader }) => tableHeader?.cells ?? []);
  const columns = new Set(headings.map(({ value }) => value));
  const candidates = [...columns].slice(0, LIMITS.examplesColumns);
  return steps.flatMap(({ text, dataTable, location }) => {
    const cells = (dataTable?.rows ?? []).flatMap((row) => row.cells.map(({ value }) => value));
    return [...new Set([text, ...cells].join(" ").match(PLACEHOLDER))].flatMap((name) => {
      const meant = !columns.has(name) && candidates.find((column) => resembles(name.trim(), column));
      return meant ? `${file}:${location.line}: no column fills in <${name}>. The nearest is <${meant}>.` : [];
    });
  });
}

export function doubtsAboutFile(featureFile: FeatureFile): string[] {
  const { file, feature } = featureFile;
  const scenarios = scenariosIn(featureFile).map(({ scenario }) => scenario);
  if (scenarios.length === 0) return [`${file} holds no scenario.`];
  const outlineKeywords = dialects[feature?.language ?? "en"]?.scenarioOutline ?? [];
  const aboutRows = scenarios.flatMap(({ examples, keyword, location }) => {
    const empty = examples.filter(({ tableBody }) => tableBody.length === 0);
    if (empty.length < examples.length)
      return empty.map((table) => `${file}:${table.location.line}: these examples have no rows.`);
    if (empty.length > 0)
      return `${file}:${location.line}: this outline has no rows below the heading of its examples, so it does not run.`;
    return outlineKeywords.includes(keyword)
      ? `${file}:${location.line}: this outline has no rows, so it runs once, with nothing filled in.`
      : [];
  });
  return [...aboutRows, ...scenarios.flatMap((scenario) => doubtsAboutPlaceholders(scenario, file))];
}

/** A path may end in a full stop, and in `.` or `..` it surely means to. */
const STOP_AFTER_PATH = /(?:^|\s)(\/\S*[^\s/.]\.)$/;

/** The rows of an outline share their steps, so each doubt is told once. */
export function doubtsAboutSteps(entries: CatalogueEntry[]): string[] {
  const doubts = new Map<string, string>();
  for (const { file, line, writtenSteps } of entries) {
    const steps = writtenSteps.flatMap(({ text }) => stepsThatFit(text));
    const asserts = steps.some((step) => step.keyword === "Then" || !kitCodeOf(step));
    const end = `${file}:${writtenSteps.at(-1)?.line}`;
    if (!asserts && writtenSteps.length > 0 && !doubts.has(`end ${end}`)) {
      doubts.set(
        `end ${end}`,
        `${file}:${line}: this scenario asserts nothing, so it passes whatever the answer. Add a Then step.`,
      );
    }
    for (const step of writtenSteps) {
      const path = STOP_AFTER_PATH.exec(step.text)?.[1];
      const place = `${file}:${step.line}`;
      if (path) doubts.set(place, `${place}: the full stop counts as part of the path ${path}`);
    }
  }
  return [...doubts.values()];
}

function idleFieldsIn(entry: CatalogueEntry): string[] {
  try {
    return draftOf(stepsOf(entry)).idleFields();
  } catch (error) {
    // Playing the scenario reports this, at its step.
    if (error instanceof ScenarioError) return [];
    throw error;
  }
}

export const doubtsAboutComponents = (entries: CatalogueEntry[]): string[] => [
  ...new Set(entries.flatMap((entry) => idleFieldsIn(entry).map((doubt) => `${entry.file}:${entry.line}: ${doubt}`))),
];

/** Some editors add an extension of their own. */
export const doubtsAboutNames = (paths: string[]): string[] =>
  paths
    .filter((path) => lookAt(path)?.isDirectory())
    .flatMap((folder) => filesBelow(folder, /\.feature(s|\.txt)$/i))
    .map((file) => `${file} is left out, as its name does not end in .feature.`);
