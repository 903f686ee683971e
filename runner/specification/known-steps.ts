import type { PickleStep } from "@cucumber/messages";
import { clip } from "../../reporters";
import { readingsOf, STEPS } from "../../steps/vocabulary";
import type { Wording } from "../ending/problems";
import { type CatalogueEntry, loadCatalogue } from "./catalogue";
import { MAX_QUOTED_LENGTH } from "./feature-file";
import { nearest } from "./nearest";
import { mendStep, slipsIn } from "./step-slips";

/** Names, paths and numbers say nothing about which phrase was meant. */
const withoutValues = (text: string): string => text.replace(/"[^"]*"|\{\w+\}|(?<= )\/\S*|\b\d+\b/g, "_");

let examples: string[] | undefined;

/** A phrase with parameters looks little like its uses, so the kit's own steps stand in for it. */
function suggest(text: string): string[] {
  examples ??= loadCatalogue().flatMap(({ steps }) => steps.map((step) => step.text));
  const best = nearest(text, [...examples, ...STEPS.map(({ phrase }) => phrase)], withoutValues) ?? "";
  const phrase = readingsOf(best)[0]?.step.phrase ?? best;
  return [`The nearest phrase is: ${phrase}`, ...(phrase === best ? [] : [`As in: ${best}`])];
}

function problemWithStep({ text, argument }: PickleStep): Wording | undefined {
  const shown = clip(text, MAX_QUOTED_LENGTH).replaceAll("\n", "\\n");
  const [phrase, ...others] = readingsOf(text).map(({ step }) => step.phrase);
  if (!phrase) return () => [`no step has this phrase: ${shown}`, ...slipsIn(text), ...suggest(text)].join("\n  ");
  if (others.length > 0) return () => [`several phrases fit this step: ${shown}`, phrase, ...others].join("\n  ");
  if (phrase.endsWith(":")) return argument?.dataTable ? undefined : () => `this step needs a table below it: ${shown}`;
  return argument && (() => `this step takes no table or text below it: ${shown}`);
}

/** The same scenario, with each slip in its steps mended that has one meaning. */
export function withMendedSteps(entry: CatalogueEntry): CatalogueEntry {
  const steps = entry.steps.map((step) => ({ ...step, text: mendStep(step.text, !!step.argument?.dataTable) }));
  const writtenSteps = entry.writtenSteps.map((step, index) => ({ ...step, text: steps[index]?.text ?? step.text }));
  return { ...entry, steps, writtenSteps };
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
