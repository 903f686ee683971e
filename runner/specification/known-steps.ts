import type { PickleStep } from "@cucumber/messages";
import { readingsOf, STEPS } from "../../steps/vocabulary";
import { NoVerdictError } from "../ending/exit";
import { type CatalogueEntry, loadCatalogue } from "./catalogue";
import { nearest } from "./nearest";

const MAX_PROBLEMS = 10;

/** Names, paths and numbers say nothing about which phrase was meant. */
const withoutValues = (text: string): string => text.replace(/"[^"]*"|\{\w+\}|(?<= )\/\S*|\b\d+\b/g, "_");

const phraseOf = (text: string): string | undefined => readingsOf(text)[0]?.step.phrase;

let examples: string[] | undefined;

/** A phrase with parameters looks little like its uses, so the kit's own steps stand in for it. */
function suggest(text: string): string {
  examples ??= loadCatalogue().flatMap(({ steps }) => steps.map((step) => step.text));
  const best = nearest(text, [...examples, ...STEPS.map(({ phrase }) => phrase)], withoutValues) ?? "";
  const phrase = phraseOf(best) ?? best;
  return `  The nearest phrase is: ${phrase}${phrase === best ? "" : `\n  As in: ${best}`}`;
}

/** Text that was pasted from a page may look right, and not be. */
const withSpaceHint = (text: string): string =>
  /[^\S \t]/.test(text) ? `${text}\n  It has a non-breaking space, or another unusual one.` : text;

function problemWithStep({ text, argument }: PickleStep): string | undefined {
  const phrase = phraseOf(text);
  if (!phrase) return `no step has this phrase: ${withSpaceHint(text)}\n${suggest(text)}`;
  if (phrase.endsWith(":")) return argument?.dataTable ? undefined : `this step needs a table below it: ${text}`;
  return argument && `this step takes no table or text below it: ${text}`;
}

/** Gherkin takes whatever precedes the first step for a description, so a first step with a bad keyword vanishes. */
function problemWithDescription(text: string): string | undefined {
  if (!phraseOf(text.split(/\s+/).slice(1).join(" "))) return undefined;
  return `this looks like a step, but does not start with Given, When or Then and a space: ${withSpaceHint(text)}`;
}

/** Finds steps that can't run before an adapter is started for them. */
export function requireKnownSteps(entries: CatalogueEntry[]): void {
  const problems = new Map<string, string>();
  const check = (place: string, find: () => string | undefined): void => {
    const problem = problems.size < MAX_PROBLEMS && !problems.has(place) && find();
    if (problem) problems.set(place, `${place}: ${problem}`);
  };
  for (const { file, descriptionLines, writtenSteps, steps } of entries) {
    for (const { text, line } of descriptionLines) check(`${file}:${line}`, () => problemWithDescription(text));
    for (const [index, step] of steps.entries())
      check(`${file}:${writtenSteps[index]?.line}`, () => problemWithStep(step));
  }
  if (problems.size > 0) throw new NoVerdictError([...problems.values()].join("\n"));
}
