import pc from "picocolors";
import type { Exchange } from "../../protocol";
import { changeOf, PIN_BROKEN, rerunAlone } from "../findings";
import { describeTry, explainTries } from "../remarks";
import type { Gate, ScenarioResult, Try } from "../results";
import { sideBySide } from "../sequence/side-by-side";
import { clip, indent, oneLine, printable } from "../text";

const MAX_VALUE_LENGTH = 600;

function describeExchange({ request, response }: Exchange): string[] {
  const headers = request.headers.filter(([name]) => !name.startsWith("x-tck-")).map((header) => header.join(": "));
  return [`${request.method} ${request.path} → ${response?.status ?? "no response"}`, ...indent(headers)];
}

type Outcome = Omit<Try, "besideOthers" | "times">;

function describeProblem({ problem, events, verdict }: Outcome): string[] {
  if (!problem) return [];
  const { step, message, expected, actual, sequence } = problem;
  const heading = [...(step ? [`At: ${step}`] : []), ...message.split("\n")];
  if (verdict !== "failed") return heading;
  if (sequence) return [...heading, ...sideBySide(sequence.expected, sequence.actual)];
  const values =
    expected === undefined ? [] : [`expected  ${expected}`, `got       ${clip(actual ?? "", MAX_VALUE_LENGTH)}`];
  const calls = events.filter(({ call }) => call !== "observe").map(({ actor, call }) => `${actor} ${call}`);
  return [...heading, ...indent(values), `Calls: ${calls.join(", ") || "none"}`];
}

const describeOutcome = (outcome: Outcome): string[] => [
  ...outcome.exchanges.flatMap(describeExchange),
  ...describeProblem(outcome),
];

/** Why a scenario did not pass, or how each of its tries went. */
export function describeProblems(scenario: ScenarioResult): string[] {
  if (!scenario.tries) return describeProblem(scenario);
  return [
    explainTries(scenario),
    ...scenario.tries.flatMap((one) => [describeTry(one), ...indent(describeOutcome(one))]),
  ];
}

function describeChange(scenario: ScenarioResult, gate?: Gate): string[] {
  const change = gate && changeOf(scenario, gate);
  if (!change) return [];
  const ways = [...change.pinned.map((way) => `pinned  ${way}`), ...change.now.map((way) => `now     ${way}`)];
  return [PIN_BROKEN, ...indent(ways)];
}

export interface RunOfFailure {
  /** The command, less `--only`, that runs a scenario again. */
  command: string;
  gate?: Gate;
}

/** What went wrong in a scenario, without the line that names it. */
export const failureDetails = (scenario: ScenarioResult, { command, gate }: RunOfFailure): string[] => [
  ...(scenario.tries ? describeProblems(scenario) : describeOutcome(scenario)),
  ...describeChange(scenario, gate),
  `Run it alone: ${rerunAlone(command, scenario)}`,
];

/** One scenario that failed or broke. */
export function formatFailure(scenario: ScenarioResult, run: RunOfFailure, colour = false): string {
  const { bold, dim, red } = pc.createColors(colour);
  const { id, name, file, line } = scenario;
  const heading = `${red(bold(printable(id)))}  ${bold(printable(oneLine(name)))}    ${dim(printable(`${file}:${line}`))}`;
  const details = printable(failureDetails(scenario, run).join("\n")).split("\n");
  return [heading, ...indent(details), ""].join("\n");
}
