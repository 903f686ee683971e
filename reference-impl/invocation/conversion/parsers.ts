// Each parser gives a value, nothing for a text that stands for none, or INVALID.

import { currentLocale } from "../../container";
import type { Argument, Setup } from "../../contracts";
import { captures } from "../../http/captures";
import { parseLocale } from "../../http/languages";
import { dateIn, dateTimeIn, defaultDateIn, ISO_DATE } from "./dates";

export const INVALID = Symbol("invalid");

const BOOLEANS = new Map([
  ...["true", "on", "yes", "1"].map((word) => [word, true] as const),
  ...["false", "off", "no", "0"].map((word) => [word, false] as const),
]);

export const isInt32 = (value: number): boolean => value === (value | 0);

function toInteger(text: string, { behaviour }: Setup): unknown {
  const compact = text.replace(/\s/g, "");
  if (compact === "") return undefined;
  const [sign, digits, hex] = captures(/^([+-]?)(?:(\d+)|(?:0x|#)([\da-f]+))$/i, compact);
  if (sign === "+" && hex && !behaviour.readsPlusBeforeHex) return INVALID;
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

function toLocale(text: string, { behaviour, settings }: Setup): unknown {
  if (text === "" || (text.trim() === "" && !behaviour.readsLanguageTags)) return undefined;
  const locale = parseLocale(text);
  if (!locale) return INVALID;
  return text.includes("-") && !behaviour.readsLanguageTags && !settings.conversionService ? UNDETERMINED : locale;
}

/** Wraps a parser that has no use for the spaces around a text, and for which a blank is no value. */
const trimmed =
  (parse: Parser): Parser =>
  (text, ...rest) =>
    text.trim() === "" ? undefined : parse(text.trim(), ...rest);

const toUuid: Parser = (text) =>
  /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text) ? text.toLowerCase() : INVALID;

/** With every digit that was sent, and no exponent. One of three digits could already ask for a kilobyte of zeros. */
const toDecimal: Parser = (text) => {
  const [sign, whole = "", fraction = "", exponent = 0] = captures(
    /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i,
    text.replace(/\s/g, ""),
  );
  if (sign === undefined) return INVALID;
  const scale = fraction.length - Number(exponent);
  const amount = BigInt(sign + whole + fraction) * 10n ** BigInt(Math.max(-scale, 0));
  if (scale <= 0) return String(amount);
  const digits = String(amount)
    .replace("-", "")
    .padStart(scale + 1, "0");
  return `${amount < 0 ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
};

const toDate: Parser = (text, { behaviour, settings }, { format }) => {
  if (text.trim() === "") return undefined;
  const date = format
    ? dateIn(format, text)
    : defaultDateIn(settings.dateFormat, currentLocale() ?? UNDETERMINED, text);
  return date ?? ((behaviour.fallsBackOnIsoDates && dateIn(ISO_DATE, text)) || INVALID);
};

const toDateTime: Parser = (text) => (text.trim() === "" ? undefined : (dateTimeIn(text) ?? INVALID));

export type Parser = (text: string, setup: Setup, declared: Argument) => unknown;

export const PARSERS = new Map<Argument["type"], Parser>([
  ["integer", toInteger],
  ["boolean", toBoolean],
  ["locale", toLocale],
  ["enum", trimmed((text, _setup, { constants }) => (constants?.includes(text) ? text : INVALID))],
  ["uuid", trimmed(toUuid)],
  ["decimal", trimmed(toDecimal)],
  ["date", toDate],
  ["dateTime", toDateTime],
]);
