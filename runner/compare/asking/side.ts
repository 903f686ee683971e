import type { Answer } from "../../../reporters/comparison/model";
import type { Probe } from "../probes/probe";

/** One of the two builds: running, or as it was recorded. */
export interface Side {
  url: string;
  /** The file, if the answers come from one. Nothing is sent then. */
  recording?: string;
  /** A recording has nothing for a probe that was not sent, and one answer to a write. */
  ask(probe: Probe, turn: 0 | 1): Promise<Answer | undefined>;
  /** Whether a request of this route has waited out the time limit. */
  hasStalledOn(route: string): boolean;
  close(): void;
}
