import type { ScenarioResult } from "../results";
import { asLabel, type Message, type Sequence } from "./model";
import { align } from "./side-by-side";

interface Lines {
  expected: string[];
  actual: string[];
}

/** A scenario that fails on its status, say, never gets to its table of calls, which still shows where it went astray. */
function uncheckedCalls({ steps, events, problem }: ScenarioResult): Lines | undefined {
  const rest = steps.slice(problem?.stepIndex ?? steps.length);
  const index = rest.findIndex(({ text }) => text === "the calls are exactly:");
  const table = rest[index]?.table;
  if (!table || rest.slice(0, index).some(({ keyword }) => keyword === "When")) return undefined;
  const hasHeading = table[0]?.[0] === "actor";
  if (hasHeading && table[0]?.[1] !== "call") return undefined;
  return {
    expected: table.slice(hasHeading ? 1 : 0).map(([actor, call]) => `${actor} ${call}`),
    actual: events.filter(({ call }) => call !== "observe").map(({ actor, call }) => `${actor} ${call}`),
  };
}

/** The expected calls or notes and the actual ones, level with each other, if a failed scenario has a table of them. */
export function comparisonOf(scenario: ScenarioResult): { expected: Sequence; actual: Sequence } | undefined {
  const { problem, steps, events, verdict } = scenario;
  const hasTable = !!steps[problem?.stepIndex ?? -1]?.table;
  const lines = problem?.sequence && hasTable ? problem.sequence : uncheckedCalls(scenario);
  if (!lines || verdict !== "failed") return undefined;

  // Each line starts with its actor, whose name may have spaces.
  const inTables = steps.flatMap(({ table = [] }) => table.map(([first = ""]) => first));
  const known = [...inTables, ...events.map(({ actor }) => actor)].sort((one, other) => other.length - one.length);
  const actorOf = (line: string): string => known.find((actor) => `${line} `.startsWith(`${actor} `)) ?? "";
  const actors = [...new Set([...lines.expected, ...lines.actual].map(actorOf))];
  const toMessage = (line: string | undefined, other: string | undefined): Message | undefined => {
    if (line === undefined) return undefined;
    const to = 1 + actors.indexOf(actorOf(line));
    const label = asLabel(line.slice(actorOf(line).length));
    const differs = line !== other;
    return / =( |$)/.test(label)
      ? { kind: "note", from: to, to, label, differs }
      : { kind: "call", from: 0, to, label, differs };
  };
  const pairs = align(lines.expected, lines.actual);
  const lifelines = ["framework", ...actors.map(asLabel)];
  return {
    expected: { lifelines, rows: pairs.map(([left, right]) => toMessage(left, right)) },
    actual: { lifelines, rows: pairs.map(([left, right]) => toMessage(right, left)) },
  };
}
