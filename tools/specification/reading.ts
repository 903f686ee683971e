import { neededCapabilities } from "../../protocol";
import type { CatalogueEntry } from "../../runner/specification/catalogue";
import { definitionOf, type Line, type PreparedStep, prepareStep } from "../../steps/play";

export const linesOf = ({ steps }: CatalogueEntry): Line[] =>
  steps.map(({ text, argument }) => ({
    text,
    table: argument?.dataTable?.rows.map(({ cells }) => cells.map(({ value }) => value)),
  }));

export const stepsOf = (entry: CatalogueEntry): PreparedStep[] => linesOf(entry).map(prepareStep);

export const needsJvm = (entry: CatalogueEntry): boolean =>
  neededCapabilities(definitionOf(stepsOf(entry))).includes("jvm");
