import { isLosslessNumber } from "lossless-json";
import { isMembers, membersOf, textOf } from "./data";
import type { Body, Field, Shape } from "./route";

export const JSON_TYPE = "application/json";
export const UPLOAD_TYPE = "multipart/form-data";

const isJson = (type: string): boolean => /^[^;]*[/+]json\s*(;|$)/i.test(type);
export const hasFields = (type: string): boolean => /^(multipart\/|application\/x-www-form-urlencoded)/i.test(type);

/** A type that a request can have, for one that may be a range. */
export function concrete(type: string): string {
  if (!type.includes("*")) return type;
  if (/^(\*|application)\/\*\s*(;|$)|\+json/i.test(type)) return JSON_TYPE;
  const [family = ""] = type.split("/");
  const usual = { text: "text/plain", image: "image/png", multipart: UPLOAD_TYPE }[family];
  return usual ?? (type.includes("+xml") ? "application/xml" : `${family}/octet-stream`);
}

/** Of several bodies the one that probes can do most with: JSON, then a form or an upload. */
export const bestOf = (bodies: Body[]): Body | undefined =>
  bodies.find(({ mediaType }) => mediaType === JSON_TYPE) ??
  bodies.find(({ mediaType }) => isJson(mediaType)) ??
  bodies.find(({ mediaType }) => hasFields(mediaType)) ??
  bodies[0];

/** Whether the type can carry an object or a list. Any other takes its text. */
export const takesData = (type: string): boolean => isJson(type) || hasFields(type);

/** A sample in the form that `Body` has for this type. */
export function sampleFor(mediaType: string, value: unknown): unknown {
  if (isJson(mediaType)) return value;
  if (!hasFields(mediaType) || !isMembers(value)) return textOf(value);
  const field = (one: unknown): unknown => (isLosslessNumber(one) ? textOf(one) : one);
  return Object.fromEntries(
    Object.entries(value).map(([name, one]) => [name, Array.isArray(one) ? one.map(field) : field(one)]),
  );
}

function typeOf(value: unknown): Shape["type"] {
  if (Array.isArray(value)) return "array";
  if (isMembers(value)) return "object";
  if (typeof value === "number" || isLosslessNumber(value)) return /^-?\d+$/.test(textOf(value)) ? "integer" : "number";
  if (typeof value === "boolean") return "boolean";
  return typeof value === "string" ? "string" : undefined;
}

/** The fields that a sample shows. Of an upload's parts, those with "file" in their name are taken for files. */
export const fieldsIn = (mediaType: string, sample: unknown): Field[] =>
  Object.entries(membersOf(sample)).map(([name, value]) => ({
    name,
    required: false,
    type: /^multipart\//i.test(mediaType) && /file/i.test(name) ? "file" : typeOf(value),
  }));

/** A body of which only the type is known. */
export function guessedBody(type: string): Body {
  const mediaType = concrete(type);
  const data = /^multipart\//i.test(mediaType) ? { file: "sample" } : {};
  const text = /[/+]xml\b/i.test(mediaType) ? "<sample/>" : "sample";
  const sample = takesData(mediaType) ? data : text;
  return { mediaType, sample, fields: fieldsIn(mediaType, sample), guessed: true };
}
