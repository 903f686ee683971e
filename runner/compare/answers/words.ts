import { GENERATED_WORD } from "./generated";

/** Base64 has slashes and plus signs, which part the words of any other text. Only it has both cases and no dot. */
const ENCODED = String.raw`(?<![\w+/-])(?=[\w+/-]{0,40}[A-Z][\w+/-]{0,40}[A-Z])[\w+/-]{20,}={0,2}`;
const WORD = new RegExp(`${GENERATED_WORD}|${ENCODED}|\\d+\\.\\d+|\\w+|\\s+|[^]`, "g");
const CONTEXT_WORDS = 4;

export const wordsOf = (text: string): string[] => text.match(WORD) ?? [];

/** Where two texts differ. */
export interface Stretch {
  /** What stands around it, by which it is known again in another answer. */
  context: string;
  old: string;
  new: string;
}

const contextOf = (words: string[]): string => words.join("").replace(/\w*\d\w*/g, "0");

function stretchesOfLine(old: string[], newer: string[]): Stretch[] {
  const before = (place: number): string =>
    contextOf(
      old
        .slice(Math.max(0, place - CONTEXT_WORDS), place)
        .filter((word, at, { length }) => word === newer[place - length + at]),
    );
  if (old.length === newer.length)
    return old.flatMap((word, place) =>
      word === newer[place] ? [] : [{ context: before(place), old: word, new: `${newer[place]}` }],
    );

  const shorter = Math.min(old.length, newer.length);
  let [start, end] = [0, 0];
  while (start < shorter && old[start] === newer[start]) start++;
  while (end < shorter - start && old.at(-1 - end) === newer.at(-1 - end)) end++;
  const after = contextOf(old.slice(old.length - end, old.length - end + CONTEXT_WORDS));
  const middle = (words: string[]): string => words.slice(start, words.length - end).join("");
  return [{ context: `${before(start)}…${after}`, old: middle(old), new: middle(newer) }];
}

/** Word by word where the texts have the same build, and otherwise all that lies between their common start and end. */
export function stretchesBetween(old: string, newer: string): Stretch[] {
  const [oldLines, newLines] = [old.split("\n"), newer.split("\n")];
  if (oldLines.length !== newLines.length) return stretchesOfLine(wordsOf(old), wordsOf(newer));
  return oldLines.flatMap((line, place) =>
    line === newLines[place] ? [] : stretchesOfLine(wordsOf(line), wordsOf(`${newLines[place]}`)),
  );
}
