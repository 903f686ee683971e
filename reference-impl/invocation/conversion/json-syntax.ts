// From a body's bytes to a JSON value whose numbers are still as they were spelt.

import { LosslessNumber, parse } from "lossless-json";
import type { Behaviour } from "../../contracts";
import { decodeText } from "../../http/charsets";

/** The time that it takes to make a bigint grows faster than its length. */
const MAX_DIGITS = 1000;

/** ASCII is taken for UTF-8, as in Spring, so that no character is lost. */
export const meansUtf8 = (charset: string): boolean => /^(utf-?8|(us-)?ascii)$/i.test(charset);

/** A keyword ends where no letter follows, and a number only at a space. */
const LEADING_WORD = /^\s*(?:(?:true|false|null)(?![\w$])|[-\d]\S*)/;

/** The text up to the end of its first value. The parser recurses, so the depth is checked here, ahead of it. */
function firstValueIn(text: string, maxDepth: number): string {
  const word = LEADING_WORD.exec(text);
  if (word) return word[0];
  let depth = 0;
  let isQuoted = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') isQuoted = !isQuoted;
    else if (isQuoted && character === "\\") at++;
    else if (isQuoted) continue;
    else if (character === "{" || character === "[") depth++;
    else if (character === "}" || character === "]") depth--;
    else continue;
    if (depth > maxDepth) throw new RangeError(`It is nested over ${maxDepth} deep.`);
    if (depth <= 0 && !isQuoted) return text.slice(0, at + 1);
  }
  return text;
}

function spelt(number: string): LosslessNumber {
  if (number.length > MAX_DIGITS && number.replace(/\D/g, "").length > MAX_DIGITS)
    throw new RangeError(`A number has over ${MAX_DIGITS} digits.`);
  return new LosslessNumber(number);
}

/** Each number is a `LosslessNumber`. Of two members with one name, the later counts. */
export function parseJson(content: Buffer, charset: string, behaviour: Behaviour): unknown {
  const text = meansUtf8(charset) ? content.toString() : decodeText(content, charset);
  const first = firstValueIn(text, behaviour.limitsJsonTo500Levels ? 500 : 1000);
  const json = behaviour.refusesTextAfterJson ? text : first;
  // The character that stands in for a bad byte may also have been sent.
  if (meansUtf8(charset) && json.includes("\uFFFD")) {
    const bytes = Buffer.from(json);
    if (!bytes.equals(content.subarray(0, bytes.length))) throw new SyntaxError("It is not UTF-8.");
  }
  return parse(json.replace(/^\uFEFF/, ""), null, { parseNumber: spelt, onDuplicateKey: ({ newValue }) => newValue });
}
