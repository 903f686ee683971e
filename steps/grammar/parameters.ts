import { CucumberExpression, ParameterType, ParameterTypeRegistry } from "@cucumber/cucumber-expressions";
import { aliasesOf } from "./aliases";
import { type CheckedMeanings, type Meanings, type ParameterName, type ParameterValues, requireArity } from "./values";

/** A `{parameter}` of the phrases. */
export interface Parameter<T = unknown> {
  name: string;
  /** Has no capturing group, so that parameters can be built from one another. */
  pattern: string;
  /**
   * What Cucumber is given in place of a long pattern, which it would take most of a second to analyse. It matches all
   * that the pattern does, and yet makes no step ambiguous.
   */
  outline?: string;
  parse(text: string): T;
  summary: string;
  /** The closed list of wordings, where it has one. */
  phrases?: string[];
  /** The closed list of single values, where it has one. */
  words?: string[];
}

export interface ClosedParameter<T> extends Parameter<T> {
  matches(text: string): boolean;
}

type Named<Name extends ParameterName> = Parameter<ParameterValues[Name]> & { name: Name };

export const registry = new ParameterTypeRegistry();
const parameters: Parameter[] = [];

export const parameterTypes = (): readonly Parameter[] => parameters;

/** A phrase, ready to be matched. */
export interface Expression {
  regexp: RegExp;
  /** Words that any text which fits must have. */
  words: string[];
  /** Its parameters, each with the number of groups that it has inside. */
  slots: { type: ParameterType<unknown>; groups: number }[];
}

export function compile(phrase: string): Expression {
  const slots = [...phrase.matchAll(/\{(\w+)\}/g)].map(([, name]) => {
    const type = registry.lookupByTypeName(String(name)) as ParameterType<unknown>;
    return { type, groups: groupsIn(type) };
  });
  // What is optional, one of several or escaped need not be there as it is written.
  const words = phrase.split(/\{\w+\}|\S*[(/\\]\S*/).filter((piece) => piece.trim() && !piece.includes(")"));
  return { regexp: new CucumberExpression(phrase, registry).regexp, words, slots };
}

/** Some expressions are so long that compiling them takes longer than a scenario, so most are ruled out unused. */
export const fits = (text: string, { regexp, words }: Expression): boolean =>
  words.every((word) => text.includes(word)) && regexp.test(text);

export function parameter<Name extends ParameterName>(definition: Named<Name>): Named<Name> {
  const { name, pattern, parse } = definition;
  const type = new ParameterType<unknown>(name, pattern, null, (text: string) => parse(text), false, false);
  registry.defineParameterType(type);
  groupCounts.set(type, 0);
  parameters.push(definition);
  return definition;
}

const groupCounts = new Map<ParameterType<unknown>, number>();

function groupsIn(type: ParameterType<unknown>): number {
  if (!groupCounts.has(type))
    groupCounts.set(type, Number(new RegExp(`${type.regexpStrings.join("|")}|`).exec("")?.length) - 1);
  return groupCounts.get(type) as number;
}

/** For each parameter of a phrase that the text fits, its own text and that of the groups inside it. */
function groupsOf(text: string, { regexp, slots }: Expression): (string | undefined)[][] {
  const groups = regexp.exec(text)?.slice(1) ?? [];
  return slots.map((slot) => groups.splice(0, 1 + slot.groups));
}

/** The values of a text that fits the phrase. Cucumber's `match` would take many times as long. */
export const valuesIn = (text: string, expression: Expression): unknown[] =>
  groupsOf(text, expression).map(([whole = "", ...inner], index) =>
    // Only {string} has groups of its own, and the first that took part holds what is between its quotes.
    expression.slots[index]?.type.transform(null, [inner.find((group) => group !== undefined) ?? whole]),
  );

export interface Place {
  parameter?: string;
  start: number;
  value: string;
}

/** The words between two parameters are seldom in a value too, so a search from left to right finds each. */
export function placesIn(text: string, expression: Expression): Place[] {
  let end = 0;
  return groupsOf(text, expression).map(([value = ""], index, all) => {
    const start = index === all.length - 1 ? text.lastIndexOf(value) : text.indexOf(value, end);
    end = start + value.length;
    return { parameter: expression.slots[index]?.type.name, start, value };
  });
}

const notKnown = (name: string, text: string): Error =>
  new Error(`"${text}" is not a known {${name}}. See the vocabulary in docs/writing-scenarios.md.`);

let observer: ((parameterName: string, phrase: string) => void) | undefined;

/** Reports each wording and word that parsing meets, which is how unused ones are found. */
export function observePhrases(listener: typeof observer): void {
  observer = listener;
}

const literally = (text: string): string => text.replaceAll("/", "\\/");

function closedList<T>(
  name: string,
  meanings: CheckedMeanings<T>,
): Pick<ClosedParameter<T>, "pattern" | "parse" | "matches"> {
  const entries = Object.entries(meanings).map(([phrase, meaning]) => {
    requireArity(phrase, meaning.length);
    return { phrase, meaning, expression: compile(literally(phrase)) };
  });
  const aliases = aliasesOf(name);
  const alternatives = [...entries.map(({ expression }) => expression), ...[...aliases.keys()].map(compile)].map(
    ({ regexp }) => regexp.source.slice(1, -1).replace(/(?<!\\)\((?!\?)/g, "(?:"),
  );
  const byInitial = new Map<string | undefined, typeof entries>();
  const entryFor = (text: string) => {
    const initial = text[0];
    const likely =
      byInitial.get(initial) ?? entries.filter(({ phrase }) => phrase[0] === initial || /^(\{|\S*\/)/.test(phrase));
    byInitial.set(initial, likely);
    return likely.find(({ expression }) => fits(text, expression));
  };
  return {
    pattern: `(?:${alternatives.join("|")})`,
    matches: (text) => aliases.has(text) || entryFor(text) !== undefined,
    parse(written) {
      const text = aliases.get(written) ?? written;
      const entry = entryFor(text);
      if (!entry) throw notKnown(name, text);
      observer?.(name, entry.phrase);
      return entry.meaning(...(valuesIn(text, entry.expression) as never[]));
    },
  };
}

/** A parameter whose wordings were checked where they are written, and gathered from there. */
export function gathered<Name extends ParameterName>(
  name: Name,
  summary: string,
  meanings: CheckedMeanings<ParameterValues[Name]>,
): ClosedParameter<ParameterValues[Name]> {
  const closed = closedList(name, meanings);
  return { ...closed, ...parameter({ name, summary, ...closed, phrases: Object.keys(meanings) }) };
}

/** A parameter that is one of a closed list of phrases, which may have parameters of their own. */
export const oneOf = <Name extends ParameterName, Phrases extends string>(
  name: Name,
  summary: string,
  meanings: Meanings<Phrases, NoInfer<ParameterValues[Name]>>,
): ClosedParameter<ParameterValues[Name]> =>
  gathered(name, summary, meanings as object as CheckedMeanings<ParameterValues[Name]>);

/** A parameter that is one of a few values, each with its word. */
export function wordFor<Name extends ParameterName>(
  name: Name,
  summary: string,
  values: Record<string, NoInfer<ParameterValues[Name]>>,
): void {
  const meanings = Object.fromEntries(Object.entries(values).map(([word, value]) => [word, () => value]));
  parameter({ name, summary, ...closedList(name, meanings), words: Object.keys(values) });
}

export const QUOTED = String.raw`(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')`;

type ItemOf<Name extends ParameterName> = ParameterValues[Name] extends (infer Item)[] ? Item : never;

/** A parameter that is one or more of `item`, joined by `separator`. */
export function listOf<Name extends ParameterName>(
  name: Name,
  summary: string,
  item: Pick<Parameter<ItemOf<Name>>, "pattern" | "parse">,
  separator: string,
  outline?: string,
): void {
  const pattern = `${item.pattern}(?:(?:${separator})${item.pattern})*`;
  const nextItem = new RegExp(`(${item.pattern})(?:(?:${separator})(?!$)|$)`, "gy");
  const parse = (text: string): ParameterValues[Name] => {
    const items = [...text.matchAll(nextItem)];
    if (items.map(([matched]) => matched).join("") !== text) throw notKnown(name, text);
    return items.map((match) => item.parse(match[1] ?? "")) as unknown as ParameterValues[Name];
  };
  parameter({ name, summary, pattern, outline, parse });
}
