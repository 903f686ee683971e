// Finds rules by what a reader has in hand: a name of Spring's, perhaps from a stack trace, or plain words.
import { partsOf, splitExplanation } from "../../reporters";
import type { CatalogueEntry } from "./catalogue";
import { nearest } from "./nearest";
import type { RuleEntries } from "./rules";

export interface Finding extends RuleEntries {
  /** The names of the rule that were meant. */
  names: string[];
  /** The scenarios whose titles have the words, if the rule's own title and text do not. */
  scenarios: CatalogueEntry[];
}

const namesOf = ({ rule }: RuleEntries): string[] => splitExplanation(rule.explanation).names.map(({ name }) => name);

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

export function findByName(rules: RuleEntries[], query: string): Finding[] {
  const typed = segmentsOf(query);
  const wantsAnnotation = query.trim().startsWith("@");
  const isMeant = (name: string): boolean => fits(typed, name) && (!wantsAnnotation || name.startsWith("@"));
  return rules
    .map((one) => ({ ...one, names: namesOf(one).filter(isMeant), scenarios: [] }))
    .filter(({ names }) => names.length > 0);
}

/** The class in `Class#method`, where no rule names that method. */
export function classIn(rules: RuleEntries[], query: string): string | undefined {
  const typed = segmentsOf(query).slice(0, -1);
  const types = rules.flatMap(namesOf).map((name) => partsOf(name).type);
  return types.find((type) => endAlike(typed, segmentsOf(type)));
}

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
const singular = (word: string): string => word.replace(/(?<=sh|ch|ss|us|x)es$|(?<=..[^su])s$/, "");

/** Rules with all the words in their title come first, then in their text, and last in a scenario's title. */
export function findByWords(rules: RuleEntries[], query: string): Finding[] {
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
export function findByPartOfName(rules: RuleEntries[], query: string): Finding[] {
  const part = segmentsOf(query).join(".");
  const isMeant = (name: string): boolean => part.length > 3 && segmentsOf(name).join(".").includes(part);
  return rules
    .map((one) => ({ ...one, names: namesOf(one).filter(isMeant), scenarios: [] }))
    .filter(({ names }) => names.length > 0);
}

/** The name, id or words that are the fewest edits away, and that would find something. */
export function nearestQuery(rules: RuleEntries[], query: string): string | undefined {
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
