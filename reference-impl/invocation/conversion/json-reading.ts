// From a JSON value to one of the declared type.

import { isInteger, isLosslessNumber } from "lossless-json";
import { DispatchError } from "../../container";
import { type Argument, type ObjectType, objectOf, type Setup } from "../../contracts";
import { convert } from "./conversion";
import { dateInJson, dateTimeInJson } from "./json-dates";
import { memberName } from "./json-names";
import { parseJson } from "./json-syntax";
import { isInt32 } from "./parsers";

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !isLosslessNumber(value);

const mapValues = (object: object, change: (value: unknown) => unknown): object =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value)]));

function fail(): never {
  throw new TypeError("A value is not of its declared type.");
}

/** A whole number is a bigint only where a number would lose digits. */
function untyped(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(untyped);
  if (!isLosslessNumber(value)) return isObject(value) ? mapValues(value, untyped) : value;
  const number = Number(value.value);
  return Number.isSafeInteger(number) || !isInteger(value.value) ? number : BigInt(value.value);
}

const standsForNothing = (value: unknown): boolean => typeof value === "string" && ["", "null"].includes(value.trim());

/** A fraction is cut off a number, and is an error in a text. */
function integer(value: unknown): unknown {
  const text = String(value).trim();
  const number = isLosslessNumber(value) ? Math.trunc(Number(text)) : Number(/^[+-]?\d+$/.exec(text)?.[0]);
  return isInt32(number) ? number + 0 : fail();
}

function boolean(value: unknown): unknown {
  const text = String(value).trim();
  if (isLosslessNumber(value)) return isInteger(text) ? Number(text) !== 0 : fail();
  return /^([Tt]rue|TRUE|[Ff]alse|FALSE)$/.test(text) ? text.toLowerCase() === "true" : fail();
}

/** A constant goes by its name, or by its place from 0. */
function constant(value: unknown, { constants = [] }: Argument): unknown {
  const text = String(value).trim();
  if (constants.includes(text)) return text;
  return /^(-?0|[1-9]\d*)$/.test(text) ? (constants[Number(text)] ?? fail()) : fail();
}

/** Members that the type does not declare are left out, and so are those that are null. */
function object(sent: Record<string, unknown>, type: ObjectType, setup: Setup): unknown {
  const { fields, details, jsonDefaults = {}, immutable } = type;
  const entries = Object.keys(fields).map((name) => {
    const member = memberName(name, setup.settings.jsonNaming);
    const isSent = Object.hasOwn(sent, member);
    const value = isSent ? field(sent[member], { ...details?.[name], name, type: fields[name] }, setup) : null;
    if (value !== null || !Object.hasOwn(jsonDefaults, name)) return [name, value];
    return setup.behaviour.refusesNullForPrimitives && (isSent || immutable) ? fail() : [name, jsonDefaults[name]];
  });
  return objectOf(type, Object.fromEntries(entries.filter(([, value]) => value !== null)));
}

/** A map inside an object holds texts, where one that is the whole body holds anything. */
function field(value: unknown, declared: Argument, setup: Setup): unknown {
  if (declared.type !== "map" || !isObject(value)) return typed(value, declared, setup);
  return mapValues(value, (entry) => typed(entry, { name: declared.name }, setup));
}

function scalar(value: unknown, declared: Argument, setup: Setup): unknown {
  const { type = "text" } = declared;
  if (["integer", "boolean", "decimal"].includes(String(type)) && standsForNothing(value)) return null;
  if (type === "integer") return integer(value);
  if (type === "boolean") return boolean(value);
  if (type === "dateTime") return String(value).trim() === "" ? null : (dateTimeInJson(String(value).trim()) ?? fail());
  if (type === "enum") return constant(value, declared);
  if (type === "decimal" && /\s/.test(String(value).trim())) return fail();
  return convert([String(value)], declared, setup) ?? null;
}

function typed(value: unknown, declared: Argument, setup: Setup): unknown {
  const { name, type } = declared;
  if (value === null) return null;
  if (type === "map") return isObject(value) ? untyped(value) : fail();
  if (typeof type === "object") return isObject(value) ? object(value, type, setup) : fail();
  if (type === "list" || type === "integers") {
    const item: Argument = { name, type: type === "list" ? "text" : "integer" };
    return Array.isArray(value) ? value.map((each) => typed(each, item, setup)) : fail();
  }
  if (type === "date") {
    const isEmpty = typeof value === "string" ? value.trim() === "" : Array.isArray(value) && value.length === 0;
    return isEmpty ? null : (dateInJson(value) ?? fail());
  }
  return isObject(value) || Array.isArray(value) ? fail() : scalar(value, declared, setup);
}

/** The JSON `null` is no value. */
export function readJson(content: Buffer, charset: string, declared: Argument, setup: Setup): unknown {
  try {
    return typed(parseJson(content, charset, setup.behaviour), declared, setup) ?? undefined;
  } catch (error) {
    const reason = error instanceof Error ? ` ${error.message}` : "";
    throw new DispatchError("unreadable-body", `The body is not JSON of the declared type.${reason}`);
  }
}
