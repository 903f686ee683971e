import { printable } from "../../reporters";
import { overProgress } from "../../reporters/terminal/progress";

/** One or two may be those scenarios' own trouble. By the third, the rest of the run is likely to be as slow. */
const HANGS_TO_WARN_AT = 3;

const BESIDE_OTHERS =
  "  One that is late beside others is played again alone, and may wait as long again. With --parallel 1 it waits once.";

/** Gives a function to tell of each time limit that passes. It warns once, while the user can still save the time. */
export function watchForHangs(timeout: number): (id: string, besideOthers: boolean) => void {
  const late = new Set<string>();
  let anyBesideOthers = false;
  return (id, besideOthers) => {
    if (late.size === HANGS_TO_WARN_AT) return;
    late.add(id);
    anyBesideOthers ||= besideOthers;
    if (late.size < HANGS_TO_WARN_AT) return;
    const lines = [
      `warning: ${late.size} scenarios have each waited out the time limit of ${timeout} s: ${[...late].join(", ")}.`,
      "  Each further hang takes as long. Lower --timeout if the answers never come, or raise it if they are just slow.",
      "  In `run`, --fail-fast stops at the first failure, and --stage or --only selects fewer scenarios.",
      ...(anyBesideOthers ? [BESIDE_OTHERS] : []),
    ];
    console.error(overProgress(lines.map(printable), process.stderr, process.env));
  };
}
