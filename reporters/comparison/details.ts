// A cause and a gap as plain text, for the terminal, JUnit, annotations and the job summary.
import { clip, cutTo, indent, oneLine } from "../text";
import { curlLine } from "./curl";
import { changedHeaderLines, excerptOf, headerLinesOf, statusOf } from "./excerpts";
import type { Answer, Cause, Difference, Gap } from "./model";
import {
  citations,
  describeRelease,
  describeRequest,
  explainCommand,
  listNames,
  NO_RULE,
  type Subject,
} from "./wording";

const LABEL_WIDTH = 9;

/** How much is shown: `items` of each list, and so many characters of a value and of the curl line. */
export interface Measure {
  items: number;
  value: number;
  curl: number;
}

export const BRIEF: Measure = { items: 3, value: 100, curl: 600 };
export const AMPLE: Measure = { items: 20, value: 400, curl: 20_000 };
export const WHOLE: Measure = { items: Infinity, value: 1000, curl: Infinity };

const labelled = (label: string, lines: string[]): string[] =>
  lines.map((line, index) => (index === 0 ? label : "").padEnd(LABEL_WIDTH) + line);

function answerLines(answer: Answer, difference: Difference, { items, value }: Measure): string[] {
  const changed = changedHeaderLines(difference);
  const headers = headerLinesOf(answer).flatMap((line) => (changed.has(line) ? clip(line, value) : []));
  const type = clip(answer.headers["content-type"] ?? "", value);
  const body = excerptOf(answer, difference, value) || "(no body)";
  return [`${statusOf(answer)} ${type} ${body}`, ...cutTo(headers, items)].map(oneLine);
}

function exampleLines(difference: Difference, subject: Subject, measure: Measure): string[] {
  const { request, changes } = difference;
  const curl = curlLine(request, subject);
  // Part of a command is of no use, and may not be safe to paste.
  const repeat = curl.length > measure.curl ? `${describeRequest(request)} (the page has the long curl line)` : curl;
  const phrases = changes.map((change) => clip(oneLine(change), 2 * measure.value));
  return [
    ...labelled("Request", [repeat]),
    ...labelled("Change", cutTo(phrases, measure.items)),
    ...labelled("OLD", answerLines(difference.old, difference, measure)),
    ...labelled("NEW", answerLines(difference.new, difference, measure)),
  ];
}

function ruleLines(cause: Cause, subject: Subject, { items }: Measure): string[] {
  const [first] = cause.rules;
  if (first === undefined) return [NO_RULE];
  const titled = citations(cause, subject).map(({ ids, title }) => `${ids.join(", ")} ${title}`.trim());
  return [...cutTo(titled, items), `Read it: ${explainCommand(first)}`];
}

export function causeDetails(cause: Cause, subject: Subject, measure: Measure): string[] {
  const { routes, differences, release, remedy } = cause;
  return [
    ...labelled("Routes", routes.length > 0 ? [listNames(routes, measure.items)] : []),
    ...(differences[0] ? exampleLines(differences[0], subject, measure) : []),
    ...labelled("Rule", ruleLines(cause, subject, measure)),
    ...labelled("Release", release ? [describeRelease(release)] : []),
    ...labelled("Remedy", remedy ? [remedy.text, ...(remedy.properties ?? [])] : []),
  ];
}

/** The differences after the first, a line each. */
export function otherDifferences({ differences }: Cause, { items, value }: Measure): string[] {
  const lines = differences
    .slice(1)
    .map(({ request, probe, changes }) => `${describeRequest(request)} (${probe}): ${clip(changes.join("; "), value)}`);
  return labelled("Also", cutTo(lines.map(oneLine), items));
}

/** What follows a gap's reason. */
export function gapDetails({ subjects, advice, sample }: Gap, { items, value }: Measure): string[] {
  const sampleLines = sample ? sample.trimEnd().split("\n") : [];
  return [
    ...(subjects.length > 0 ? [listNames(subjects, items)] : []),
    ...(advice ? [oneLine(advice)] : []),
    ...indent(cutTo(sampleLines, items + 2).map((line) => clip(line, 2 * value))),
  ];
}
