import {
  CucumberExpression,
  type Expression,
  ParameterType,
  ParameterTypeRegistry,
} from "@cucumber/cucumber-expressions";
import { aliasesOf } from "./aliases";
import { type CheckedMeanings, type Meanings, type ParameterName, type ParameterValues, requireArity } from "./values";

/** A `{parameter}` of the phrases. */
export interface Parameter<T = unknown> {
  name: string;
  /** Has no capturing group, so that parameters can be built from one another. */
  pattern: string;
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

/** For the wordings inside a parameter, which are Cucumber expressions too. */
const registry = new ParameterTypeRegistry();
const parameters: Parameter[] = [];

export const parameterTypes = (): readonly Parameter[] => parameters;

const compile = (phrase: string): CucumberExpression => new CucumberExpression(phrase, registry);

export function parameter<Name extends ParameterName>(definition: Named<Name>): Named<Name> {
  const { name, pattern, parse } = definition;
  registry.defineParameterType(new ParameterType(name, pattern, null, (text: string) => parse(text), false, false));
  parameters.push(definition);
  return definition;
}

const notKnown = (name: string, text: string): Error =>
  new Error(`"${text}" is not a known {${name}}. See the vocabulary in docs/writing-scenarios.md.`);

let observer: ((parameterName: string, phrase: string) => void) | undefined;

/** Reports each wording and word that parsing meets, which is how unused ones are found. */
export function observePhrases(listener: typeof observer): void {
  observer = listener;
}

export const valuesIn = (text: string, expression: Expression): never[] =>
  (expression.match(text) ?? []).map((argument) => argument.getValue(null) as never);

const literally = (text: string): string => text.replaceAll("/", "\\/");

/** Cucumber's {int} matches a number in two ways, so that each in a list would double the time to refuse a slip. */
const patternOf = ({ regexp }: CucumberExpression): string =>
  regexp.source
    .slice(1, -1)
    .replaceAll(String.raw`(?:-?\d+)|(?:\d+)`, String.raw`-?\d+`)
    .replace(/(?<!\\)\((?!\?)/g, "(?:");

function closedList<T>(
  name: string,
  meanings: CheckedMeanings<T>,
): Pick<ClosedParameter<T>, "pattern" | "parse" | "matches"> {
  const entries = Object.entries(meanings).map(([phrase, meaning]) => {
    requireArity(phrase, meaning.length);
    return { phrase, meaning, expression: compile(literally(phrase)) };
  });
  const aliases = aliasesOf(name).map(([released, current]) => ({ current, expression: compile(released) }));
  const alternatives = [...entries, ...aliases].map(({ expression }) => patternOf(expression));
  const entryFor = (text: string) => entries.find(({ expression }) => expression.regexp.test(text));
  const reworded = (written: string): string => {
    const alias = aliases.find(({ expression }) => expression.regexp.test(written));
    const values = alias?.expression.match(written)?.map(({ group }) => group.value) ?? [];
    return alias?.current.replace(/\{\w+\}/g, () => values.shift() ?? "") ?? written;
  };
  return {
    pattern: `(?:${alternatives.join("|")})`,
    matches: (text) => entryFor(reworded(text)) !== undefined,
    parse(written) {
      const text = reworded(written);
      const entry = entryFor(text);
      if (!entry) throw notKnown(name, text);
      observer?.(name, entry.phrase);
      return entry.meaning(...valuesIn(text, entry.expression));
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
  endsTheStep = false,
): void {
  const joint = `(?:(?:${separator})(?!$)|$)`;
  // Cucumber takes a while to analyse a long pattern, so the item is spelt out only once where that can be done.
  const pattern = endsTheStep ? `(?:${item.pattern}${joint})+` : `${item.pattern}(?:(?:${separator})${item.pattern})*`;
  const nextItem = new RegExp(`(${item.pattern})${joint}`, "gy");
  const parse = (text: string): ParameterValues[Name] => {
    const items = [...text.matchAll(nextItem)];
    if (items.map(([matched]) => matched).join("") !== text) throw notKnown(name, text);
    return items.map((match) => item.parse(match[1] ?? "")) as unknown as ParameterValues[Name];
  };
  parameter({ name, summary, pattern, parse });
}
