// One line of a baseline: an id, its marks, its pins, and a comment.
import { clip, oneLine, visible } from "../../reporters";
import type { IdIndex } from "../specification/ids";

const MAX_COMMENT_LENGTH = 300;

export interface Marks {
  /** It may pass or fail. */
  flaky: boolean;
  /** The adapter answers its definition with 501. */
  declined: boolean;
}

export interface BaselineEntry extends Marks {
  id: string;
  /** The ways in which it may fail. With none, it may fail in any. */
  pins: string[];
  /** The line as the user wrote it, with its comment. */
  text: string;
  line?: number;
}

const QUOTED_ID = /^\s*"((?:[^"\\]|\\["\\]|\\u[0-9a-f]{4})*)"(?=\s|$)/;
const LAST_MARK = /(?:^|\s)(flaky|declined)$/i;

function splitOffComment(text: string): [body: string, comment: string] {
  const from = QUOTED_ID.exec(text)?.[0].length ?? 0;
  const at = text.slice(from).search(/\s#/);
  const body = text.slice(0, at < 0 ? undefined : from + at).trimEnd();
  return [body, text.slice(body.length)];
}

const PIN_START = /\s=>/;

/** A mark that was typed at the end of the line, behind the pins, goes with the rest. */
function splitOffPins(body: string): [rest: string, pins: string[]] {
  const from = QUOTED_ID.exec(body)?.[0].length ?? 0;
  const [unmarked, marks] = splitOffMarks(body.slice(from));
  const [rest = "", ...pins] = unmarked.split(PIN_START);
  return [[(body.slice(0, from) + rest).trimEnd(), ...marks].join(" "), pins.map(oneLine)];
}

const marksAmong = (words: string[]): Marks => ({
  flaky: words.some((word) => /^flaky$/i.test(word)),
  declined: words.some((word) => /^declined$/i.test(word)),
});

function splitOffMarks(body: string): [rest: string, marks: string[]] {
  let rest = body;
  const marks: string[] = [];
  for (let last = LAST_MARK.exec(rest); last && marks.length < 2; last = LAST_MARK.exec(rest)) {
    marks.push(last[0].trim());
    rest = rest.slice(0, last.index).trimEnd();
  }
  return [rest, marks];
}

const writeMarks = ({ flaky, declined }: Marks): string => `${flaky ? " flaky" : ""}${declined ? " declined" : ""}`;

function writeId(id: string): string {
  if (!/^["#\s]|\s(#|=>)|^[a-z]+\s*:|[\p{C}\u2028\u2029]/iu.test(id)) return id;
  const spelt = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `"${visible(id.replace(/["\\]/g, "\\$&").replace(/[\t\r\n\u2028\u2029]/g, spelt))}"`;
}

function readId(written: string): string {
  const [whole, quoted] = QUOTED_ID.exec(written) ?? [];
  if (whole !== written || quoted === undefined) return written.trim().replace(/^@(?=[A-Z]+-\d)/, "");
  return quoted.replace(/\\(?:u(.{4})|(.))/g, (_, code, plain) => plain ?? String.fromCharCode(Number(`0x${code}`)));
}

/** In a baseline that is not pinned, `=>` is just text, as in a title. */
export function readEntry(text: string, line: number, pinned: boolean): BaselineEntry {
  const [body] = splitOffComment(text);
  const [rest, pins] = pinned ? splitOffPins(body) : [body, []];
  const [written, marks] = splitOffMarks(rest);
  return { id: readId(written), ...marksAmong(marks), pins, text, line };
}

type Claims = Marks & Pick<BaselineEntry, "pins">;

const writeClaims = (claims: Claims): string => writeMarks(claims) + claims.pins.map((way) => ` => ${way}`).join("");
const NO_CLAIMS: Claims = { flaky: false, declined: false, pins: [] };

export function newEntry(id: string, title: string, given: Partial<Claims> = {}): BaselineEntry {
  const claims = { ...NO_CLAIMS, ...given };
  const comment = visible(clip(oneLine(title), MAX_COMMENT_LENGTH));
  return { id, ...claims, text: `${writeId(id)}${writeClaims(claims)}${comment && `  # ${comment}`}` };
}

/** The same line, with other marks or pins. */
export function restated(entry: BaselineEntry, changes: Partial<Claims>): BaselineEntry {
  const claims = { ...entry, ...changes };
  if (writeClaims(claims) === writeClaims(entry)) return entry;
  const indentation = /^\s*/.exec(entry.text)?.[0];
  return {
    ...claims,
    text: `${indentation}${writeId(entry.id)}${writeClaims(claims)}${splitOffComment(entry.text)[1]}`,
  };
}

const PASTED_LINE = /^(?:[-*] )?(@?[a-z]+\p{Pd}\d+\.\d+(?:\[.*?\])?|.+?:\d+)(?![\w[]|\.\d)[ :,;.\p{Pd}]*(.*)$/iu;

/** The id at the start of a line that has more on it, and the rest. */
export function splitOffId(text: string): { typed: string; rest: string } | undefined {
  const [, typed, rest = ""] = PASTED_LINE.exec(oneLine(text)) ?? [];
  return typed ? { typed, rest } : undefined;
}

/**
 * Reads a line that was pasted from a report or typed loosely, and gives it its proper form.
 * A lone word after the id may be a misspelt mark, and a second id may be meant as an entry, so neither is guessed at.
 */
export function readLooseEntry(
  entry: BaselineEntry,
  known: IdIndex<{ id: string; name: string }>,
): BaselineEntry | undefined {
  const [body, comment] = splitOffComment(entry.text);
  const { typed = "", rest = "" } = splitOffId(entry.pins.length > 0 ? splitOffPins(body)[0] : body) ?? {};
  const scenario = known.scenario(known.resolve(typed));
  if (!scenario) return undefined;
  if (/^(#|\/\/)/.test(rest)) return commented(entry, newEntry(scenario.id, rest.replace(/^(#|\/\/)/, "")), comment);

  // The title goes first, since it may itself start or end with one of the marks.
  const title = oneLine(scenario.name);
  const hasTitle = title !== "" && rest.includes(title);
  const [middle, trailing] = splitOffMarks(hasTitle ? oneLine(rest.replace(title, "")) : rest);
  const [leading = ""] = /^(?:(?:flaky|declined)\b[ :,]*)*/i.exec(middle) ?? [];
  const remark = middle.slice(leading.length);
  const words = remark.split(/[ ,;]+/).filter(Boolean);
  if (!hasTitle && (words.length === 1 || words.some((word) => /\d/.test(word) && known.resolve(word))))
    return undefined;
  const marks = marksAmong([...leading.split(/\W+/), ...trailing]);
  return commented(entry, newEntry(scenario.id, hasTitle ? `${title} ${remark}` : remark, marks), comment);
}

const commented = ({ line, pins }: BaselineEntry, entry: BaselineEntry, comment: string): BaselineEntry =>
  restated({ ...entry, text: entry.text + comment, line }, { pins });
