import { compile, valuesIn } from "../grammar/parameters";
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
}

/** Every step that a line can be read as. Cucumber runs it only if there is exactly one. */
export const readingsOf = (text: string): Reading[] =>
  EXPRESSIONS.filter(({ expression }) => expression.regexp.test(text)).map(({ step, expression }) => ({
    step,
    values: () => valuesIn(text, expression),
  }));

export { compile, observePhrases, type Parameter, parameterTypes } from "../grammar/parameters";
export type { Step } from "../grammar/step";
