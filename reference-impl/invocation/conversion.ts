import { DispatchError } from "../container";
import type { Argument, Behaviour } from "../contracts";

type Type = Argument["type"];

const INVALID = Symbol("invalid");

const BOOLEANS = new Map([
  ...["true", "on", "yes", "1"].map((word) => [word, true] as const),
  ...["false", "off", "no", "0"].map((word) => [word, false] as const),
]);

export const isInt32 = (value: number): boolean => value === (value | 0);

function toInteger(text: string, { readsPlusBeforeHex }: Behaviour): unknown {
  const compact = text.replace(/\s/g, "");
  if (compact === "") return undefined;
  const [, sign, digits, hex] = /^([+-]?)(?:(\d+)|(?:0x|#)([\da-f]+))$/i.exec(compact) ?? [];
  if (sign === "+" && hex && !readsPlusBeforeHex) return INVALID;
  // With neither kind of digits, this is not a number.
  const magnitude = Number(hex ? `0x${hex}` : digits);
  const value = sign === "-" ? 0 - magnitude : magnitude;
  return isInt32(value) ? value : INVALID;
}

function toBoolean(text: string): unknown {
  const word = text.trim().toLowerCase();
  return word === "" ? undefined : (BOOLEANS.get(word) ?? INVALID);
}

/** The language tag for a language that is not known. */
const UNDETERMINED = "und";
/** Language, script, region and what follows, as far as they are whole subtags. */
const LANGUAGE_TAG = /^([a-z]{2,8})(-[a-z]{4})?(-[a-z]{2}|-\d{3})?((?:-[a-z\d]{5,8}|-\d[a-z\d]{3})*)(?:-|$)/i;

function toLocale(text: string, { readsLanguageTags }: Behaviour): unknown {
  if (text === "" || (text.trim() === "" && !readsLanguageTags)) return undefined;
  if (/[^\p{L}\p{Nd} _#-]/u.test(text)) return INVALID;
  if (text.includes("-") && !readsLanguageTags) return UNDETERMINED;
  const [, language = UNDETERMINED, script = "", region = "", variants = ""] =
    LANGUAGE_TAG.exec(text.replace(/[_ ]/g, "-")) ?? [];
  const titleCase = script.slice(0, 2).toUpperCase() + script.slice(2).toLowerCase();
  return language.toLowerCase() + titleCase + region.toUpperCase() + variants;
}

const PARSERS = new Map<Type, (text: string, behaviour: Behaviour) => unknown>([
  ["integer", toInteger],
  ["boolean", toBoolean],
  ["locale", toLocale],
]);

/** A value that a parser refuses is the client's fault. Where there is no parser, it is the programmer's. */
export const mismatch = (name: string, type: Type): DispatchError =>
  new DispatchError("type-mismatch", `The value of "${name}" can't be converted to its declared type.`, {
    status: PARSERS.has(type) ? undefined : 500,
  });

/** Unless they are for a list, several values are read as one, joined by commas. An empty one is none, or a text. */
export function convert(name: string, values: string[], type: Type, behaviour: Behaviour): unknown {
  if (values.length === 0) return undefined;
  if (type === "list") return values;
  if (type === "text") return values.join();
  const parse = PARSERS.get(type);
  const value = parse ? parse(values.join(), behaviour) : INVALID;
  if (value === INVALID) throw mismatch(name, type);
  return value;
}
