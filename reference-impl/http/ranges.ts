import parseRange from "range-parser";
import { captures, cut } from "./captures";

/** Both ends belong to it. */
export interface ByteRange {
  start: number;
  end: number;
}

const MAX_RANGES = 100;

/**
 * The ranges that a header asks for, or undefined if any of them is malformed or lies outside the content. Several
 * that add up to the whole are refused too, since they could make a small file into a huge response.
 */
export function byteRanges(header: string, length: number): ByteRange[] | undefined {
  const [unit, list] = cut(header, "=");
  const asked = (unit === "bytes" && list.match(/[^\s,][^,]*/g)) || [];
  // The parser would drop what it can't use, and has no suffix that is longer than the content.
  const ranges = asked.slice(0, MAX_RANGES).flatMap((text) => {
    const [first, last] = captures(/^(\d*)-(\d*)\s*$/, text);
    const parsed = parseRange(length, `bytes=${first}-${first ? last : Math.min(Number(last), length)}`);
    return typeof parsed === "object" ? [...parsed] : [];
  });
  const total = ranges.reduce((sum, { start, end }) => sum + end - start + 1, 0);
  const isServable = ranges.length === asked.length && (ranges.length === 1 || (total > 0 && total < length));
  return isServable ? ranges : undefined;
}
