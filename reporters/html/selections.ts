// The sets of scenarios that a report counts, apart from verdicts, levels and areas. One filter chooses among them.
import type { Cause } from "../causes";
import { type Content, markup } from "../markup";
import { stagesIn } from "../ranking/scores";
import type { Results, ScenarioResult } from "../results";
import { clip, groupBy } from "../text";
import { type Unlock, unlocksOf } from "../unlocks";
import { filter, options } from "./filters";

const MAX_LABEL_LENGTH = 70;

export interface Selection {
  /** The value of the filter `among`. */
  key: string;
  heading: string;
  label: string;
  ids: string[];
}

export const HTTP_KEY = "http";
export const stageKey = (name: string): string => `stage-${encodeURIComponent(name)}`;
export const causeKey = (index: number): string => `cause-${index + 1}`;

/** A group of capabilities may have the name of one of them. */
export type UnlockKind = "group" | "capability";
export const unlockKeys = (kind: UnlockKind, name: string): { alone: string; withOthers: string } => ({
  alone: `lacks-only-${kind}-${encodeURIComponent(name)}`,
  withOthers: `lacks-also-${kind}-${encodeURIComponent(name)}`,
});

const idsOf = (scenarios: ScenarioResult[]): string[] => scenarios.map(({ id }) => id);

function ofUnlock(kind: UnlockKind, heading: string, { name, ids }: Unlock): Selection[] {
  const keys = unlockKeys(kind, name);
  return [
    { key: keys.alone, heading, label: `Lacks only ${name}`, ids: ids.alone },
    { key: keys.withOthers, heading, label: `Lacks ${name} and more`, ids: ids.withOthers },
  ];
}

export function selectionsOf(results: Results, causes: Cause[]): Selection[] {
  const ofHttp = results.scenarios.filter(({ tags }) => tags.includes("@http"));
  const unlocks = unlocksOf(results.scenarios);
  return [
    { key: HTTP_KEY, heading: "Tags", label: "Tagged @http", ids: idsOf(ofHttp) },
    ...stagesIn(results).map(({ name, scenarios }) => ({
      key: stageKey(name),
      heading: "Stages",
      label: `Stage ${name}`,
      ids: idsOf(scenarios),
    })),
    ...causes.map(({ title, scenarios }, index) => ({
      key: causeKey(index),
      heading: "Causes",
      label: title,
      ids: idsOf(scenarios),
    })),
    ...unlocks.flatMap((group) => ofUnlock("group", "Missing groups of capabilities", group)),
    ...unlocks.flatMap(({ capabilities }) =>
      capabilities.flatMap((one) => ofUnlock("capability", "Missing capabilities", one)),
    ),
  ].filter(({ ids }) => ids.length > 0);
}

/** For each scenario's id, the keys of the selections that have it. */
export function keysById(selections: Selection[]): Map<string, string[]> {
  const keys = new Map<string, string[]>();
  for (const { key, ids } of selections) for (const id of ids) keys.set(id, [...(keys.get(id) ?? []), key]);
  return keys;
}

export function selectionFilter(selections: Selection[]): Content {
  const sections = groupBy(selections, ({ heading }) => heading).map(
    (group) =>
      markup`<optgroup label="${group[0].heading}">${options(group.map(({ key, label }) => [key, clip(label, MAX_LABEL_LENGTH)]))}</optgroup>`,
  );
  return (
    sections.length > 0 && filter("among", "Stage, cause or capability", [["", "Any stage or cause"]], "", sections)
  );
}
