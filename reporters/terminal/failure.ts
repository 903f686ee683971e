import pc from "picocolors";
import type { Exchange } from "../../protocol";
import { rerunAlone } from "../findings";
import type { ScenarioResult } from "../results";
import { sideBySide } from "../sequence/side-by-side";
import { clip, indent, oneLine, printable } from "../text";

const MAX_VALUE_LENGTH = 600;

function describeExchange({ request, response }: Exchange): string[] {
  const headers = request.headers.filter(([name]) => !name.startsWith("x-tck-")).map((header) => header.join(": "));
  return [`${request.method} ${request.path} → ${response?.status ?? "no response"}`, ...indent(headers)];
}

export function describeProblem({ problem, events, verdict }: ScenarioResult): string[] {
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

/** What went wrong in a scenario, without the line that names it. `rerun` is the command, less `--only`. */
export const failureDetails = (scenario: ScenarioResult, rerun: string): string[] => [
  ...scenario.exchanges.flatMap(describeExchange),
  ...describeProblem(scenario),
  `Run it alone: ${rerunAlone(rerun, scenario.id)}`,
];

/** One scenario that failed or broke. `rerun` is the command, less `--only`, that runs it again. */
export function formatFailure(scenario: ScenarioResult, rerun: string, colour = false): string {
  const { bold, dim, red } = pc.createColors(colour);
  const { id, name, file, line } = scenario;
  const heading = `${red(bold(printable(id)))}  ${bold(printable(oneLine(name)))}    ${dim(printable(`${file}:${line}`))}`;
  const details = printable(failureDetails(scenario, rerun).join("\n")).split("\n");
  return [heading, ...indent(details), ""].join("\n");
}
