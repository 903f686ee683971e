import pc from "picocolors";
import type { Exchange } from "../../protocol";
import { attributionOf } from "../causes/attribution";
import { rerunAlone } from "../commands";
import { changeOf, PIN_BROKEN } from "../findings";
import { describeTry, explainTries } from "../remarks";
import type { Gate, Problem, ScenarioResult, Try } from "../results";
import { sideBySide } from "../sequence/side-by-side";
import { clip, cutTo, indent, oneLine, plural, printable } from "../text";

const MAX_VALUE_LENGTH = 600;

/** The most lines that each part of a failure may take. */
interface Extent {
  exchanges: number;
  message: number;
  sequence: number;
}

const WHOLE: Extent = { exchanges: Infinity, message: Infinity, sequence: Infinity };
const BRIEF: Extent = { exchanges: 4, message: 4, sequence: 10 };
const ROWS_BEFORE_DIFFERENCE = 2;

/** Where there is no room for all rows, it shows those around the first difference. */
function describeSequence({ expected, actual }: NonNullable<Problem["sequence"]>, room: number): string[] {
  const [heading = "", ...rows] = sideBySide(expected, actual);
  if (rows.length <= room) return [heading, ...rows];
  const differing = rows.findIndex((_, index) => expected[index] !== actual[index]);
  const skipped = differing - ROWS_BEFORE_DIFFERENCE;
  return [heading, ...cutTo(skipped > 1 ? [`… ${skipped} lines that agree`, ...rows.slice(skipped)] : rows, room)];
}

/** The last request is most often the one that went wrong. */
function describeExchanges(exchanges: Exchange[], room: number): string[] {
  const described = exchanges.map(describeExchange);
  if (described.flat().length <= room) return described.flat();
  const earlier = exchanges.length > 1 ? [`… ${plural(exchanges.length - 1, "earlier request")}`] : [];
  return cutTo([...earlier, ...(described.at(-1) ?? [])], room);
}

function describeExchange({ request, response }: Exchange): string[] {
  const headers = request.headers.filter(([name]) => !name.startsWith("x-tck-")).map((header) => header.join(": "));
  const line = `${request.method} ${clip(request.path, MAX_VALUE_LENGTH)} → ${response?.status ?? "no response"}`;
  return [line, ...indent(headers.map((header) => clip(header, MAX_VALUE_LENGTH)))];
}

type Outcome = Omit<Try, "besideOthers" | "times">;

function describeProblem({ problem, events, verdict }: Outcome, extent: Extent): string[] {
  if (!problem) return [];
  const { step, message, expected, actual, sequence } = problem;
  const heading = [...(step ? [`At: ${step}`] : []), ...cutTo(message.split("\n"), extent.message)];
  if (verdict !== "failed") return heading;
  if (sequence) return [...heading, ...describeSequence(sequence, extent.sequence)];
  const values =
    expected === undefined ? [] : [`expected  ${expected}`, `got       ${clip(actual ?? "", MAX_VALUE_LENGTH)}`];
  const calls = events.filter(({ call }) => call !== "observe").map(({ actor, call }) => `${actor} ${call}`);
  return [...heading, ...indent(values), `Calls: ${calls.join(", ") || "none"}`];
}

const describeOutcome = (outcome: Outcome, extent: Extent): string[] => [
  ...describeExchanges(outcome.exchanges, extent.exchanges),
  ...describeProblem(outcome, extent),
];

/** Why a scenario did not pass, or how each of its tries went. */
export function describeProblems(scenario: ScenarioResult, extent = WHOLE): string[] {
  if (!scenario.tries) return describeProblem(scenario, extent);
  return [
    explainTries(scenario),
    ...scenario.tries.flatMap((one) => [describeTry(one), ...indent(describeOutcome(one, extent))]),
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

const detailsIn = (extent: Extent, scenario: ScenarioResult, { command, gate }: RunOfFailure): string[] => [
  ...(scenario.tries ? describeProblems(scenario, extent) : describeOutcome(scenario, extent)),
  ...describeChange(scenario, gate),
  ...[attributionOf(scenario)].flatMap((cause) => (cause ? `${cause}.` : [])),
  `Run it alone: ${rerunAlone(command, scenario)}`,
];

/** What went wrong in a scenario, without the line that names it. */
export const failureDetails = (scenario: ScenarioResult, run: RunOfFailure): string[] =>
  detailsIn(WHOLE, scenario, run);

function laidOut({ id, name, file, line }: ScenarioResult, details: string[], colour: boolean): string[] {
  const { bold, dim, red } = pc.createColors(colour);
  const place = printable(oneLine(`${file}:${line}`));
  return [
    `${red(bold(printable(oneLine(id))))}  ${bold(printable(oneLine(name)))}    ${dim(place)}`,
    ...indent(details),
  ];
}

const linesOf = (details: string[]): string[] => printable(details.join("\n")).split("\n");

/** One scenario that failed or broke. */
export const formatFailure = (scenario: ScenarioResult, run: RunOfFailure, colour = false): string =>
  [...laidOut(scenario, linesOf(failureDetails(scenario, run)), colour), ""].join("\n");

/** The same in at most `room` lines, which must be two or more. */
export function failureWithin(room: number, scenario: ScenarioResult, run: RunOfFailure, colour: boolean): string[] {
  const whole = linesOf(failureDetails(scenario, run));
  const details = whole.length < room ? whole : linesOf(detailsIn(BRIEF, scenario, run));
  return laidOut(scenario, cutTo(details, room - 1, 1), colour);
}
