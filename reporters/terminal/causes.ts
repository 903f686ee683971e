import pc from "picocolors";
import {
  type CauseOfRed,
  causesOfRed,
  countScenarios,
  describeCauses,
  describeExtent,
  errorsFirst,
  smallestFirst,
} from "../causes/of-a-run";
import type { Results, ScenarioResult } from "../results";
import { cutTo, indent, listSome, oneLine, plural, printable } from "../text";
import { failureWithin } from "./failure";

/** The most lines that one cause's scenario takes from the others. */
const MAX_SCENARIO_LINES = 22;
/** The first cause has its scenario in any case. */
const MIN_SCENARIO_LINES = 9;
const MAX_OTHER_IDS = 6;
const MAX_SYMPTOMS = 3;
/** How much of the room goes to causes that get a line each, before a further one gets its scenario. */
const SHARE_OF_LIST = 0.45;

/** Under --strict there may be hundreds of unsupported scenarios, about which a line says all. */
function scenarioLines(room: number, scenario: ScenarioResult, results: Results, colour: boolean): string[] {
  const { id, verdict, problem } = scenario;
  return verdict === "unsupported"
    ? [printable(oneLine(`${id}  is unsupported. ${problem?.message}`))]
    : failureWithin(room, scenario, results, colour);
}

function headingOf(cause: CauseOfRed, index: number, colour: boolean): string {
  const { bold, dim } = pc.createColors(colour);
  return `${bold(printable(`${index + 1}. ${cause.title}`))}  ${dim(printable(`(${describeExtent(cause)})`))}`;
}

const symptomLines = ({ symptoms }: CauseOfRed, most: number): string[] => indent(cutTo(symptoms, most)).map(printable);

/** Every failure in full under its cause, unless that would take more than `room` lines. */
function inFull(causes: CauseOfRed[], results: Results, room: number, colour: boolean): string[] | undefined {
  const lines = [pc.createColors(colour).bold(describeCauses(causes))];
  for (const [index, cause] of causes.entries()) {
    lines.push("", headingOf(cause, index, colour), ...symptomLines(cause, Infinity));
    for (const scenario of smallestFirst(cause)) {
      if (scenario !== cause.smallest && scenario.verdict !== "unsupported") lines.push("");
      for (const line of scenarioLines(Infinity, scenario, results, colour)) lines.push(line);
      if (lines.length > room) return undefined;
    }
  }
  return lines;
}

function othersOf(cause: CauseOfRed): string[] {
  const ids = smallestFirst(cause)
    .slice(1)
    .map(({ id }) => oneLine(id));
  return ids.length > 0 ? [printable(`Also: ${listSome(ids, ", ", MAX_OTHER_IDS)}`)] : [];
}

/** The causes that get their scenario, with its lines. */
function chooseScenarios(
  causes: CauseOfRed[],
  results: Results,
  room: number,
  colour: boolean,
): Map<CauseOfRed, string[]> {
  const chosen = new Map<CauseOfRed, string[]>();
  let left = room;
  for (const cause of errorsFirst(causes)) {
    const others = causes.length - chosen.size - 1;
    const [symptoms, also] = [symptomLines(cause, MAX_SYMPTOMS), othersOf(cause)];
    // A cause has a heading, and it and the list each have a blank line before them.
    const available = left - symptoms.length - also.length - 2;
    const forList = others > 0 ? 1 + Math.min(others, Math.ceil(room * SHARE_OF_LIST)) : 0;
    const isFirst = chosen.size === 0;
    const free = Math.max(available - forList, isFirst ? MIN_SCENARIO_LINES : 0);
    const most = others > 0 || !isFirst ? MAX_SCENARIO_LINES : free;
    const lines = scenarioLines(isFirst ? Math.min(most, free) : most, cause.smallest, results, colour);
    if (lines.length > free) break;
    chosen.set(cause, [...symptoms, ...lines, ...also]);
    left -= symptoms.length + lines.length + also.length + 2;
  }
  return chosen;
}

function inBrief(causes: CauseOfRed[], results: Results, room: number, colour: boolean): string[] {
  const { bold } = pc.createColors(colour);
  const chosen = chooseScenarios(causes, results, room - 1, colour);
  const numbered = causes.map((cause, index) => ({ cause, heading: headingOf(cause, index, colour) }));
  const shown = numbered.flatMap(({ cause, heading }) => {
    const lines = chosen.get(cause);
    return lines ? ["", heading, ...lines] : [];
  });
  const others = numbered.filter(({ cause }) => !chosen.has(cause));
  const forList = room - shown.length - 2;
  const listed = others.slice(0, others.length > forList ? Math.max(0, forList - 1) : forList);
  const counted = others.slice(listed.length).map(({ cause }) => cause);
  const list = [
    ...listed.map(({ cause, heading }) => `${heading}  ${printable(oneLine(cause.smallest.id))}`),
    ...(counted.length > 0
      ? [`And ${plural(counted.length, "more cause")} of ${plural(countScenarios(counted), "failure")}.`]
      : []),
  ];
  return [
    `${bold(describeCauses(causes))}, each with its smallest scenario. --verbose lists all, and so does the report.`,
    ...shown,
    ...(list.length > 0 ? ["", ...list] : []),
  ];
}

/** What fails the gate, by cause, in at most `room` lines. It needs 15. */
export function causeLines(results: Results, room: number, colour: boolean): string[] {
  const causes = causesOfRed(results);
  if (causes.length === 0) return [];
  return inFull(causes, results, room, colour) ?? inBrief(causes, results, room, colour);
}
