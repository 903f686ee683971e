import type { Answer } from "../../../reporters/comparison/model";
import type { Change } from "../answers/change";
import type { Probe } from "../probes/probe";

export interface Pair {
  probe: Probe;
  old: Answer;
  new: Answer;
}

/**
 * One change, with what is known around it. A change that a probe merely shares with its route's plain request is
 * never shown here: it goes to the cause of that one.
 */
export interface Sighting extends Pair {
  change: Change;
  /** The route's plain request, which may be this probe. A route that writes has none without `--writes`. */
  plain?: Pair;
  /** The probes of one kind, of the same route or of the service as a whole. "anywhere" gives some of any route. */
  beside(kind: string, scope?: "anywhere"): Pair[];
}

export interface Explanation {
  /** One plain sentence on what changed, from OLD to NEW, for someone who has not read the rule. */
  title: string;
  /** Rules or scenarios that show this very change. */
  rules: string[];
  /**
   * The note of the upgrade guide that has the release and the remedy: its release and the first of its ids. Such an
   * explanation is also tried with the sides swapped, for a step back. Without one, NEW departs from every Spring.
   */
  note?: [release: string, id: string];
  /** It must hold only where nothing else would give these answers: "unexplained" is better than a wrong rule. */
  fits(sighting: Sighting): boolean;
}
