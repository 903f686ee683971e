import pc from "picocolors";
import { clip, cutTo, indent, listSome, oneLine, printable } from "../text";
import { BRIEF, causeDetails, gapDetails, type Measure, otherDifferences, WHOLE } from "./details";
import type { Cause } from "./model";
import {
  describeBaseline,
  describeCauses,
  describeExtent,
  describeGone,
  describeNoise,
  describeRequest,
  describeSide,
  describeVerdict,
  outcomeOf,
  type Subject,
  titleOf,
} from "./wording";

/** Lines for each part. Together they fill about two screens. */
const ROOM = { causes: 72, listedCauses: 30, gaps: 20, accepted: 5 };
const MAX_PLACES_OF_NOISE = 6;
const MAX_REQUEST_LENGTH = 50;

interface View {
  colour?: boolean;
  /** Shows every cause, route, difference and gap, whatever the room. */
  verbose?: boolean;
}

type Colours = ReturnType<typeof pc.createColors>;

const headingOf = (cause: Cause, index: number, { bold, dim }: Colours): string =>
  `${bold(printable(`${index + 1}. ${titleOf(cause)}`))}  ${dim(`(${describeExtent(cause)})`)}`;

/** What tells more of a cause that has only one line: its rule, or else a request. */
const leadTo = ({ rules: [rule], differences: [first] }: Cause): string =>
  rule ?? (first ? clip(describeRequest(first.request), MAX_REQUEST_LENGTH) : "");

/** The worst causes in full, as far as that leaves a line for each of the others. */
function causeBlocks(subject: Subject, colours: Colours, verbose: boolean): string[][] {
  const { causes } = subject;
  const blocks: string[][] = [];
  let left = verbose ? Infinity : ROOM.causes;
  for (const [index, cause] of causes.entries()) {
    const details = verbose
      ? [...causeDetails(cause, subject, WHOLE), ...otherDifferences(cause, WHOLE)]
      : causeDetails(cause, subject, BRIEF);
    left -= details.length + 2;
    if (index > 0 && left < Math.min(causes.length - index - 1, ROOM.listedCauses)) break;
    blocks.push([headingOf(cause, index, colours), ...indent(details).map(printable)]);
  }
  const others = causes.slice(blocks.length);
  if (others.length === 0) return blocks;
  const listed = others
    .slice(0, ROOM.listedCauses)
    .map((cause, index) => `${headingOf(cause, blocks.length + index, colours)}  ${printable(leadTo(cause))}`);
  const counted = others.slice(listed.length);
  const rest = counted.length > 0 ? `There are ${describeCauses(counted)} more. ` : "";
  return [...blocks, [...listed, `${rest}--verbose shows each cause in full, and so does the page.`]];
}

/** Where the room is short, each gap has its reason before any has its details. */
function gapBlock({ gaps }: Subject, { bold }: Colours, measure: Measure, room: number): string[] {
  if (gaps.length === 0) return [];
  let spare = room - gaps.length;
  const lines = gaps.flatMap((gap) => {
    const details = gapDetails(gap, measure);
    if (details.length > spare) return [`- ${oneLine(gap.reason)} See the page, or --verbose.`];
    spare -= details.length;
    return [`- ${oneLine(gap.reason)}`, ...indent(details)];
  });
  return [bold("Not compared"), ...cutTo(lines, room).map(printable)];
}

function baselineBlock({ baseline }: Subject, { items }: Measure, room: number): string[] {
  if (!baseline) return [];
  const accepted = baseline.accepted.map((cause) => `- ${titleOf(cause)}  (${describeExtent(cause)})`);
  const listed = accepted.length > 0 ? [listSome(accepted, "\n", room)] : [];
  return [describeBaseline(baseline), ...listed, ...describeGone(baseline, items)].map(printable);
}

/** All that the terminal shows of a comparison before its verdict. */
export function formatComparison(subject: Subject, { colour = false, verbose = false }: View = {}): string {
  const colours = pc.createColors(colour);
  const measure = verbose ? WHOLE : BRIEF;
  const room = (lines: number): number => (verbose ? Infinity : lines);
  return [
    [`OLD  ${describeSide(subject.old)}`, `NEW  ${describeSide(subject.new)}`].map(printable),
    ...causeBlocks(subject, colours, verbose),
    gapBlock(subject, colours, measure, room(ROOM.gaps)),
    describeNoise(subject, room(MAX_PLACES_OF_NOISE)).map(printable),
    baselineBlock(subject, measure, room(ROOM.accepted)),
  ]
    .flatMap((lines) => (lines.length > 0 ? lines.join("\n") : []))
    .join("\n\n");
}

export function formatVerdict(subject: Subject, colour: boolean): string {
  const { bold, green, red } = pc.createColors(colour);
  return (outcomeOf(subject) === "passed" ? green : red)(bold(describeVerdict(subject)));
}
