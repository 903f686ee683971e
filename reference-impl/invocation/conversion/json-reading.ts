import { DispatchError } from "../../container";
import type { Argument, ObjectType, Setup } from "../../contracts";
import { convert } from "./conversion";
import { dateIn, ISO_DATE } from "./dates";
import { isInt32 } from "./parsers";

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|([-\d][\d.eE+-]*)/g;

/** A number that is meant as text must keep its digits, which JSON.parse would round. */
const withNumbersQuoted = (json: string): string =>
  json.replace(STRING_OR_NUMBER, (token, number) => (number ? `"${number}"` : token));

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && !Array.isArray(value);

function fail(): never {
  throw new TypeError("A value is not of its declared type.");
}

/** A fraction is cut off a number, and is an error in a text. */
function integer(value: unknown): unknown {
  const text = typeof value === "string" ? value.trim() : undefined;
  if (text === "" || text === "null") return null;
  const number = typeof value === "number" ? Math.trunc(value) : Number(/^[+-]?\d+$/.exec(`${text}`)?.[0]);
  return isInt32(number) ? number + 0 : fail();
}

function boolean(value: unknown): unknown {
  if (typeof value !== "string") return Number.isInteger(Number(value)) ? Boolean(value) : fail();
  const text = value.trim();
  if (text === "" || text === "null") return null;
  return /^([Tt]rue|TRUE|[Ff]alse|FALSE)$/.test(text) ? text.toLowerCase() === "true" : fail();
}

/** One value as JSON.parse reads it, and as it was spelt if it is a number. */
interface Read {
  value: unknown;
  spelt: unknown;
}

const memberOf = ({ value, spelt }: Read, key: string | number): Read => ({
  value: Object(value)[key],
  spelt: Object(spelt)[key],
});

/** Members that the type does not declare are left out. */
function object(read: Read, { fields }: ObjectType, setup: Setup): unknown {
  const declared = Object.keys(Object(read.value)).filter((name) => Object.hasOwn(fields, name));
  const members = declared.map((name) => [name, typed(memberOf(read, name), { name, type: fields[name] }, setup)]);
  return Object.fromEntries(members.filter(([, value]) => value !== null));
}

function typed(read: Read, declared: Argument, setup: Setup): unknown {
  const { value, spelt } = read;
  const { name, type = "text" } = declared;
  if (value === null) return null;
  if (type === "map") return isObject(value) ? value : fail();
  if (typeof type === "object") return isObject(value) ? object(read, type, setup) : fail();
  if (type === "list" || type === "integers") {
    const item: Argument = { name, type: type === "list" ? "text" : "integer" };
    return Array.isArray(value) ? value.map((_item, index) => typed(memberOf(read, index), item, setup)) : fail();
  }
  if (typeof value === "object") return fail();
  if (type === "integer") return integer(value);
  if (type === "boolean") return boolean(value);
  return type === "date" ? (dateIn(ISO_DATE, String(value)) ?? fail()) : convert([String(spelt)], declared, setup);
}

/** The JSON `null` is no value. */
export function readJson(text: string, declared: Argument, setup: Setup): unknown {
  const json = text.replace(/^\uFEFF/, "");
  try {
    return typed({ value: JSON.parse(json), spelt: JSON.parse(withNumbersQuoted(json)) }, declared, setup) ?? undefined;
  } catch {
    throw new DispatchError("unreadable-body", "The body is not JSON of the declared type.");
  }
}
