// A rule's text ends in one line that says where Spring does it:
// In Spring: `HandlerExecutionChain#applyPreHandle`, `@ResponseStatus`, `ErrorResponse` (since 6.2).
import { PROFILES, type Profile } from "../../protocol/profiles";

export const NAMES_LEAD = "In Spring: ";

/** A class, perhaps nested or with the end of its package in front, an annotation, or a class's method. */
const NAME = String.raw`@?(?:[a-z]+\.)*[A-Z]\w*(?:\.[A-Z]\w*)*(?:#[a-z]\w*)?`;
const VERSION = PROFILES.map((profile) => profile.replace("spring-", "").replace(".", "\\.")).join("|");
const ENTRY = String.raw`\x60(${NAME})\x60(?: \((?=since|until)(?:since (${VERSION}))?(?:(?<=\d), (?=until))?(?:until (${VERSION}))?\))?`;
const NAMES_LINE = new RegExp(String.raw`(?:^|\n)${NAMES_LEAD}(${ENTRY}(?:, ${ENTRY})*)\.$`);

export interface SpringName {
  /** As it is written, without its versions. */
  name: string;
  /** Those for which the line gives it. */
  profiles: Profile[];
}

const indexOf = (version: string): number => PROFILES.indexOf(`spring-${version}` as Profile);

/** A rule's text without its last line, and the names in that line. A line of any other form is only text. */
export function splitExplanation(explanation: string): { text: string; names: SpringName[] } {
  const line = explanation.includes(NAMES_LEAD) ? NAMES_LINE.exec(explanation) : null;
  if (!line) return { text: explanation, names: [] };
  const names = [...String(line[1]).matchAll(new RegExp(ENTRY, "g"))].map(([, name = "", since, until]) => ({
    name,
    profiles: PROFILES.slice(since ? indexOf(since) : 0, until ? indexOf(until) + 1 : undefined),
  }));
  return { text: explanation.slice(0, line.index), names };
}

/** The class or annotation of a name, as it is written there, and its method if it has one. */
export function partsOf(name: string): { type: string; method?: string } {
  const [type = "", method] = name.split("#");
  return { type, method };
}

/** The names that stand in backticks in a text. */
export const namesIn = (text: string): string[] =>
  [...text.matchAll(new RegExp(String.raw`\x60(${NAME})\x60`, "g"))].map(([, name = ""]) => name);

/** Sorts by the class's own name, whatever stands in front of it. */
export function byName(one: string, other: string): number {
  const [first, second] = [one, other].map((name) => `${name.replace(/^@|^([a-z]+\.)+/, "").toLowerCase()} ${name}`);
  return Number(String(first) > String(second)) - Number(String(first) < String(second));
}
