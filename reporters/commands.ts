// The commands that the kit prints for a user to paste.
import { isDueToOverlap } from "./remarks";
import type { ScenarioResult } from "./results";
import { commandLine } from "./text";

/** For a command that runs only a few scenarios. In the default folder, its reports would replace the whole run's. */
export const OUT_OF_THE_WAY = ["--out", "reports/rerun"];

/**
 * A command of the kit with further arguments, as it works in a shell. `command` starts with `dispatch-tck`, as in a
 * results.json of any release. Only `npx` finds that name in a project.
 */
export const toPaste = (command: string, words: string[] = []): string =>
  `npx ${command} ${commandLine(words)}`.trimEnd();

/** What failed in only some of its tries needs as many again, and what is unsupported has no verdict unless strict. */
export function rerunAlone(command: string, scenario: ScenarioResult): string {
  const tries = scenario.unsteady && !isDueToOverlap(scenario) ? scenario.tries : undefined;
  const repeat = tries ? ["--repeat", `${tries.reduce((sum, { times }) => sum + times, 0)}`] : [];
  const strict = scenario.verdict === "unsupported" ? ["--strict"] : [];
  return toPaste(command, ["--only", scenario.id, ...repeat, ...strict, ...OUT_OF_THE_WAY]);
}
