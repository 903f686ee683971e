import type { Path, Pattern } from "./syntax";

interface Branch {
  /** The items with a pattern whose last literal segment leads here, by their place in the list. */
  places: number[];
  literals: Map<string, Branch>;
  /** For a segment with a wildcard or a variable. */
  any?: Branch;
}

const newBranch = (): Branch => ({ places: [], literals: new Map() });

function branchFor(root: Branch, { anchored }: Pattern): Branch {
  let branch = root;
  for (const { text, literal } of anchored.slice(0, anchored.findLastIndex(({ literal }) => literal) + 1)) {
    const next = (literal ? branch.literals.get(text) : branch.any) ?? newBranch();
    if (literal) branch.literals.set(text, next);
    else branch.any = next;
    branch = next;
  }
  return branch;
}

function collect(branch: Branch | undefined, segments: string[], depth: number, places: number[]): void {
  if (!branch) return;
  for (const place of branch.places) places.push(place);
  const segment = segments[depth];
  if (segment === undefined) return;
  collect(branch.literals.get(segment), segments, depth + 1, places);
  collect(branch.any, segments, depth + 1, places);
}

/**
 * Gives a lookup of the items that could match a path: those with a pattern whose literal segments are all in their
 * places. It only narrows the search and keeps the items' order, so the outcome is that of trying them all.
 */
export function indexByPatterns<T>(items: T[], patternsOf: (item: T) => Pattern[]): (path: Path) => T[] {
  const root = newBranch();
  for (const [place, item] of items.entries()) {
    for (const pattern of patternsOf(item)) branchFor(root, pattern).places.push(place);
  }
  return ({ segments }) => {
    const places: number[] = [];
    collect(root, segments, 0, places);
    const inOrder = places.length > 1 ? [...new Set(places)].sort((one, other) => one - other) : places;
    return inOrder.map((place) => items[place] as T);
  };
}
