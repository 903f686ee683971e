import type { Change } from "./change";

/** A place at which two answers differ, before noise is set aside. A change may have several. */
export interface Spot {
  change: Change;
  /** Equal for the same place in another answer, and the same way of differing there. */
  key: string;
  /** The two values as plain text, if only the value differs. */
  values?: [old: string, new: string];
  /** Spots that count only if this one is noise, as those in the items of two lists of different lengths. */
  within?: Spot[];
}
