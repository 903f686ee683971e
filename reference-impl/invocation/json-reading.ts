import { DispatchError } from "../container";
import type { Argument, Behaviour, ObjectType } from "../contracts";
import { convert, isInt32 } from "./conversion";

type Type = Argument["type"];

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|([-\d][\d.eE+-]*)/g;

/** A number that is meant as text must keep its digits, which JSON.parse would round. */
const withNumbersQuoted = (json: string): string =>
  json.replace(STRING_OR_NUMBER, (token, number) => (number ? `"${number}"` : token));

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && !Array.isArray(value);

function fail(): never {
  throw new TypeError("A value is not of its declared type.");
}

function scalar(text: string, type: Type, behaviour: Behaviour): unknown {
  if (type === "text" || type === "locale") return convert("body", [text], type, behaviour);
  if (type === "boolean" && /^(?:true|false)$/.test(text)) return text === "true";
  const number = Number.parseFloat(text);
  return type === "integer" && number === Number(text) && isInt32(number) ? number : fail();
}

/** Members that the type does not declare are left out. */
function object(members: Record<string, unknown>, { fields }: ObjectType, behaviour: Behaviour): unknown {
  const declared = Object.entries(members).filter(([name, value]) => Object.hasOwn(fields, name) && value !== null);
  return Object.fromEntries(declared.map(([name, value]) => [name, typed(value, fields[name], behaviour)]));
}

function typed(value: unknown, type: Type, behaviour: Behaviour): unknown {
  if (value === null) return null;
  if (typeof value !== "object") return scalar(String(value), type, behaviour);
  if (Array.isArray(value)) return type === "list" ? value.map((item) => typed(item, "text", behaviour)) : fail();
  return typeof type === "object" ? object(value as Record<string, unknown>, type, behaviour) : fail();
}

/** The JSON `null` is no value. */
export function readJson(text: string, type: Type, behaviour: Behaviour): unknown {
  const json = text.replace(/^\uFEFF/, "");
  try {
    const parsed: unknown = JSON.parse(json);
    if (type === "map") return isObject(parsed) ? (parsed ?? undefined) : fail();
    return typed(JSON.parse(withNumbersQuoted(json)), type, behaviour) ?? undefined;
  } catch {
    throw new DispatchError("unreadable-body", "The body is not JSON of the declared type.");
  }
}
