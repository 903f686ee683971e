import type { Change } from "./change";
import type { Stretch } from "./words";

/** A place at which two answers differ, before noise is set aside. A change may have several. */
export interface Spot {
  change: Change;
  /** Equal for the same place in another answer, and the same way of differing there. */
  key: string;
  /** The keys of larger places that hold this one. */
  around?: string[];
  /** The two values as plain text, if only the value differs. */
  values?: [old: string, new: string];
  /** Spots that count only if this one is noise, as those in the items of two lists of different lengths. */
  within?: Spot[];
}

export function spotOfStretch(change: Change, whole: string, { place, old, new: newer }: Stretch): Spot {
  const keyAt = (depth: number): string => ["value of", whole, ...place.slice(0, depth)].join(" ");
  return { change, key: keyAt(place.length), around: place.map((_, depth) => keyAt(depth)), values: [old, newer] };
}
