// Gherkin's English keywords, and the ways in which people miss them.
import { distance } from "fastest-levenshtein";

const STEP_KEYWORDS = ["Given", "When", "Then", "And", "But"];
const HEADERS = [
  "Scenario Outline",
  "Scenario Template",
  "Scenario",
  "Background",
  "Examples",
  "Example",
  "Rule",
  "Feature",
];

/** Allows one slip in a short word and two in a long one, whatever the case. */
export const resembles = (typed: string, word: string): boolean =>
  distance(typed.toLowerCase(), word.toLowerCase()) <= (word.length > 6 ? 2 : word.length > 3 ? 1 : 0);

const firstWords = (line: string, count: number): string => (line.match(/\p{L}+/gu) ?? []).slice(0, count).join(" ");

function resembled(line: string, words: string[]): string | undefined {
  const typed = (word: string): string => firstWords(line.slice(0, 60), word.split(" ").length);
  return (
    words.find((word) => typed(word).toLowerCase() === word.toLowerCase()) ??
    words.find((word) => resembles(typed(word), word))
  );
}

export const headerResembledBy = (line: string): string | undefined => resembled(line, HEADERS);
export const stepKeywordResembledBy = (line: string): string | undefined => resembled(line, STEP_KEYWORDS);

/** How to write the keyword that a line seems to start with, unless it is written so. */
export function keywordSlipIn(line: string): string | undefined {
  const header = headerResembledBy(line);
  if (header) {
    return line.startsWith(`${header}:`) ? undefined : `Write "${header}:", in just that case and with the colon.`;
  }
  const keyword = stepKeywordResembledBy(line);
  if (!keyword || line.startsWith(`${keyword} `)) return undefined;
  return `Start a step with "${keyword}", in just that case, and a space.`;
}
