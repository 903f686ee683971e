// The causes of a run, in words that every kind of report shares.
import { standingAs } from "../findings";
import type { Results } from "../results";
import { clip, listSome, oneLine, plural } from "../text";
import { type Cause, groupByCause } from ".";

const MAX_NAMED_RULES = 3;
const MAX_RULE_LENGTH = 40;

export interface CauseOfRed extends Cause {
  /** Its scenarios came after the baseline, and so are accepted by a command of their own. */
  isNewer: boolean;
}

/** The causes of what fails the gate, or leaves the run without a verdict. */
export function causesOfRed(results: Results): CauseOfRed[] {
  const errors = results.scenarios.filter(({ verdict }) => verdict === "error");
  const unexpected = groupByCause([...errors, ...standingAs("newFailures", results)], results.gate);
  const newer = groupByCause(standingAs("newerThanBaseline", results), results.gate);
  return [
    ...unexpected.map((cause) => ({ ...cause, isNewer: false })),
    ...newer.map((cause) => ({ ...cause, isNewer: true })),
  ];
}

export const countScenarios = (causes: Cause[]): number =>
  causes.reduce((sum, { scenarios }) => sum + scenarios.length, 0);

export const describeCauses = (causes: Cause[]): string =>
  `${plural(causes.length, "cause")} of ${plural(countScenarios(causes), "failure")}`;

/** As in "12 scenarios in INT-2, INT-7". */
export function describeExtent({ scenarios, rules, isNewer }: CauseOfRed): string {
  const names = rules.map((rule) => clip(oneLine(rule), MAX_RULE_LENGTH));
  const where = rules.length > 0 ? ` in ${listSome(names, ", ", MAX_NAMED_RULES)}` : "";
  return `${plural(scenarios.length, "scenario")}${where}${isNewer ? ", newer than the baseline" : ""}`;
}

export const smallestFirst = ({ scenarios, smallest }: Cause): Cause["scenarios"] => [
  smallest,
  ...scenarios.filter((scenario) => scenario !== smallest),
];

/** An error leaves the run without a verdict, so it goes before larger causes. */
export function errorsFirst<T extends Cause>(causes: T[]): T[] {
  const isError = ({ smallest }: Cause): number => Number(smallest.verdict === "error");
  return causes.toSorted((one, other) => isError(other) - isError(one));
}
