import { UnsupportedError } from "../failures";
import type { Scenario } from "../scenario";
import type { ValuesOf } from "./values";

type Meaning<Values extends unknown[]> = (scenario: Scenario, ...values: Values) => void | Promise<void>;

export interface Step {
  keyword: "Given" | "When" | "Then";
  phrase: string;
  summary: string;
  meaning: Meaning<never[]>;
}

/** A step's function as Cucumber calls it, which also carries what the kit's own tools need. */
export interface StepCode<Values extends unknown[]> {
  (this: { scenario: Scenario }, ...values: unknown[]): Promise<"skipped" | undefined>;
  /** As a type, this makes a function that drops one of its phrase's values fail tsc. */
  readonly length: Values["length"];
  summary: string;
  meaning: Meaning<Values>;
}

/**
 * Cucumber's own `Given`, `When` and `Then`, or stand-ins that only list the steps. Cucumber takes a step's place from
 * the line that calls it, so a step calls these itself, with no helper in between.
 */
export type Keywords = Record<
  Step["keyword"],
  <Phrase extends string>(phrase: Phrase, code: StepCode<ValuesOf<Phrase>>) => void
>;

export function means<Values extends unknown[]>(summary: string, meaning: Meaning<Values>): StepCode<Values> {
  async function run(this: { scenario: Scenario }, ...values: unknown[]): Promise<"skipped" | undefined> {
    try {
      // Cucumber always appends a callback, for steps in that style.
      await meaning(this.scenario, ...(values.slice(0, -1) as Values));
      return undefined;
    } catch (error) {
      this.scenario.stoppedBy(error);
      if (error instanceof UnsupportedError) return "skipped";
      throw error;
    }
  }
  // Cucumber checks a step function's length against the values that it has for it.
  return Object.assign(Object.defineProperty(run, "length", { value: meaning.length - 1 }), { summary, meaning });
}
