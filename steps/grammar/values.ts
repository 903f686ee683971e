import type { DataTable } from "@cucumber/cucumber";

/** What each `{parameter}` is read as. The file that defines a parameter adds it here, with `declare module`. */
export interface ParameterValues {
  string: string;
  int: number;
  word: string;
}

export type ParameterName = keyof ParameterValues;

/** The values that a phrase hands to its function: one for each parameter, and a table if it ends in a colon. */
export type ValuesOf<Phrase extends string> = Phrase extends `${string}{${infer Name}}${infer Rest}`
  ? [Name extends ParameterName ? ParameterValues[Name] : { noSuchParameter: Name }, ...ValuesOf<Rest>]
  : Phrase extends `${string}:`
    ? [DataTable]
    : [];

/** Phrases, each with the function that says what it means. */
export type Meanings<Phrases extends string, T> = { [Phrase in Phrases]: (...values: ValuesOf<Phrase>) => T };

/** The same, once each function has been checked against its phrase. */
export type CheckedMeanings<T> = Record<string, (...values: never[]) => T>;

/** TypeScript lets a function leave out its last arguments, which would drop a value without a word. */
export function requireArity(phrase: string, taken: number): void {
  const given = (phrase.match(/\{\w+\}/g)?.length ?? 0) + (phrase.endsWith(":") ? 1 : 0);
  if (taken !== given) throw new Error(`"${phrase}" has ${given} values, and its function takes ${taken}.`);
}
