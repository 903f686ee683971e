import { CucumberExpression, ParameterType, ParameterTypeRegistry } from "@cucumber/cucumber-expressions";
import type { Scenario } from "../scenario";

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
  phrases?: Phrase<T>[];
}

/** A Cucumber expression, and what it means given the values of its parameters. */
export interface Phrase<T> {
  phrase: string;
  meaning(...values: never[]): T;
  matches(text: string): boolean;
}

export interface Step {
  keyword: "Given" | "When" | "Then";
  phrase: string;
  summary: string;
  meaning(scenario: Scenario, ...values: never[]): void | Promise<void>;
  /** Kept for users' own features; the specification no longer says it this way. */
  deprecated?: true;
}

export const stepsOf =
  (keyword: Step["keyword"]) =>
  (phrase: string, summary: string, meaning: Step["meaning"]): Step => ({ keyword, phrase, summary, meaning });

const registry = new ParameterTypeRegistry();
const parameters: Parameter[] = [];

export const parameterTypes = (): readonly Parameter[] => parameters;
export const compile = (phrase: string): CucumberExpression => new CucumberExpression(phrase, registry);

export function parameter<T>(definition: Parameter<T>): Parameter<T> {
  const { name, pattern, parse } = definition;
  registry.defineParameterType(new ParameterType(name, pattern, null, (text: string) => parse(text), false, false));
  parameters.push(definition);
  return definition;
}

const notKnown = (name: string, text: string): Error =>
  new Error(`"${text}" is not a known {${name}}. See the vocabulary in docs/writing-scenarios.md.`);

let observer: ((parameterName: string, phrase: string) => void) | undefined;

/** Reports each wording that parsing meets, which is how unused ones are found. */
export function observePhrases(listener: typeof observer): void {
  observer = listener;
}

/** A parameter that is one of a closed list of phrases, which may have parameters of their own. */
export function oneOf<T>(name: string, summary: string, meanings: Record<string, Phrase<T>["meaning"]>): Parameter<T> {
  const entries = Object.entries(meanings).map(([phrase, meaning]) => {
    const expression = compile(phrase);
    return { phrase, meaning, expression, matches: (text: string) => expression.regexp.test(text) };
  });
  const alternatives = entries.map(({ expression }) =>
    expression.regexp.source.slice(1, -1).replace(/(?<!\\)\((?!\?)/g, "(?:"),
  );
  const parse = (text: string): T => {
    const entry = entries.find(({ matches }) => matches(text));
    if (!entry) throw notKnown(name, text);
    observer?.(name, entry.phrase);
    const values = (entry.expression.match(text) ?? []).map((argument) => argument.getValue(null));
    return entry.meaning(...(values as never[]));
  };
  return parameter({ name, summary, pattern: `(?:${alternatives.join("|")})`, parse, phrases: entries });
}

/** A parameter that is one of a closed list of fixed wordings. */
export function wordFor<T>(name: string, summary: string, meanings: Record<string, T>): Parameter<T> {
  const constant = Object.entries(meanings).map(([phrase, value]) => [phrase.replaceAll("/", "\\/"), () => value]);
  return oneOf(name, summary, Object.fromEntries(constant));
}

export const QUOTED = String.raw`(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')`;

/** A parameter that is one or more of `item`, joined by `separator`. */
export function listOf<T>(
  name: string,
  summary: string,
  item: Pick<Parameter<T>, "pattern" | "parse">,
  separator: string,
  outline?: string,
): Parameter<T[]> {
  const pattern = `${item.pattern}(?:(?:${separator})${item.pattern})*`;
  const nextItem = new RegExp(`(${item.pattern})(?:(?:${separator})(?!$)|$)`, "gy");
  const parse = (text: string): T[] => {
    const items = [...text.matchAll(nextItem)];
    if (items.map(([matched]) => matched).join("") !== text) throw notKnown(name, text);
    return items.map((match) => item.parse(match[1] ?? ""));
  };
  return parameter({ name, summary, pattern, outline, parse });
}
