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
}

export type GroupUnlock = Unlock & CapabilityGroup & { capabilities: Unlock[] };

/** `lacking` has a list of names for each scenario. */
function unlocksIn(lacking: string[][]): Unlock[] {
  const needs = lacking.flatMap((names) => {
    const distinct = [...new Set(names)];
    return distinct.map((name) => ({ name, isAlone: distinct.length === 1 }));
  });
  return groupBy(needs, ({ name }) => name)
    .map((group) => {
      const alone = group.filter(({ isAlone }) => isAlone).length;
      return { name: group[0].name, alone, withOthers: group.length - alone };
    })
    .sort((one, other) => other.alone - one.alone || other.withOthers - one.withOthers);
}

/** The missing capabilities in their groups. Of both, the most rewarding come first. */
export function unlocksOf(scenarios: ScenarioResult[]): GroupUnlock[] {
  const lacking = scenarios.map(({ problem }) => problem?.missingCapabilities ?? []);
  const groups = groupBy(unlocksIn(lacking), ({ name }) => groupOf(name).name);
  const byName = new Map(groups.map((group) => [groupOf(group[0].name).name, group]));
  return unlocksIn(lacking.map((names) => names.map((name) => groupOf(name).name))).flatMap((unlock) => {
    const capabilities = byName.get(unlock.name);
    return capabilities ? { ...groupOf(capabilities[0].name), ...unlock, capabilities } : [];
  });
}
