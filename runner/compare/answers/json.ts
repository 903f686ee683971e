import { compareLosslessNumber, isLosslessNumber, isSafeNumber, LosslessNumber, parse, stringify } from "lossless-json";
import { formOfTime } from "./generated";
import type { Spot } from "./spot";

const MAY_LOSE_DIGITS = /[\d.]{16}/;

const exactly = (digits: string): unknown => (isSafeNumber(digits) ? Number(digits) : new LosslessNumber(digits));
const parseJson = (text: string): unknown =>
  MAY_LOSE_DIGITS.test(text) ? parse(text, null, exactly) : JSON.parse(text);

const isExact = (value: unknown): value is LosslessNumber => value instanceof LosslessNumber && isLosslessNumber(value);
const textOf = (value: unknown): string | undefined => (value === undefined ? undefined : stringify(value));
const plainly = (value: unknown): string => (typeof value === "string" ? value : `${textOf(value)}`);

function typeOf(value: unknown): string {
  if (value === null || value === undefined) return `${value}`;
  return isExact(value) ? "number" : Array.isArray(value) ? "array" : typeof value;
}

const isObject = (value: unknown): value is Record<string, unknown> => typeOf(value) === "object";
const memberOf = (object: Record<string, unknown>, name: string): unknown =>
  Object.hasOwn(object, name) ? object[name] : undefined;

/** Equal for two values of the same meaning. */
function canonical(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonical)}]`;
  if (!isObject(value)) return `${textOf(value)}`;
  return `{${Object.keys(value)
    .sort()
    .map((name) => `${JSON.stringify(name)}:${canonical(value[name])}`)}}`;
}

const inAnyOrder = (items: unknown[]): string => `${items.map(canonical).sort()}`;

function spotsAt(path: string, old: unknown, newer: unknown): Spot[] {
  if (old === newer) return [];
  const spot = (way: string, place = path): Spot => ({
    change: { of: "member", path, old: textOf(old), new: textOf(newer) },
    key: `${way} of ${place}`,
  });
  // A map may have generated ids for names.
  if (old === undefined || newer === undefined) return [spot("presence", path.replace(/[^.]*\d[^.]*$/, "*"))];
  if (typeOf(old) !== typeOf(newer)) return [spot(`type ${[typeOf(old), typeOf(newer)].sort()}`)];
  if (isObject(old) && isObject(newer))
    return [...new Set([...Object.keys(old), ...Object.keys(newer)])].flatMap((name) =>
      spotsAt(path ? `${path}.${name}` : name, memberOf(old, name), memberOf(newer, name)),
    );
  if (Array.isArray(old) && Array.isArray(newer)) {
    const within = old.slice(0, newer.length).flatMap((item, place) => spotsAt(`${path}[]`, item, newer[place]));
    if (old.length !== newer.length) return [{ ...spot("length"), within }];
    return within.length > 1 && inAnyOrder(old) === inAnyOrder(newer) ? [spot(ORDER)] : within;
  }
  if (isExact(old) && isExact(newer) && compareLosslessNumber(old, newer) === 0) return [];
  const values: [string, string] = [plainly(old), plainly(newer)];
  // That a time varies does not excuse writing it in another way. A number may look like a time by chance.
  const isWrittenAnew = typeof old === "string" && formOfTime(values[0]) !== formOfTime(values[1]);
  return [isWrittenAnew ? spot("form") : { ...spot("value"), values }];
}

export const ORDER = "order";

/** Nothing, unless both texts are JSON, and not nested beyond what the stack holds. */
export function jsonSpots(old: string, newer: string): Spot[] | undefined {
  try {
    return spotsAt("", parseJson(old), parseJson(newer));
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) return undefined;
    throw error;
  }
}
