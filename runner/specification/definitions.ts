// The applications of scenarios, read without running them.
import { createHash } from "node:crypto";
import type { Definition } from "../../protocol";
import { ScenarioError } from "../../steps/failures";
import { kitCodeOf, stepsThatFit } from "../../steps/library";
import { definitionOf, type Line, type PreparedStep, prepareStep } from "../../steps/play";
import { NoVerdictError } from "../ending/exit";
import type { CatalogueEntry } from "./catalogue";

export const linesOf = ({ steps }: CatalogueEntry): Line[] =>
  steps.map(({ text, argument }) => ({
    text,
    table: argument?.dataTable?.rows.map(({ cells }) => cells.map(({ value }) => value)),
  }));

const isOwn = ({ text }: Line): boolean => stepsThatFit(text).some((step) => !kitCodeOf(step));

/** The kit's steps in it. One of a user's own has no say in the application. */
export const stepsOf = (entry: CatalogueEntry): PreparedStep[] =>
  linesOf(entry)
    .filter((line) => !isOwn(line))
    .map(prepareStep);

export function definitionIn(entry: CatalogueEntry): Definition {
  try {
    return definitionOf(stepsOf(entry));
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    throw new NoVerdictError(`${entry.file}:${entry.line}: ${error.message}`);
  }
}

/** One file for each distinct definition. It holds the very bytes that an adapter is sent, and their SHA-256 names it. */
export const definitionFiles = (definitions: Definition[]): Map<string, string> =>
  new Map(
    definitions
      .map((definition) => JSON.stringify(definition))
      .map((json) => [`${createHash("sha256").update(json).digest("hex")}.json`, json]),
  );
