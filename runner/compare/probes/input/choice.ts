/** How many parameters, fields or members of one route a kind alters. */
export const MOST = 8;

/**
 * At most `MOST` of the candidates: the first of each sort, then the second of each, and so on. Two of one sort show
 * much the same, so twenty texts don't crowd out the one date.
 */
export function mostTelling<T>(candidates: T[], sortOf: (candidate: T) => unknown[]): T[] {
  const seen = new Map<string, number>();
  return candidates
    .map((candidate) => {
      const sort = JSON.stringify(sortOf(candidate));
      const turn = seen.get(sort) ?? 0;
      seen.set(sort, turn + 1);
      return { candidate, turn };
    })
    .sort((one, other) => one.turn - other.turn)
    .slice(0, MOST)
    .map(({ candidate }) => candidate);
}
