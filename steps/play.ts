import type { Definition } from "../protocol";
import { Draft } from "./draft";
import { ScenarioError } from "./failures";
import { dataTable } from "./grammar/tables";
import type { Scenario } from "./scenario";
import { readingsOf, type Step } from "./vocabulary";

// Steps without Cucumber's run time, which plays one scenario at a time.

/** A step as it is written, less its keyword. */
export interface Line {
  text: string;
  table?: string[][];
}

export interface PreparedStep {
  step: Step;
  play(scenario: Scenario): void | Promise<void>;
}

export function prepareStep({ text, table }: Line): PreparedStep {
  const [reading, ...others] = readingsOf(text);
  if (!reading || others.length > 0)
    throw new ScenarioError(`${reading ? "Several steps fit" : "No step fits"}: ${text}`);
  const { step } = reading;
  const values = [...reading.values(), ...(table ? [dataTable(table)] : [])];
  return { step, play: (scenario) => step.meaning(scenario, ...(values as never[])) };
}

/** The application that the Given steps describe. They touch nothing of a scenario but its draft. */
export function definitionOf(steps: PreparedStep[]): Definition {
  const draft = new Draft();
  for (const { step, play } of steps) if (step.keyword === "Given") play({ draft } as Scenario);
  return draft.toDefinition();
}
