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

/** Finds steps that can't run before an adapter is started for them. */
export function requireKnownSteps(entries: CatalogueEntry[]): void {
  const vocabulary = new Vocabulary();
  const problems = new Map<string, string>();
  for (const { file, writtenSteps, steps } of entries) {
    for (const [index, { text, line, table }] of writtenSteps.entries()) {
      const place = `${file}:${line}`;
      if (problems.has(place) || problems.size >= MAX_PROBLEMS) continue;
      const phrase = vocabulary.phraseOf(text);
      if (!phrase) problems.set(place, `no step has this phrase: ${text}\n${vocabulary.suggest(text)}`);
      else if (phrase.endsWith(":") && !table) problems.set(place, `this step needs a table below it: ${text}`);
      else if (!phrase.endsWith(":") && steps[index]?.argument)
        problems.set(place, `this step takes no table or text below it: ${text}`);
    }
  }
  if (problems.size > 0) throw new NoVerdictError([...problems].map((problem) => problem.join(": ")).join("\n"));
}
