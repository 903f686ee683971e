// What a run tells the user about their baseline: what it can't see, and how to bring it up to date.
import { OUT_OF_THE_WAY, toPaste } from "./commands";
import { newlyUnsupported, standingAs, unsteadyFailures } from "./findings";
import { addedIn, type Results, type ScenarioResult, whyNoVerdict } from "./results";
import { listSome, plural } from "./text";

const SLIDE = "can't see a scenario that becomes unsupported, as by a 501";

function describeUnjudged(scenarios: ScenarioResult[], what: string): string | false {
  const failing = scenarios.filter(({ verdict }) => verdict === "failed").map(({ id }) => id);
  const which = failing.length > 0 ? ` Failing: ${listSome(failing)}.` : "";
  return (
    scenarios.length > 0 &&
    `The gate leaves out ${plural(scenarios.length, "scenario")} that the kit has ${what}, until --update-baseline.${which}`
  );
}

/** What the gate did not look at, in one line each. */
export function blindSpotsOf(results: Results): string[] {
  const { baseline, knowsUnsupported = "none" } = results.gate;
  if (!baseline) return [];
  const { file } = baseline;
  const unjudged = standingAs("unjudged", results);
  const revised = new Set(results.gate.revised);
  return [
    knowsUnsupported === "none" && `${file} has format 1, so it ${SLIDE}. --update-baseline adds that.`,
    knowsUnsupported === "some" && `Outside its "migrated:" lines, ${file} ${SLIDE}. --update-baseline adds that.`,
    describeUnjudged(
      unjudged.filter(({ id }) => !revised.has(id)),
      `gained since ${file}`,
    ),
    describeUnjudged(
      unjudged.filter(({ id }) => revised.has(id)),
      `revised since ${file}`,
    ),
    results.partial && !results.notRun && "This run is a selection, so the gate says nothing of the other scenarios.",
  ].filter((line) => typeof line === "string");
}

function updateCommand({ command, gate, repeat }: Results, selection: string[] = []): string {
  const baseline = ["--baseline", gate.baseline?.file ?? "baseline.txt", "--update-baseline"];
  const asBefore = [...(gate.strict ? ["--strict"] : []), ...(repeat ? ["--repeat", `${repeat}`] : [])];
  return toPaste(command, [...selection, ...asBefore, ...baseline, ...(selection.length > 0 ? OUT_OF_THE_WAY : [])]);
}

/** Accepts the failures that came with an upgrade of the kit, and no failure of an older scenario along with them. */
function acceptNewerCommand(results: Results): string {
  const { gate, shard, partial } = results;
  if (gate.newFailures.length === 0 && !shard && !partial) return updateCommand(results);
  const releases = new Set(standingAs("newerThanBaseline", results).map((scenario) => addedIn(scenario)));
  return updateCommand(results, ["--tags", [...releases].map((release) => `@added-${release}`).join(" or ")]);
}

export interface Advice {
  text: string;
  command: string;
}

/** What to do about the ways of failing the gate that need no change to the implementation. */
export function adviceOn(results: Results): Advice[] {
  const { newerThanBaseline, nowPassing, lostCapabilities, changed = [], baseline } = results.gate;
  if (!baseline || whyNoVerdict(results)) return [];
  const advice: Advice[] = [];
  const slid = newlyUnsupported(results);
  if (slid.length > 0) {
    const text = `Unsupported, but not in the baseline as that: ${listSome(slid)}. If that is meant, run:`;
    advice.push({ text, command: updateCommand(results) });
  }
  if (changed.length > 0) {
    const text = `Known to fail, but not in this way: ${listSome(changed.map(({ id }) => id))}. If that is meant, run:`;
    advice.push({ text, command: updateCommand(results) });
  }
  const unsteady = unsteadyFailures(results);
  if (unsteady.length > 0) {
    const text = `Unsteady: ${listSome(unsteady)}. To tolerate that, list each as "flaky" in ${baseline.file}, or run:`;
    advice.push({ text, command: updateCommand(results) });
  }
  if (newerThanBaseline.length > 0) {
    const text = `Added to the kit since the baseline's ${baseline.kitVersion}: ${listSome(newerThanBaseline)}. To accept these failures:`;
    advice.push({ text, command: acceptNewerCommand(results) });
  }
  if (nowPassing.length > 0) {
    const text = `In the baseline, but now passing: ${listSome(nowPassing)}. Take them out of ${baseline.file}, or run:`;
    advice.push({ text, command: updateCommand(results) });
  }
  if (lostCapabilities.length > 0) {
    const text = `The adapter no longer declares ${listSome(lostCapabilities)}. If that is meant, run:`;
    advice.push({ text, command: updateCommand(results) });
  }
  return advice;
}
