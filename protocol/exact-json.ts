import { isInteger, parse } from "lossless-json";

/** Every whole number of fewer digits fits a number. */
const MAY_BE_ROUNDED = /\d{16}/;

/** As `JSON.parse`, but a whole number that it would round is what `keep` makes of its digits. */
export function parseExactly(json: string, keep: (digits: string) => unknown): unknown {
  if (!MAY_BE_ROUNDED.test(json)) return JSON.parse(json);
  return parse(json, null, {
    parseNumber: (spelt) => (isInteger(spelt) && !Number.isSafeInteger(Number(spelt)) ? keep(spelt) : Number(spelt)),
    onDuplicateKey: ({ newValue }) => newValue,
  });
}
