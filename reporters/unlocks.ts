import { type CapabilityGroup, groupOf } from "./capability-groups";
import type { ScenarioResult } from "./results";
import { groupBy } from "./text";

/** What declaring a capability, or all that are missing of a group, would do. */
export interface Unlock {
  name: string;
  /** Unsupported scenarios that lack nothing else. */
  alone: number;
  /** Those that lack others as well. */
  withOthers: number;
  /** The scenarios behind those two counts. */
  ids: { alone: string[]; withOthers: string[] };
}

export type GroupUnlock = Unlock & CapabilityGroup & { capabilities: Unlock[] };

/** `nameOf` gives the name under which a missing capability counts. */
function unlocksIn(scenarios: ScenarioResult[], nameOf: (capability: string) => string): Unlock[] {
  const needs = scenarios.flatMap(({ id, problem }) => {
    const distinct = [...new Set(problem?.missingCapabilities?.map(nameOf))];
    return distinct.map((name) => ({ id, name, isAlone: distinct.length === 1 }));
  });
  return groupBy(needs, ({ name }) => name)
    .map((group) => {
      const alone = group.flatMap(({ id, isAlone }) => (isAlone ? id : []));
      const withOthers = group.flatMap(({ id, isAlone }) => (isAlone ? [] : id));
      return { name: group[0].name, alone: alone.length, withOthers: withOthers.length, ids: { alone, withOthers } };
    })
    .sort((one, other) => other.alone - one.alone || other.withOthers - one.withOthers);
}

/** The missing capabilities in their groups. Of both, the most rewarding come first. */
export function unlocksOf(scenarios: ScenarioResult[]): GroupUnlock[] {
  const each = unlocksIn(scenarios, (name) => name);
  const groups = groupBy(each, ({ name }) => groupOf(name).name);
  const byName = new Map(groups.map((group) => [groupOf(group[0].name).name, group]));
  return unlocksIn(scenarios, (name) => groupOf(name).name).flatMap((unlock) => {
    const capabilities = byName.get(unlock.name);
    return capabilities ? { ...groupOf(capabilities[0].name), ...unlock, capabilities } : [];
  });
}
