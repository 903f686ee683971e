import { compile, fits, type Place, placesIn, valuesIn } from "../grammar/parameters";
import type { Keywords, Step } from "../grammar/step";
import { requireArity } from "../grammar/values";
import { CONCEPTS } from "./clauses";
import { givenSteps } from "./given";
import { responseSteps } from "./then-response";
import { traceSteps } from "./then-trace";
import { whenSteps } from "./when";

/** Has every step call its keyword, from the line where it is written. */
export function defineSteps(keywords: Keywords): void {
  for (const define of [givenSteps, whenSteps, responseSteps, traceSteps]) define(keywords);
  for (const concept of CONCEPTS) concept.steps?.(keywords);
}

function listSteps(): Step[] {
  const steps: Step[] = [];
  const listing =
    (keyword: Step["keyword"]): Keywords["Given"] =>
    (phrase, { summary, meaning, length }) => {
      requireArity(phrase, length);
      steps.push({ keyword, phrase, summary, meaning: meaning as Step["meaning"] });
    };
  defineSteps({ Given: listing("Given"), When: listing("When"), Then: listing("Then") });
  return steps;
}

/** The whole vocabulary as data. Importing it registers nothing with Cucumber. */
export const STEPS = listSteps();

const EXPRESSIONS = STEPS.map((step) => ({ step, expression: compile(step.phrase) }));

/** A line of a scenario, read as one of the steps. */
export interface Reading {
  step: Step;
  /** Parses the values of the phrase's parameters. */
  values(): unknown[];
  /** Where they stand in the line. */
  places(): Place[];
}

const MAX_REMEMBERED = 20_000;
/** Most lines come again and again. */
const readings = new Map<string, Reading[]>();

/** Every step that a line can be read as. It can run only if there is exactly one. */
export function readingsOf(text: string): Reading[] {
  if (readings.size >= MAX_REMEMBERED) readings.clear();
  const found =
    readings.get(text) ??
    EXPRESSIONS.filter(({ expression }) => fits(text, expression)).map(({ step, expression }) => ({
      step,
      values: () => valuesIn(text, expression),
      places: () => placesIn(text, expression),
    }));
  readings.set(text, found);
  return found;
}

/** The file and line at which each step is written, in the order of `STEPS`. */
export function stepSources(): { file: string; line: number }[] {
  const sources: { file: string; line: number }[] = [];
  const note = (): void => {
    const [, file = "", line] =
      /\(?([^(]*):(\d+):\d+\)?$/.exec(String(new Error().stack?.split("\n")[2]).replace(/^\s*at /, "")) ?? [];
    sources.push({ file, line: Number(line ?? 0) });
  };
  defineSteps({ Given: note, When: note, Then: note });
  return sources;
}

export { compile, observePhrases, type Parameter, parameterTypes } from "../grammar/parameters";
export type { Step } from "../grammar/step";
