// Single steps of the kit, for what has no scenario to hand to Cucumber: `export`, which needs an application without
// running it, and `fuzz`, which writes each assertion from the answer before it. Cucumber reads the lines here too.
import { DataTable } from "@cucumber/cucumber";
import type { Definition } from "../protocol";
import { Draft } from "./draft";
import { ScenarioError } from "./failures";
import { valuesIn } from "./grammar/parameters";
import { kitCodeOf, type StepDefinition, stepsThatFit } from "./library";
import type { Scenario } from "./scenario";

/** A step as it is written, less its keyword. */
export interface Line {
  text: string;
  table?: string[][];
}

export interface PreparedStep {
  step: StepDefinition;
  play(scenario: Scenario): void | Promise<void>;
}

export function prepareStep({ text, table }: Line): PreparedStep {
  const [step, ...others] = stepsThatFit(text);
  const code = step && kitCodeOf(step);
  if (!code || others.length > 0)
    throw new ScenarioError(`${others.length > 0 ? "Several steps fit" : "No step fits"}: ${text}`);
  const values = [...valuesIn(text, step.expression), ...(table ? [new DataTable(table) as never] : [])];
  return { step, play: (scenario) => code.meaning(scenario, ...values) };
}

/** The application that the Given steps describe. They touch nothing of a scenario but its draft. */
export function draftOf(steps: PreparedStep[]): Draft {
  const draft = new Draft();
  for (const { step, play } of steps) if (step.keyword === "Given") play({ draft } as Scenario);
  return draft;
}

export const definitionOf = (steps: PreparedStep[]): Definition => draftOf(steps).toDefinition();
