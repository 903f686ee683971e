// How a scenario fails, in one line that stays the same from run to run. Baselines store these lines as pins, so a
// change to their form turns users' gates red.
import { createHash } from "node:crypto";
import type { ScenarioResult, Try } from "./results";
import { clip, oneLine, visible } from "./text";

const MAX_GOT_LENGTH = 120;
const MAX_STEP_LENGTH = 100;

const MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)";
const DAY = "(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*";
const CLOCK = String.raw`\d\d:\d\d:\d\d(?:[.,]\d+)?`;
const anyOf = (...patterns: string[]): RegExp => new RegExp(patterns.join("|"), "gi");

/** What differs between two runs of one build, or between two machines. */
const VOLATILE: [placeholder: string, pattern: RegExp][] = [
  // From the first frame of a stack trace on. Its paths and lines change with each checkout and each edit.
  [
    "{stack}",
    anyOf(
      String.raw`(?<=\\t|\t|  |&nbsp;)at \S.{0,300}?(?:\.java:\d+|:\d+:\d+)[^]*`,
      String.raw`Traceback \(most recent[^]*`,
    ),
  ],
  [
    "{time}",
    anyOf(
      String.raw`\d{4}-\d\d-\d\d[T ]${CLOCK}(?:Z|[+-]\d\d:?\d\d)?`,
      String.raw`${DAY}, \d\d?[ -]${MONTH}[ -]\d{2,4} ${CLOCK}`,
      String.raw`${DAY} ${MONTH} \d\d? (?:${CLOCK}(?: [A-Z]{3,5})? \d{4}|\d{4} ${CLOCK})`,
      CLOCK,
      String.raw`\b1\d{9}(?:\d{3}|\.\d+)?\b`,
      String.raw`\b\d+(?:\.\d+)? ?(?:[mµn]?s|(?:milli)?seconds?)\b`,
    ),
  ],
  ["{port}", anyOf(String.raw`(?<=(?:localhost|\d\.\d{1,3}|\]):|\bport\W{1,3})\d{4,5}\b`)],
  [
    "{id}",
    anyOf(
      String.raw`\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}(?:-\d+)?\b`,
      String.raw`(?<=(?:session|request|trace|span|correlation|\bs)[-_]?id"?\s?[=:]\s?"?)[\w.%:+/-]+`,
      // The boundary of a multipart body, in its type or at the start of a part.
      String.raw`(?<=boundary=\\?"?|(?:^"|\\n)--)[\w-]{4,}`,
      // Java's identity of an object, Python's address of one, and a process.
      String.raw`(?<=\w@|;@)[\da-f]{5,8}\b|\b0x[\da-f]{6,}\b|(?<=\bpid\W{1,3})\d+`,
      String.raw`\b[\da-f]{12,}\b|\b(?=\w*\d)(?=\w*[a-z])\w{20,}\b`,
    ),
  ],
];

/** A date or an id that the scenario itself spells is no accident, and stays. */
function steadied(text: string, written: string): string {
  return VOLATILE.reduce(
    (steady, [placeholder, pattern]) =>
      steady.replace(pattern, (found) => (written.includes(found) ? found : placeholder)),
    text,
  );
}

/** Some frameworks list the members of Allow or Vary from a set, whose order changes with each process. */
const withListsSorted = (lines: string): string =>
  lines.replace(/(?<=")[^\s",]+(?:, ?[^\s",]+)+(?=")/g, (list) => list.split(/, ?/).sort().join(", "));

const digestOf = (text: string): string => createHash("sha256").update(text).digest("hex").slice(0, 8);
const shortened = (text: string, length: number): string =>
  text.length > length ? `${clip(text, length)}${digestOf(text)}` : text;

/**
 * The step that did not hold, what it got, and the status of each response. The statuses tell a 404 from a 500 where
 * the step, which may be about calls, gets the same from both.
 */
export function wayOfFailing(
  { steps }: Pick<ScenarioResult, "steps">,
  { problem, exchanges, events }: Pick<Try, "problem" | "exchanges" | "events">,
): string {
  const { step = "", stepIndex = -1, message = "", actual, sequence } = problem ?? {};
  // Only the message says which row of a table did not hold.
  const row = actual !== undefined && steps[stepIndex]?.table ? `${message} ` : "";
  const value = message.startsWith("The header ") ? withListsSorted(actual ?? "") : (actual ?? message);
  // A session's id may be as plain as a counter.
  const sessions = events.flatMap(({ name, value }) => (name === "sessionId" && value ? `${value}` : []));
  const got = sequence?.actual.map((line) => (sessions.includes(line) ? "{id}" : line)).join(", ") ?? row + value;
  const written = steps.flatMap(({ text, table = [] }) => [text, ...table.flat()]).join("\n");
  const statuses = exchanges.map(({ response }) => response?.status ?? "none").join(" ");
  const parts = [
    shortened(oneLine(step), MAX_STEP_LENGTH),
    `got ${shortened(oneLine(steadied(got, written)), MAX_GOT_LENGTH) || "nothing"}`,
    statuses ? `status ${shortened(statuses, MAX_STEP_LENGTH)}` : "no request",
  ];
  // In a baseline, these two would start a comment and the next pin.
  return visible(parts.filter(Boolean).join(" | ")).replaceAll("#", "%23").replaceAll("=>", "=%3E");
}

/** Each way in which a try of this scenario failed. */
export function waysOfFailing(scenario: ScenarioResult): string[] {
  const failures = (scenario.tries ?? [scenario]).filter(({ verdict }) => verdict === "failed");
  return [...new Set(failures.map((failure) => wayOfFailing(scenario, failure)))];
}
