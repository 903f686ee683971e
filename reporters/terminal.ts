import type { Exchange } from "../protocol";
import type { Results, ScenarioResult } from "./results";
import { sideBySide } from "./side-by-side";

const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

function describeExchange({ request, response }: Exchange): string[] {
  const headers = request.headers.filter(([name]) => !name.startsWith("x-tck-")).map((header) => header.join(": "));
  return [`${request.method} ${request.path} → ${response?.status ?? "no response"}`, ...indent(headers)];
}

function describeProblem({ problem, events }: ScenarioResult): string[] {
  if (!problem) return [];
  const { step, message, expected, actual, sequence } = problem;
  const heading = [...(step ? [`At: ${step}`] : []), ...message.split("\n")];
  if (sequence) return [...heading, ...sideBySide(sequence.expected, sequence.actual)];
  const values = expected === undefined ? [] : [`expected  ${expected}`, `got       ${actual}`];
  const calls = events.filter(({ call }) => call !== "observe").map(({ actor, call }) => `${actor} ${call}`);
  return [...heading, ...indent(values), `Calls: ${calls.join(", ") || "none"}`];
}

/** One scenario that failed or broke. `rerun` is the command, less `--only`, that runs it again. */
export function formatFailure(scenario: ScenarioResult, rerun: string): string {
  const { id, name, file, line, exchanges } = scenario;
  const only = /^[\w.-]+$/.test(id) ? id : `"${id}"`;
  const details = [
    ...exchanges.flatMap(describeExchange),
    ...describeProblem(scenario),
    `Run it alone: ${rerun} --only ${only}`,
  ];
  return [`${id}  ${name}    ${file}:${line}`, ...indent(details), ""].join("\n");
}

export function formatSummary({ implementation, profile, summary }: Results): string {
  const { passed, failed, unsupported, error } = summary;
  const counts = `${passed} passed, ${failed} failed, ${unsupported} unsupported, ${error} in error`;
  return `${implementation.name} ${implementation.version}, profile ${profile}: ${counts}`;
}
