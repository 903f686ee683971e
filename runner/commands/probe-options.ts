import type { Command } from "commander";
import { ProgressLine, printable } from "../../reporters";
import { DEFAULT_ADAPTER_OPTIONS } from "../adapters/connect";
import type { Guard } from "../compare/guard";
import { listing } from "../compare/listing";
import type { Plan } from "../compare/plan";
import { type Outcome, type Playing, play } from "../compare/play";
import { concealedGap } from "../compare/secrecy";
import { MAX_AT_ONCE } from "../files/limits";
import { HEADER_OPTION, seconds, wholeNumber } from "./adapter-options";
import { repeated } from "./choices";

const DEFAULT_AT_ONCE = 4;

/** The flags that `compare` and `record` share. */
export const addProbeOptions = (command: Command): Command =>
  command
    .option(
      "--routes <file|url>",
      "Actuator's mappings, or OpenAPI 3 as JSON or YAML; repeatable (default: /actuator/mappings and /v3/api-docs)",
      repeated,
    )
    .option("--samples <file>", "YAML with what no document tells: values, bodies, origins, paths, and paths to skip")
    .addOption(HEADER_OPTION)
    .option("--writes", "also send methods other than GET, HEAD, OPTIONS and TRACE; only for disposable data")
    .option("--dry-run", "list the probes, and send none")
    .option("--timeout <seconds>", "how long each request may take", seconds, DEFAULT_ADAPTER_OPTIONS.timeout)
    .option("--parallel <n>", "have at most N requests under way", wholeNumber(1, MAX_AT_ONCE), DEFAULT_AT_ONCE);

export function printProbes(plan: Plan, guard: Guard, hasFollowUps: boolean): void {
  const probes = plan.probes.filter(guard.allows);
  console.log(printable(listing(probes, [...plan.gaps, ...guard.gaps], hasFollowUps)));
}

/** The gaps of the outcome include those of the plan and the guard. */
export async function playWithProgress(plan: Plan, guard: Guard, playing: Omit<Playing, "allows">): Promise<Outcome> {
  const progress = new ProgressLine(process.stderr, process.env);
  try {
    const onProgress = (done: number, planned: number): void => progress.advance(done, planned, "probes");
    const outcome = await play(plan, { ...playing, allows: guard.allows, onProgress });
    return { ...outcome, gaps: [...guard.gaps, ...outcome.gaps, ...plan.gaps].map(concealedGap) };
  } finally {
    progress.clear();
    playing.old.close();
    playing.new?.close();
  }
}
