// Reads an adapter's answers. A complaint names the call, the field, what was found and what is wanted.
import type { z } from "zod";
import { AdapterError } from "./errors";

export interface Answer {
  call: string;
  status: number;
  /** Undefined if the body is not JSON. */
  json: unknown;
  text(): string;
}

const MOST_ISSUES = 5;

/** Controls, line separators, and marks that turn text around. */
const ACTS = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]|\p{Cs}/gu;

function harmless(text: string, length: number): string {
  const cut = text.length > length ? `${text.slice(0, length)}…` : text;
  return cut.replace(ACTS, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** A value from an adapter, as JSON on one short line. */
export const shown = (value: unknown, length = 120): string => harmless(JSON.stringify(value) ?? "missing", length);

/** A message from an adapter, on one line. */
export const said = (text: string): string => harmless(text.replace(/\s+/g, " "), 1000);

const bodyOf = ({ text }: Answer): string => (text() === "" ? "the body is empty" : shown(text(), 300));

export const breach = ({ call }: Pick<Answer, "call">, findings: string[]): AdapterError =>
  new AdapterError([`The adapter's answer to ${call} breaks the protocol:`, ...findings].join("\n  "));

export function expectStatus(answer: Answer, expected: number): void {
  const { call, status } = answer;
  if (status === expected) return;
  throw new AdapterError(`The adapter answered ${call} with status ${status}, not ${expected}: ${bodyOf(answer)}`);
}

const TYPES: Record<string, string> = {
  string: "a string",
  number: "a whole number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "an object",
};

/** What a schema wants, where it has no words of its own. */
function wanted(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case "invalid_type":
      return TYPES[issue.expected];
    case "invalid_value": {
      const values = issue.values.filter((value) => value !== "").map((value) => JSON.stringify(value));
      return values.length > 1 ? `one of ${values.join(", ")}` : values[0];
    }
    case "too_small":
      return issue.origin === "string" ? "a string that is not empty" : `at least ${issue.minimum}`;
    case "too_big":
      return `at most ${issue.maximum}`;
    default:
      return undefined;
  }
}

const valueAt = (json: unknown, path: PropertyKey[]): unknown => path.reduce((value, key) => Object(value)[key], json);

/** Many languages spell a field as `BaseURL` or `base_url` unless they are told otherwise. */
function otherSpelling(json: unknown, path: PropertyKey[]): string | undefined {
  const letters = (key: unknown): string => String(key).replace(/[_-]/g, "").toLowerCase();
  return Object.keys(Object(valueAt(json, path.slice(0, -1)))).find((key) => letters(key) === letters(path.at(-1)));
}

function finding(json: unknown, { path, message }: z.core.$ZodIssue): string {
  const field = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`)).join("");
  const found = valueAt(json, path);
  const spelt = found === undefined && otherSpelling(json, path);
  const hint = spelt ? ` The answer spells it ${shown(spelt)}.` : "";
  return `${field.replace(/^\./, "") || "The body"} is ${shown(found)}, and must be ${message}.${hint}`;
}

export function parse<T>(answer: Answer, status: number, schema: z.ZodType<T>): T {
  expectStatus(answer, status);
  const { call, json } = answer;
  if (json === undefined) {
    const found = /^\s*</.test(answer.text()) ? "HTML, not JSON" : "not JSON";
    throw new AdapterError(`The adapter's answer to ${call} (status ${status}) is ${found}: ${bodyOf(answer)}`);
  }
  const result = schema.safeParse(json, { error: wanted });
  if (result.success) return result.data;
  const { issues } = result.error;
  const more = issues.length > MOST_ISSUES ? [`And ${issues.length - MOST_ISSUES} more.`] : [];
  throw breach(answer, [...issues.slice(0, MOST_ISSUES).map((issue) => finding(json, issue)), ...more]);
}
