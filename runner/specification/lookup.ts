// Finds rules by what a reader has in hand: a name of Spring's, perhaps from a stack trace, or plain words.
// The site bundles this file for the browser, so it imports nothing that needs Node.
import { partsOf, splitExplanation } from "../../reporters/guide/names";
import { nearest } from "./nearest";

/** As much of a rule and its scenarios as a look-up reads. */
interface Searchable {
  rule: { id?: string; name: string; explanation: string };
  entries: { name: string }[];
}

export type Finding<R extends Searchable> = R & {
  /** The names of the rule that were meant. */
  names: string[];
  /** The scenarios whose titles have the words, if the rule's own title and text do not. */
  scenarios: R["entries"][number][];
};

/** Each takes a pass over all rules, and a stack trace may have hundreds. */
const MAX_TRIED_NAMES = 40;

const namesOf = ({ rule }: Searchable): string[] => splitExplanation(rule.explanation).names.map(({ name }) => name);

/** `at org.example.Outer$Inner.method(Outer.java:7)` and `Outer.Inner#method` both end in outer, inner, method. */
const segmentsOf = (text: string): string[] =>
  text
    .trim()
    .replace(/^(?:at|Caused by:)\s+|^["'`]|(?:\(|: ).*$|\.(?:java|class)(?::\d+)?$|["'`]$/gs, "")
    .replace(/lambda\$(\w+)\$\d+/, "$1")
    .toLowerCase()
    .split(/[@#.$/:]+/)
    .filter(Boolean);

/** One ends in the other: the reader may give less of a name, or more of its package. */
function endAlike(typed: string[], own: string[]): boolean {
  const length = Math.min(typed.length, own.length);
  return length > 0 && typed.slice(-length).join() === own.slice(-length).join();
}

/** A class stands for its methods and nested classes too. */
function fits(typed: string[], name: string): boolean {
  const own = segmentsOf(name);
  const outermost = own.length - segmentsOf(name.replace(/^@?([a-z]+\.)*/, "")).length;
  return own.some((_, last) => last >= outermost && endAlike(typed, own.slice(0, last + 1)));
}

function findByName<R extends Searchable>(rules: R[], query: string): Finding<R>[] {
  const typed = segmentsOf(query);
  const wantsAnnotation = query.trim().startsWith("@");
  const isMeant = (name: string): boolean => fits(typed, name) && (!wantsAnnotation || name.startsWith("@"));
  return rules
    .map((one) => ({ ...one, names: namesOf(one).filter(isMeant), scenarios: [] }))
    .filter(({ names }) => names.length > 0);
}

/** The class in `Class#method`, where no rule names that method. */
function classIn(rules: Searchable[], query: string): string | undefined {
  const typed = segmentsOf(query).slice(0, -1);
  const types = rules.flatMap(namesOf).map((name) => partsOf(name).type);
  return types.find((type) => endAlike(typed, segmentsOf(type)));
}

/** In a line of a log or a whole stack trace, the first class that a rule names. An exception goes before the others. */
function nameAmong(rules: Searchable[], text: string): string | undefined {
  const tokens = [...new Set(text.match(/[\w$.]+/g))].filter((token) => /[A-Z][a-z]+[A-Z]/.test(token));
  const exceptions = tokens.filter((token) => token.endsWith("Exception"));
  return [...exceptions, ...tokens].slice(0, MAX_TRIED_NAMES).find((token) => findByName(rules, token).length > 0);
}

export const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
const singular = (word: string): string => word.replace(/(?<=sh|ch|ss|us|x)es$|(?<=..[^su])s$/, "");

/** Rules with all the words in their title come first, then in their text, and last in a scenario's title. */
export function findByWords<R extends Searchable>(rules: R[], query: string): Finding<R>[] {
  const wanted = wordsOf(query).map(singular);
  const hasAll = (text: string): boolean => {
    const words = wordsOf(text);
    return wanted.length > 0 && wanted.every((start) => words.some((word) => word.startsWith(start)));
  };
  const ranked = rules.map((one) => {
    const { name, explanation } = one.rule;
    const scenarios = one.entries.filter((entry) => hasAll(entry.name));
    const rank = [hasAll(name), hasAll(`${name} ${splitExplanation(explanation).text}`), scenarios.length > 0].indexOf(
      true,
    );
    return { rank, finding: { ...one, names: [], scenarios: rank === 2 ? scenarios : [] } };
  });
  return ranked
    .filter(({ rank }) => rank >= 0)
    .sort((one, other) => one.rank - other.rank)
    .map(({ finding }) => finding);
}

/** Names that have the typed text in them, such as `applyPreHandle` for `applyPre`. */
function findByPartOfName<R extends Searchable>(rules: R[], query: string): Finding<R>[] {
  const part = segmentsOf(query).join(".");
  const isMeant = (name: string): boolean => part.length > 3 && segmentsOf(name).join(".").includes(part);
  return rules
    .map((one) => ({ ...one, names: namesOf(one).filter(isMeant), scenarios: [] }))
    .filter(({ names }) => names.length > 0);
}

export interface Answer<R extends Searchable> {
  /** How the query was read, as the start of a sentence that ends in a number of rules. */
  heading: string;
  findings: Finding<R>[];
}

/** The most exact way to read a query that finds something. `shown` is the query as the heading quotes it. */
export function answerTo<R extends Searchable>(rules: R[], query: string, shown: string): Answer<R> | undefined {
  const type = classIn(rules, query);
  const message = /(?:Exception|Error): (.+)/.exec(query)?.[1] ?? query;
  const answer = [
    { heading: `${shown} is named by`, findings: findByName(rules, query) },
    { heading: `No rule names ${shown}. Its class ${type} is named by`, findings: type ? findByName(rules, type) : [] },
    { heading: `${shown} is in the titles or texts of`, findings: findByWords(rules, message) },
    { heading: `${shown} is part of a name in`, findings: findByPartOfName(rules, query) },
  ].find(({ findings }) => findings.length > 0);
  const inside = answer ? undefined : nameAmong(rules, query);
  return inside ? { heading: `${inside}, in this text, is named by`, findings: findByName(rules, inside) } : answer;
}

/** The name, id or words that are the fewest edits away, and that would find something. */
export function nearestQuery(rules: Searchable[], query: string): string | undefined {
  const words = [
    ...new Set(rules.flatMap(({ rule, entries }) => [rule, ...entries].flatMap(({ name }) => wordsOf(name)))),
  ];
  const typed = wordsOf(query);
  if (/\s/.test(query.trim()) && !query.includes("(")) {
    const mended = typed.map((word) => nearest(word, words) ?? word);
    const shortened = mended.map((_, dropped) => mended.slice(0, mended.length - dropped).join(" "));
    return shortened.find((candidate) => findByWords(rules, candidate).length > 0);
  }
  const names = rules.flatMap(namesOf).flatMap((name) => [name, ...Object.values(partsOf(name))]);
  const ids = rules.flatMap(({ rule }) => (rule.id ? [rule.id, rule.id.replace(/-.*/, "")] : []));
  const candidates = [...new Set([...names, ...ids, ...words])].filter((name) => name !== undefined);
  return nearest(segmentsOf(query).slice(-2).join("."), candidates, (raw) => segmentsOf(raw).join("."));
}
