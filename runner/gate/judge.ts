import { addedIn, type Gate, type ScenarioResult } from "../../reporters";
import { type Baseline, entriesOf } from "./baseline-format";

/** Scenarios are added only in minor and major releases, so the patch number does not count. */
export function isLaterKit(version: string, than: string): boolean {
  const [major = 0, minor = 0] = version.split(".").map((part) => Number.parseInt(part, 10));
  const [otherMajor = 0, otherMinor = 0] = than.split(".").map((part) => Number.parseInt(part, 10));
  return major > otherMajor || (major === otherMajor && minor > otherMinor);
}

/** What the gate looks at in a run. */
export interface Outcome {
  scenarios: ScenarioResult[];
  capabilities: string[];
  strict: boolean;
}

export const failuresOf = ({ scenarios, strict }: Outcome): ScenarioResult[] =>
  scenarios.filter(({ verdict }) => verdict === "failed" || (strict && verdict === "unsupported"));

export function judgeGate(outcome: Outcome, known?: { path: string; baseline?: Baseline }): Gate {
  const baseline = known?.baseline;
  const listed = new Map((baseline ? entriesOf(baseline) : []).map((entry) => [entry.id, entry]));
  const ids = (scenarios: ScenarioResult[]): string[] => scenarios.map(({ id }) => id);
  const isNewer = (scenario: ScenarioResult): boolean =>
    !!baseline && isLaterKit(addedIn(scenario), baseline.kitVersion);
  const failures = failuresOf(outcome);
  const unlisted = failures.filter(({ id }) => !listed.has(id));
  const passed = outcome.scenarios.filter(({ verdict }) => verdict === "passed");
  return {
    strict: outcome.strict,
    baseline: baseline && { file: known.path, kitVersion: baseline.kitVersion },
    newFailures: ids(unlisted.filter((scenario) => !isNewer(scenario))),
    newerThanBaseline: ids(unlisted.filter(isNewer)),
    nowPassing: ids(passed.filter(({ id }) => listed.get(id)?.flaky === false)),
    lostCapabilities: baseline?.capabilities.filter((name) => !outcome.capabilities.includes(name)) ?? [],
    tolerated: ids(failures.filter(({ id }) => listed.has(id))),
  };
}
