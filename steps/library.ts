// Cucumber's support code library. What plays a step and what checks one both ask it, so they can't disagree.
import { supportCodeLibraryBuilder as builder } from "@cucumber/cucumber";
import { IdGenerator, type Pickle } from "@cucumber/messages";
import type { StepCode } from "./grammar/step";
import type { Scenario } from "./scenario";
import { defineSupport } from "./support";

export type Library = ReturnType<typeof builder.finalize>;
export type StepDefinition = Library["stepDefinitions"][number];

/** The state in which a pickle is about to be played. */
export const staged = new WeakMap<Pickle, Scenario>();

/** Like Cucumber's builder, and like the modules that define steps, it exists once in a process. */
let current: Library | undefined;

/** Begins with the kit's steps. Whatever is defined until `closeLibrary` joins them. */
export function openLibrary(): void {
  builder.reset(process.cwd(), IdGenerator.uuid());
  defineSupport((pickle) => staged.get(pickle) as Scenario);
}

export function closeLibrary(): Library {
  current = builder.finalize();
  return current;
}

export function library(): Library {
  if (!current) openLibrary();
  return current ?? closeLibrary();
}

/** A line can run only if exactly one step fits it. */
export const stepsThatFit = (text: string): StepDefinition[] =>
  library().stepDefinitions.filter((step) => step.matchesStepName(text));

/** Nothing, for a step of a user's own. */
export const kitCodeOf = ({ unwrappedCode }: StepDefinition): StepCode<never[]> | undefined =>
  "meaning" in unwrappedCode ? (unwrappedCode as StepCode<never[]>) : undefined;
