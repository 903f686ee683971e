import { encode } from "iconv-lite";
import type { Dice } from "../dice";

const WORDS = ["tea", "Ann", "x", "null", "7"];
const SIGNS = [..." +&=,;%/?#:@~.-_'"];
const LATIN_1 = ["café", "Größe", "5°"];
const BEYOND_LATIN_1 = ["€5", "日本", "Ωμέγα", "😀"];

/** Names that every run time knows, in the spellings that clients use. */
const CHARSETS = ["UTF-8", "utf-8", "utf8", "ISO-8859-1", "latin1", "US-ASCII", "windows-1252", "Shift_JIS"];
const WIDE_CHARSETS = ["UTF-16", "UTF-16BE", "UTF-16LE"];

/** A charset in which ASCII is itself, as a form needs. */
export const narrowCharset = (dice: Dice): string => dice.pick(CHARSETS);
export const charset = (dice: Dice): string => dice.pick([...CHARSETS, ...WIDE_CHARSETS]);

/** Words, with the signs that mean something in a URL between them. */
export const asciiText = (dice: Dice): string =>
  dice.pick(WORDS) + dice.times(0, dice.chance(40) ? 2 : 0, () => dice.pick(SIGNS) + dice.pick(WORDS)).join("");

export const latinText = (dice: Dice): string => dice.unless(50, dice.pick(WORDS), ...LATIN_1);

export const anyText = (dice: Dice): string => dice.unless(40, latinText(dice), ...BEYOND_LATIN_1);

/** Every byte that is not a letter or a digit as `%XX`. */
export const percentEncoded = (bytes: Buffer): string =>
  bytes
    .toString("latin1")
    .replace(/[^a-z\d]/gi, (byte) => `%${Buffer.from(byte, "latin1").toString("hex").toUpperCase()}`);

/** A value for a query or a form, as one client or another escapes it. */
export function urlEncoded(dice: Dice, text: string, charsetName = "utf-8"): string {
  const strict = percentEncoded(encode(text, charsetName));
  const relaxed = strict.replace(/%(2C|2D|2E|5F|2F|3A|40)/g, (sign) => decodeURIComponent(sign));
  const spelt = dice.chance(70)
    ? relaxed
    : dice.unless(
        30,
        strict,
        strict.replace(/%../g, (one) => one.toLowerCase()),
      );
  return dice.chance(50) ? spelt.replaceAll("%20", "+") : spelt;
}

/** Fields joined into a query or a form, now and then with one that is broken. */
export function fieldList(dice: Dice, fields: string[]): string {
  const name = String(fields[0]).replace(/=.*/, "");
  const broken = fields.length > 0 ? dice.maybe(8, name, `${name}=%zz`, `${name}=50%`, "=7", "", `${name}==7`) : [];
  return fields.toSpliced(dice.between(0, fields.length), 0, ...broken).join("&");
}
