// Slips in typing a step: those with one meaning are mended, and the others are named.
import type { Pickle } from "@cucumber/messages";
import { stepsThatFit } from "../../steps/library";

/** What must reach the application as it was typed: a path, or a text in straight or curly quotes. */
const VALUE = /(?<!\S)\/\S*|"(?:[^"\\]|\\.)*"|(?<!\w)'(?:[^'\\]|\\.)*'|[“”„][^“”„]*[“”]|(?<!\w)‘[^‘]*?’(?!\w)/gs;
/** Stands in for a value. No file that the kit reads has this character. */
const SLOT = "\0";
const METHOD = "(?:get|head|post|put|patch|delete|options|trace|connect)";
const METHODS_BEFORE_PATH = new RegExp(`\\b${METHOD}(?:(?:, | and )${METHOD}){0,8}(?= /)`, "gi");

export const isStep = (text: string): boolean => stepsThatFit(text).length > 0;

function straightened(value: string): string {
  return /^[“”„‘]/.test(value) ? `"${value.slice(1, -1).replace(/(?<!\\)"/g, '\\"')}"` : value;
}

/** A step's own words, with a slot for each value. A path keeps its slash, by which its method is found. */
function wordsOf(text: string): { words: string; withValues(words: string): string } {
  const values: string[] = [];
  const words = text.replace(VALUE, (value) => {
    const isPath = value.startsWith("/");
    values.push(isPath ? value.slice(1) : straightened(value));
    return isPath ? `/${SLOT}` : SLOT;
  });
  const withValues = (mended: string): string =>
    mended
      .split(SLOT)
      .map((part, index) => part + (values[index] ?? ""))
      .join("");
  return { words, withValues };
}

const MENDS: ((words: string) => string)[] = [
  (words) => words.replace(/ ?\.$/, ""),
  (words) => words.replace(METHODS_BEFORE_PATH, (list) => list.toUpperCase().replaceAll(" AND ", " and ")),
  (words) => words.replace(/^[A-Z](?=[a-z ])/, (initial) => initial.toLowerCase()),
  // A header's name means the same in any case.
  (words) => words.replace(/(?<= with )[a-z](?=[\w-]* \0$)/, (initial) => initial.toUpperCase()),
];

/** The step that was meant. One that reads as it stands is never changed, and neither is any value. */
export function mendStep(text: string, hasTable = false): string {
  if (isStep(text)) return text;
  const { words, withValues } = wordsOf(text);
  let candidates = [
    words
      .replace(/\p{Cf}/gu, "")
      .replace(/\s+/g, " ")
      .replace(/ (?=[,:])/g, "")
      .replaceAll("’", "'")
      .trim(),
  ];
  const colon = (some: string): string => (hasTable ? some.replace(/:?$/, ":") : some);
  for (const mend of [...MENDS, colon]) candidates = [...new Set([...candidates, ...candidates.map(mend)])];
  return candidates.map(withValues).find(isStep) ?? text;
}

export const withMendedSteps = (pickle: Pickle): Pickle => ({
  ...pickle,
  steps: pickle.steps.map((step) => ({ ...step, text: mendStep(step.text, !!step.argument?.dataTable) })),
});

/** What keeps a text from being a step, where that is hard to see. */
export function slipsIn(text: string): string[] {
  const { words, withValues } = wordsOf(text);
  const stray = /[^\x20-\x7e\s\0“”„‘’\p{Cf}]/u.exec(words)?.[0];
  const method = /\b(?:sends|starts|for|with) ([A-Za-z-]*[a-z][A-Za-z-]*)\s+\//.exec(words)?.[1];
  const ending = /[;,!?]$/.exec(words)?.[0];
  return [
    /["“”„‘]/.test(words) && 'A quote has no partner. Put a straight " on each side of a value.',
    stray &&
      `It has the character ${stray} (U+${stray.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}) outside quotes.`,
    method &&
      isStep(mendStep(withValues(words.replace(` ${method} `, ` ${method.toUpperCase()} `)))) &&
      `A method is written in capitals: ${method.toUpperCase()}.`,
    ending && `It ends with "${ending}".`,
    words !== words.toLowerCase() &&
      isStep(mendStep(withValues(words.toLowerCase()))) &&
      "Its words must be in lower case.",
  ].filter((slip) => typeof slip === "string");
}
