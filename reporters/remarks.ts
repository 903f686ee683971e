// What a run met that changes no verdict. Every report says it, so that nothing is passed over in silence.
import type { Results, ScenarioResult, Try } from "./results";
import { clip, listSome, oneLine, plural } from "./text";

const MAX_UNKNOWN_CAPABILITIES = 20;
const MAX_NAME_LENGTH = 100;

export const describeUnknownCapability = ({ name, nearest }: { name: string; nearest: string }): string =>
  `The adapter declares ${JSON.stringify(clip(name, MAX_NAME_LENGTH))}, which is no capability of this kit, and so unlocks nothing. The nearest is ${oneLine(nearest)}.`;

export function remarksOn(
  { scenarios, unknownCapabilities: unknown = [], notRun, repeat }: Results,
  mostUnknown = MAX_UNKNOWN_CAPABILITIES,
): string[] {
  const late = scenarios.filter(({ lateBesideOthers }) => lateBesideOthers).map(({ id }) => id);
  const resent = scenarios.reduce((sum, { resent = 0 }) => sum + resent, 0);
  const unlisted = unknown.length - mostUnknown;
  return [
    ...unknown.slice(0, mostUnknown).map(describeUnknownCapability),
    unlisted > 0 && `${unlisted} more unknown capabilities are in results.json.`,
    late.length > 0 &&
      `${plural(late.length, "scenario")} passed a time limit beside others and not alone, so the verdict alone counts: ${listSome(late)}. A lower --parallel or a higher --timeout avoids that.`,
    resent > 0 &&
      `${plural(resent, "request")} went again on a new connection, as a kept one was closed before any byte of the response.`,
    repeat && `Each scenario was played ${repeat} times.`,
    notRun && `--fail-fast stopped the run, and left out ${plural(notRun, "scenario")}.`,
  ].filter((line) => typeof line === "string");
}

export const describeTry = ({ verdict, besideOthers, times }: Try): string =>
  `${besideOthers ? "Beside other scenarios" : "Alone"}: ${verdict}${times > 1 ? `, ${times} times` : ""}`;

/** Whether every try that ended like the one that counts had other scenarios beside it, and some try had none. */
export function isDueToOverlap({ tries = [] }: ScenarioResult): boolean {
  const alone = tries.filter(({ besideOthers }) => !besideOthers);
  return alone.length > 0 && alone.every(({ verdict }) => verdict !== tries[0]?.verdict);
}

/** Why a scenario shows several tries. */
export function explainTries(scenario: ScenarioResult): string {
  if (!scenario.unsteady) return "Its tries went wrong in different ways.";
  return isDueToOverlap(scenario)
    ? "Unsteady: it went wrong beside other scenarios, and not alone. Either the framework or the adapter's claim of concurrency is at fault."
    : "Unsteady: its tries had different verdicts. Either the framework or the adapter is at fault.";
}
