import { closest } from "fastest-levenshtein";

/** The cost grows with the product of the lengths, and what comes later tells little. */
const COMPARED_LENGTH = 200;

/** The candidate that is the fewest edits away, once both sides are simplified. Case never counts. */
export function nearest(text: string, candidates: string[], simplify = (raw: string) => raw): string | undefined {
  const key = (raw: string): string => simplify(raw).slice(0, COMPARED_LENGTH).toLowerCase();
  const byKey = new Map(candidates.toReversed().map((candidate) => [key(candidate), candidate]));
  return candidates.length > 0 ? byKey.get(closest(key(text), [...new Set(candidates.map(key))])) : undefined;
}
