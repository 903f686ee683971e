import { closest } from "fastest-levenshtein";

/** The candidate that is the fewest edits away, once both sides are simplified. Case never counts. */
export function nearest(text: string, candidates: string[], simplify = (raw: string) => raw): string | undefined {
  const key = (raw: string): string => simplify(raw).toLowerCase();
  const byKey = new Map(candidates.toReversed().map((candidate) => [key(candidate), candidate]));
  return candidates.length > 0 ? byKey.get(closest(key(text), candidates.map(key))) : undefined;
}
