// What a run means, in words that every kind of report shares.
import { type Gate, gateHolds, type Results, type ScenarioResult, type Summary, whyNoVerdict } from "./results";
import { plural } from "./text";

export const describeCounts = ({ passed, failed, unsupported, error }: Summary): string =>
  `${passed} passed, ${failed} failed, ${unsupported} unsupported, ${error} in error`;

/** Where a scenario stands with the gate. The first three fail it. */
export const STANDINGS = {
  newFailures: "new failure",
  newerThanBaseline: "newer than the baseline",
  nowPassing: "passes, but is in the baseline",
  tolerated: "in the baseline",
  unjudged: "added or revised since the baseline",
} as const;
export type Standing = keyof typeof STANDINGS;

export const failsGate = (standing: Standing | undefined): boolean =>
  !!standing && standing !== "tolerated" && standing !== "unjudged";

/** Each report asks about every scenario. */
const standingsByGate = new WeakMap<Gate, Map<string, Standing>>();

export function standingOf({ id }: ScenarioResult, { gate }: Results): Standing | undefined {
  let standings = standingsByGate.get(gate);
  if (!standings) {
    const names = (Object.keys(STANDINGS) as Standing[]).toReversed();
    standings = new Map(
      names.flatMap((standing) => (gate[standing] ?? []).map((listed) => [listed, standing] as const)),
    );
    standingsByGate.set(gate, standings);
  }
  return standings.get(id);
}

export const standingAs = (standing: Standing, results: Results): ScenarioResult[] =>
  results.scenarios.filter((scenario) => standingOf(scenario, results) === standing);

/** Scenarios that fail the gate because the baseline does not know them as unsupported. */
export function newlyUnsupported(results: Results): string[] {
  const { knowsUnsupported = "none" } = results.gate;
  const failures = knowsUnsupported === "none" ? [] : standingAs("newFailures", results);
  return failures.filter(({ verdict }) => verdict === "unsupported").map(({ id }) => id);
}

type Change = NonNullable<Gate["changed"]>[number];
const changesByGate = new WeakMap<Gate, Map<string, Change>>();

/** How the baseline has a scenario fail, and how it fails now, if those differ. */
export function changeOf({ id }: ScenarioResult, gate: Gate): Change | undefined {
  if (!changesByGate.has(gate)) changesByGate.set(gate, new Map(gate.changed?.map((change) => [change.id, change])));
  return changesByGate.get(gate)?.get(id);
}

export const PIN_BROKEN = "It is known to fail, but not in this way.";

/** Unsteady scenarios that fail the gate, and would not if the baseline had them as flaky. */
export const unsteadyFailures = (results: Results): string[] =>
  standingAs("newFailures", results)
    .filter((scenario) => scenario.unsteady && !changeOf(scenario, results.gate))
    .map(({ id }) => id);

export function describeGate(results: Results): string {
  const { gate, shard } = results;
  if (whyNoVerdict(results)) return "There is no verdict.";
  const subject = shard ? `For shard ${shard.index}/${shard.total}, the gate` : "The gate";
  const tolerated =
    gate.tolerated.length > 0 ? ` The baseline tolerates ${plural(gate.tolerated.length, "failure")}.` : "";
  if (gateHolds(gate)) return `${subject} holds.${tolerated}`;
  const slid = newlyUnsupported(results).length;
  const changed = gate.changed?.length ?? 0;
  const unsteady = unsteadyFailures(results).length;
  const reasons: [number, (count: number) => string][] = [
    [
      gate.newFailures.length - slid - changed - unsteady,
      (count) => plural(count, gate.baseline ? "new failure" : "failure"),
    ],
    [unsteady, (count) => plural(count, "unsteady failure")],
    [changed, (count) => `${plural(count, "known failure")} changed`],
    [slid, (count) => `${plural(count, "scenario")} newly unsupported`],
    [gate.newerThanBaseline.length, (count) => `${plural(count, "failure")} newer than the baseline`],
    [gate.nowPassing.length, (count) => `${plural(count, "listed scenario")} now passing`],
    [gate.lostCapabilities.length, (count) => `${count} of the baseline's capabilities lost`],
  ];
  const found = reasons.flatMap(([count, describe]) => (count > 0 ? describe(count) : []));
  return `${subject} fails: ${found.join(", ")}.${tolerated}`;
}

/** An adapter that forgets to record looks just like a framework that calls nothing. */
export function suspicionOf({ scenarios }: Results): string | undefined {
  const missedCalls = scenarios.some(({ problem }) => problem?.sequence?.expected.length);
  if (!missedCalls || scenarios.some(({ events }) => events.length > 0)) return undefined;
  return "No call was recorded in the whole run. Check that the adapter records calls before you suspect the framework.";
}
