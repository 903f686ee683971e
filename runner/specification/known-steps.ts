import type { PickleStep } from "@cucumber/messages";
import { clip, plural } from "../../reporters";
import { kitCodeOf, library, type StepDefinition, stepsThatFit } from "../../steps/library";
import type { Wording } from "../ending/problems";
import { type CatalogueEntry, loadCatalogue } from "./catalogue";
import { MAX_QUOTED_LENGTH } from "./feature-file";
import { nearest } from "./nearest";
import { slipsIn, withMendedSteps } from "./step-slips";

/** Names, paths and numbers say nothing about which phrase was meant. */
const withoutValues = (text: string): string => text.replace(/"[^"]*"|\{\w+\}|(?<= )\/\S*|\b\d+\b/g, "_");

const phraseOf = ({ pattern }: StepDefinition): string => String(pattern);

let examples: string[] | undefined;

/** A phrase with parameters looks little like its uses, so the kit's own steps stand in for it. */
function suggest(text: string): string[] {
  examples ??= loadCatalogue().flatMap(({ steps }) => steps.map((step) => step.text));
  const best = nearest(text, [...examples, ...library().stepDefinitions.map(phraseOf)], withoutValues) ?? "";
  const [phrase = best] = stepsThatFit(best).map(phraseOf);
  return [`The nearest phrase is: ${phrase}`, ...(phrase === best ? [] : [`As in: ${best}`])];
}

const withPlace = (step: StepDefinition): string =>
  kitCodeOf(step) ? phraseOf(step) : `${phraseOf(step)} (${step.uri}:${step.line})`;

/** Cucumber would fail the step for it, and that would be laid at the implementation's door. */
function problemWithValues(step: StepDefinition, { text, argument }: PickleStep): string | undefined {
  if (kitCodeOf(step)) {
    if (phraseOf(step).endsWith(":")) return argument?.dataTable ? undefined : "this step needs a table below it";
    return argument && "this step takes no table or text below it";
  }
  const given = (step.expression.match(text)?.length ?? 0) + (argument ? 1 : 0);
  const { length } = step.code;
  // One more is Cucumber's callback.
  if (length === given || length === given + 1) return undefined;
  return `this step gives ${plural(given, "value")}, and its function at ${step.uri}:${step.line} takes ${length}`;
}

function problemWithStep(written: PickleStep): Wording | undefined {
  const { text } = written;
  const shown = clip(text, MAX_QUOTED_LENGTH).replaceAll("\n", "\\n");
  const [step, ...others] = stepsThatFit(text);
  if (!step) return () => [`no step has this phrase: ${shown}`, ...slipsIn(text), ...suggest(text)].join("\n  ");
  if (others.length > 0)
    return () => [`several phrases fit this step: ${shown}`, ...[step, ...others].map(withPlace)].join("\n  ");
  const problem = problemWithValues(step, written);
  return problem === undefined ? undefined : () => `${problem}: ${shown}`;
}

/** The same scenario, with each slip in its steps mended that has one meaning. */
export function mended(entry: CatalogueEntry): CatalogueEntry {
  const pickle = withMendedSteps(entry.pickle);
  const { steps } = pickle;
  const writtenSteps = entry.writtenSteps.map((step, index) => ({ ...step, text: steps[index]?.text ?? step.text }));
  return { ...entry, pickle, steps, writtenSteps };
}

/** The steps that can't run, one for each line that has any. */
export function unknownSteps(entries: CatalogueEntry[]): Wording[] {
  const problems = new Map<string, Wording>();
  for (const { file, writtenSteps, steps } of entries) {
    for (const [index, step] of steps.entries()) {
      const place = `${file}:${writtenSteps[index]?.line}`;
      const problem = !problems.has(place) && problemWithStep(step);
      if (problem) problems.set(place, () => `${place}: ${problem()}`);
    }
  }
  return [...problems.values()];
}
