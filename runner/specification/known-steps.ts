import type { PickleStep } from "@cucumber/messages";
import { compile, STEPS } from "../../steps/vocabulary";
import { NoVerdictError } from "../exit";
import { nearest } from "../nearest";
import { type CatalogueEntry, loadCatalogue } from "./catalogue";

const MAX_PROBLEMS = 10;

/** Names, paths and numbers say nothing about which phrase was meant. */
const withoutValues = (text: string): string => text.replace(/"[^"]*"|\{\w+\}|(?<= )\/\S*|\b\d+\b/g, "_");

class Vocabulary {
  private readonly phrases = STEPS.map(({ phrase }) => ({ phrase, pattern: compile(phrase).regexp }));
  private examples?: string[];

  phraseOf(text: string): string | undefined {
    return this.phrases.find(({ pattern }) => pattern.test(text))?.phrase;
  }

  /** A phrase with parameters looks little like its uses, so the kit's own steps stand in for it. */
  suggest(text: string): string {
    this.examples ??= loadCatalogue().flatMap(({ steps }) => steps.map((step) => step.text));
    const best = nearest(text, [...this.examples, ...this.phrases.map(({ phrase }) => phrase)], withoutValues) ?? "";
    const phrase = this.phraseOf(best) ?? best;
    return `  The nearest phrase is: ${phrase}${phrase === best ? "" : `\n  As in: ${best}`}`;
  }
}

/** Text that was pasted from a page may look right, and not be. */
const withSpaceHint = (text: string): string =>
  /[^\S \t]/.test(text) ? `${text}\n  It has a non-breaking space, or another unusual one.` : text;

function problemWithStep({ text, argument }: PickleStep, vocabulary: Vocabulary): string | undefined {
  const phrase = vocabulary.phraseOf(text);
  if (!phrase) return `no step has this phrase: ${withSpaceHint(text)}\n${vocabulary.suggest(text)}`;
  if (phrase.endsWith(":")) return argument?.dataTable ? undefined : `this step needs a table below it: ${text}`;
  return argument && `this step takes no table or text below it: ${text}`;
}

/** Gherkin takes whatever precedes the first step for a description, so a first step with a bad keyword vanishes. */
function problemWithDescription(text: string, vocabulary: Vocabulary): string | undefined {
  if (!vocabulary.phraseOf(text.split(/\s+/).slice(1).join(" "))) return undefined;
  return `this looks like a step, but does not start with Given, When or Then and a space: ${withSpaceHint(text)}`;
}

/** Finds steps that can't run before an adapter is started for them. */
export function requireKnownSteps(entries: CatalogueEntry[]): void {
  const vocabulary = new Vocabulary();
  const problems = new Map<string, string>();
  const check = (place: string, find: () => string | undefined): void => {
    const problem = problems.size < MAX_PROBLEMS && !problems.has(place) && find();
    if (problem) problems.set(place, `${place}: ${problem}`);
  };
  for (const { file, descriptionLines, writtenSteps, steps } of entries) {
    for (const { text, line } of descriptionLines)
      check(`${file}:${line}`, () => problemWithDescription(text, vocabulary));
    for (const [index, step] of steps.entries())
      check(`${file}:${writtenSteps[index]?.line}`, () => problemWithStep(step, vocabulary));
  }
  if (problems.size > 0) throw new NoVerdictError([...problems.values()].join("\n"));
}
