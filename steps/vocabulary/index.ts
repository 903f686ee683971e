import { GIVEN_STEPS } from "./given";
import type { Step } from "./grammar";
import { RESPONSE_STEPS } from "./then-response";
import { TRACE_STEPS } from "./then-trace";
import { WHEN_STEPS } from "./when";

/** The whole vocabulary as data. Importing it registers nothing with Cucumber. */
export const STEPS: Step[] = [...GIVEN_STEPS, ...WHEN_STEPS, ...RESPONSE_STEPS, ...TRACE_STEPS];

export { compile, observePhrases, type Parameter, parameterTypes, type Step } from "./grammar";
