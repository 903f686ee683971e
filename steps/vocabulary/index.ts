import { GIVEN_STEPS } from "./given";
import { compile, type Step } from "./grammar";
import { RESPONSE_STEPS } from "./then-response";
import { TRACE_STEPS } from "./then-trace";
import { WHEN_STEPS } from "./when";

/** The whole vocabulary as data. Importing it registers nothing with Cucumber. */
export const STEPS: Step[] = [...GIVEN_STEPS, ...WHEN_STEPS, ...RESPONSE_STEPS, ...TRACE_STEPS];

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
    values: () => (expression.match(text) ?? []).map((argument) => argument.getValue(null)),
  }));

export { compile, observePhrases, type Parameter, parameterTypes, type Step } from "./grammar";
