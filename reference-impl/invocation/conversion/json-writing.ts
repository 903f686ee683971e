import { isBoxedPrimitive } from "node:util/types";
import { isLosslessNumber, isNumber, LosslessNumber, stringify } from "lossless-json";
import { DispatchError } from "../../container";
import { type ObjectType, Problem, type Setup, typeOfObject } from "../../contracts";
import { memberName } from "./json-names";

/** A number that JSON is to have with just these digits, such as the value of an argument of the type `decimal`. */
export function jsonNumber(digits: string): object {
  if (isNumber(digits)) return new LosslessNumber(digits);
  throw new DispatchError("illegal-argument", `"${digits}" is no number. Write one like -19.90.`);
}

class JsonText {
  constructor(private readonly text: string) {}

  toJSON(): string {
    return this.text;
  }
}

/** A text that is to be written as JSON, in quotes, such as a constant or a UUID. A string alone is written as it is. */
export const jsonText = (text: string): object => new JsonText(text);

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** An object of a declared type has all its fields. What it has beyond them follows. */
function laidOut(object: Record<string, unknown>, type: ObjectType, setup: Setup): object {
  const { fields, immutable } = type;
  const members = [...new Set([...Object.keys(fields), ...Object.keys(object)])].map((name): [string, unknown] => {
    const declared = Object.hasOwn(fields, name) ? fields[name] : undefined;
    const value = declared ? (object[name] ?? null) : object[name];
    const isNested = typeof declared === "object" && isObject(value) && value.constructor === Object;
    return [memberName(name, setup.settings.jsonNaming), isNested ? laidOut(value, declared, setup) : value];
  });
  if (setup.behaviour.sortsJsonMembers && !immutable) members.sort(([one], [other]) => (one < other ? -1 : 1));
  return Object.fromEntries(members);
}

/** Its members' names are a class's fields. Those of a plain object or a problem are data, as a map's keys are. */
const isInstance = (object: object): boolean =>
  ![Object.prototype, null].includes(Object.getPrototypeOf(object)) &&
  !(object instanceof Problem || isLosslessNumber(object) || isBoxedPrimitive(object));

function prepared(given: unknown, key: string, setup: Setup): unknown {
  const { toJSON } = typeof given === "bigint" || typeof given === "object" ? Object(given) : { toJSON: undefined };
  const value: unknown = typeof toJSON === "function" ? toJSON.call(given, key) : given;
  if (!isObject(value)) return value;
  if (value instanceof Map) return Object.fromEntries(value);
  const type = typeOfObject(value);
  if (type) return laidOut(value, type, setup);
  const { jsonNaming } = setup.settings;
  if (!jsonNaming || !isInstance(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [memberName(name, jsonNaming), member]));
}

/** As `JSON.stringify` does, and a bigint or a `Map` too. */
export function writeJson(value: unknown, setup: Setup): string {
  const json = stringify(value, (key, member) => prepared(member, key, setup));
  if (json === undefined) throw new DispatchError("unwritable-body", `JSON can't hold this ${typeof value}.`);
  return json;
}
