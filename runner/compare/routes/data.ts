import { isLosslessNumber, isNumber, LosslessNumber, stringify } from "lossless-json";

// Documents are read leniently: a member of the wrong type counts as missing, so that one slip costs one detail.

export type Members = Record<string, unknown>;

export const isMembers = (value: unknown): value is Members =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !isLosslessNumber(value);

export const membersOf = (value: unknown): Members => (isMembers(value) ? value : {});
export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
export const stringOf = (value: unknown): string => (typeof value === "string" ? value : "");
export const stringsOf = (value: unknown): string[] => listOf(value).filter((item) => typeof item === "string");
export const distinct = <T>(items: T[]): T[] => [...new Set(items)];

export function numberOf(value: unknown): number | undefined {
  const number = value instanceof LosslessNumber ? Number(value.value) : value;
  return typeof number === "number" && Number.isFinite(number) ? number : undefined;
}

/** Keeps the digits of 1.0 and of a long id. What JSON does not allow as a number, such as 007, is text. */
export function numberAsTyped(typed: string): number | LosslessNumber | string {
  if (!isNumber(typed)) return typed;
  return String(Number(typed)) === typed ? Number(typed) : new LosslessNumber(typed);
}

/** As `JSON.stringify`, with numbers as they were typed. */
export const jsonOf = (value: unknown): string => stringify(value) ?? "null";

export const textOf = (value: unknown): string =>
  value === undefined || typeof value === "string" ? (value ?? "") : jsonOf(value);

/** A parameter's values: one for each item of a list, and one for anything else. */
export const textsOf = (value: unknown): string[] => [value].flat().map(textOf);

/** By code unit, so that no locale changes it. */
export const inOrder = (one: string, other: string): number => Number(one > other) - Number(one < other);
