// What a run means, in words that every kind of report shares.
import { addedIn, gateHolds, type Results, type ScenarioResult, type Summary, whyNoVerdict } from "./results";
import { commandLine, oneLine, plural } from "./text";

type Subject = Pick<Results, "implementation" | "profile">;

export const describeSubject = ({ implementation: { name, version }, profile }: Subject): string =>
  oneLine(`${name} ${version}, profile ${profile}`);

/** A name for a run's files, whatever its adapter calls itself. */
export const slugOf = ({ implementation, profile }: Subject): string =>
  `${implementation.name.slice(0, 60)}-${profile}`.replace(/[^\w.-]+/g, "-").replace(/^[.-]+/, "");

export const describeCounts = ({ passed, failed, unsupported, error }: Summary): string =>
  `${passed} passed, ${failed} failed, ${unsupported} unsupported, ${error} in error`;

export const rerunAlone = (command: string, id: string): string => `${command} ${commandLine(["--only", id])}`;

/** Where a scenario stands with the gate. The first three fail it. */
export const STANDINGS = {
  newFailures: "new failure",
  newerThanBaseline: "newer than the baseline",
  nowPassing: "passes, but is in the baseline",
  tolerated: "in the baseline",
} as const;
export type Standing = keyof typeof STANDINGS;

export const standingOf = ({ id }: ScenarioResult, { gate }: Results): Standing | undefined =>
  (Object.keys(STANDINGS) as Standing[]).find((standing) => gate[standing].includes(id));

export const standingAs = (standing: Standing, { scenarios, gate }: Results): ScenarioResult[] =>
  scenarios.filter(({ id }) => gate[standing].includes(id));

export function describeGate(results: Results): string {
  const { gate, shard } = results;
  if (whyNoVerdict(results)) return "There is no verdict.";
  const subject = shard ? `For shard ${shard.index}/${shard.total}, the gate` : "The gate";
  const tolerated =
    gate.tolerated.length > 0 ? ` The baseline tolerates ${plural(gate.tolerated.length, "failure")}.` : "";
  if (gateHolds(gate)) return `${subject} holds.${tolerated}`;
  const reasons: [string[], string][] = [
    [gate.newFailures, plural(gate.newFailures.length, gate.baseline ? "new failure" : "failure")],
    [gate.newerThanBaseline, `${plural(gate.newerThanBaseline.length, "failure")} newer than the baseline`],
    [gate.nowPassing, `${plural(gate.nowPassing.length, "listed scenario")} now passing`],
    [gate.lostCapabilities, `${gate.lostCapabilities.length} of the baseline's capabilities lost`],
  ];
  const found = reasons.flatMap(([ids, reason]) => (ids.length > 0 ? reason : []));
  return `${subject} fails: ${found.join(", ")}.${tolerated}`;
}

function updateCommand({ command, gate }: Results, selection: string[] = []): string {
  const baseline = ["--baseline", gate.baseline?.file ?? "baseline.txt", "--update-baseline"];
  return `${command} ${commandLine([...selection, ...(gate.strict ? ["--strict"] : []), ...baseline])}`;
}

/** Accepts the failures that came with an upgrade of the kit, and no failure of an older scenario along with them. */
function acceptNewerCommand(results: Results): string {
  const { gate, shard, partial } = results;
  if (gate.newFailures.length === 0 && !shard && !partial) return updateCommand(results);
  const releases = new Set(standingAs("newerThanBaseline", results).map(addedIn));
  return updateCommand(results, ["--tags", [...releases].map((release) => `@added-${release}`).join(" or ")]);
}

export interface Advice {
  text: string;
  command: string;
}

/** What to do about the ways of failing the gate that need no change to the implementation. */
export function adviceOn(results: Results): Advice[] {
  const { newerThanBaseline, nowPassing, lostCapabilities, baseline } = results.gate;
  if (!baseline || whyNoVerdict(results)) return [];
  const advice: Advice[] = [];
  if (newerThanBaseline.length > 0) {
    const text = `Added to the kit since the baseline's ${baseline.kitVersion}: ${newerThanBaseline.join(", ")}. To accept these failures:`;
    advice.push({ text, command: acceptNewerCommand(results) });
  }
  if (nowPassing.length > 0) {
    const text = `In the baseline, but now passing: ${nowPassing.join(", ")}. Take them out of ${baseline.file}, or run:`;
    advice.push({ text, command: updateCommand(results) });
  }
  if (lostCapabilities.length > 0) {
    const text = `The adapter no longer declares ${lostCapabilities.join(", ")}. If that is meant, run:`;
    advice.push({ text, command: updateCommand(results) });
  }
  return advice;
}

export interface Unlock {
  capability: string;
  /** Unsupported scenarios that lack only this capability. */
  alone: number;
  /** Those that lack others as well. */
  withOthers: number;
}

/** The missing capabilities, the most rewarding first. */
export function unlocksOf(scenarios: ScenarioResult[]): Unlock[] {
  const lacking = scenarios.map(({ problem }) => problem?.missingCapabilities ?? []);
  return [...new Set(lacking.flat())]
    .map((capability) => {
      const needing = lacking.filter((missing) => missing.includes(capability));
      const alone = needing.filter(({ length }) => length === 1).length;
      return { capability, alone, withOthers: needing.length - alone };
    })
    .sort((one, other) => other.alone - one.alone || other.withOthers - one.withOthers);
}

/** An adapter that forgets to record looks just like a framework that calls nothing. */
export function suspicionOf({ scenarios }: Results): string | undefined {
  const missedCalls = scenarios.some(({ problem }) => problem?.sequence?.expected.length);
  if (!missedCalls || scenarios.some(({ events }) => events.length > 0)) return undefined;
  return "No call was recorded in the whole run. Check that the adapter records calls before you suspect the framework.";
}
