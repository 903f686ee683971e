import { changeOf } from "../findings";
import { LEVELS } from "../ranking/levels";
import type { Gate, ScenarioResult } from "../results";
import { groupBy } from "../text";
import { attributionOf } from "./attribution";
import { diagnose } from "./diagnosis";
import { TITLES } from "./titles";

export { diagnose } from "./diagnosis";
export { isCauseTitle } from "./titles";

/** One thing that went wrong, with all the scenarios in which it did. */
export interface Cause {
  title: string;
  /** Where the title is what --attribute found: how its scenarios fail, the commonest way first, each with its count. */
  symptoms: string[];
  /** In the order of the run. */
  scenarios: ScenarioResult[];
  /** Their rules, by id or else by name, and first the one with the most of them. */
  rules: string[];
  /** The one to look at first. */
  smallest: ScenarioResult;
}

const inOrder = new Intl.Collator("en", { numeric: true }).compare;
const rankOf = ({ level = "standard" }: ScenarioResult): number => LEVELS.indexOf(level);
const rowsIn = ({ steps }: ScenarioResult): number => steps.reduce((sum, { table = [] }) => sum + table.length, 0);

const bySize = (one: ScenarioResult, other: ScenarioResult): number =>
  rankOf(one) - rankOf(other) ||
  one.steps.length - other.steps.length ||
  rowsIn(one) - rowsIn(other) ||
  inOrder(one.id, other.id);

function rulesOf(scenarios: ScenarioResult[]): string[] {
  const names = scenarios.flatMap(({ rule }) => rule?.id ?? rule?.name ?? []);
  return groupBy(names, String)
    .sort((one, other) => other.length - one.length || inOrder(one[0], other[0]))
    .map(([name]) => name);
}

/** Sorts scenarios that did not pass, even unsupported ones, by cause. Only the gate knows of a broken pin. */
export function groupByCause(scenarios: ScenarioResult[], gate?: Gate): Cause[] {
  const symptomOf = (scenario: ScenarioResult): string =>
    gate && changeOf(scenario, gate) ? TITLES.pinBroken : diagnose(scenario);
  const diagnosed = scenarios.map((scenario) => ({ scenario, title: attributionOf(scenario) ?? symptomOf(scenario) }));
  // A header is the same one however it is spelt.
  const causes = groupBy(diagnosed, ({ title }) => title.toLowerCase()).map((group): Cause => {
    const members = group.map(({ scenario }) => scenario);
    const least = group.reduce((one, other) => (bySize(other.scenario, one.scenario) < 0 ? other : one));
    const symptoms = groupBy(members.filter(attributionOf).map(symptomOf), (title) => title.toLowerCase())
      .sort((one, other) => other.length - one.length)
      .map((alike) => `${alike[0]} (${alike.length})`);
    return { title: least.title, symptoms, scenarios: members, rules: rulesOf(members), smallest: least.scenario };
  });
  return causes.sort(
    (one, other) => other.scenarios.length - one.scenarios.length || bySize(one.smallest, other.smallest),
  );
}
