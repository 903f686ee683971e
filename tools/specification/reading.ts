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

/** Groups in the order in which their keys first occur. */
export function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, [Item, ...Item[]]> {
  const groups = new Map<Key, [Item, ...Item[]]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}
