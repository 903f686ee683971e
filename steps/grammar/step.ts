import { UnsupportedError } from "../failures";
import type { Scenario } from "../scenario";
import { conceal } from "../secrets";
import { scenarioIn } from "../world";
import type { ValuesOf } from "./values";

type Meaning<Values extends unknown[]> = (scenario: Scenario, ...values: Values) => void | Promise<void>;

/** A step's function as Cucumber calls it, which also carries what the kit's own tools need. */
export interface StepCode<Values extends unknown[]> {
  (this: object, ...values: unknown[]): Promise<"skipped" | undefined>;
  /** As a type, this makes a function that drops one of its phrase's values fail tsc. */
  readonly length: Values["length"];
  summary: string;
  meaning: Meaning<Values>;
}

/** Every call that the kit makes has its own time limit, whose message says more than Cucumber's would. */
export const UNTIMED = { timeout: -1 };

/**
 * Cucumber's own `Given`, `When` and `Then`, typed by the phrase. Cucumber takes a step's place from the line that
 * calls it, so a step calls these itself, with no helper in between.
 */
export interface Keywords {
  /** It only writes to the draft, and so never waits. */
  Given<Phrase extends string>(phrase: Phrase, code: StepCode<ValuesOf<Phrase>>): void;
  When<Phrase extends string>(phrase: Phrase, options: typeof UNTIMED, code: StepCode<ValuesOf<Phrase>>): void;
  Then: Keywords["When"];
}

export function means<Values extends unknown[]>(summary: string, meaning: Meaning<Values>): StepCode<Values> {
  async function run(this: object, ...values: unknown[]): Promise<"skipped" | undefined> {
    const scenario = scenarioIn(this);
    try {
      // Cucumber always appends a callback, for steps in that style.
      await meaning(scenario, ...(values.slice(0, -1) as Values));
      return undefined;
    } catch (error) {
      scenario.stoppedBy(error);
      if (error instanceof UnsupportedError) return "skipped";
      // Under cucumber-js, its formatters get this very error.
      if (error instanceof Error) Object.assign(error, conceal({ message: error.message, stack: error.stack }));
      throw error;
    }
  }
  // Cucumber checks a step function's length against the values that it has for it.
  return Object.assign(Object.defineProperty(run, "length", { value: meaning.length - 1 }), { summary, meaning });
}
