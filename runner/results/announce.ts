import { appendFileSync } from "node:fs";
import { join } from "node:path";
import {
  annotations,
  errorAnnotation,
  formatRun,
  gateHolds,
  jobSummary,
  printable,
  type Results,
  wantsColour,
  whyNoVerdict,
} from "../../reporters";
import { EXIT, type ExitCode, NoVerdictError } from "../ending/exit";
import { FILES } from "./folder";
import { inRepository } from "./repository";

export function addToJobSummary(markdown: string): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  try {
    if (file) appendFileSync(file, markdown);
  } catch (error) {
    throw new NoVerdictError(`Can't write the job summary: ${(error as Error).message}.`);
  }
}

/** Says why a command ends with exit code 2. */
export function announceNoVerdict(reason: string, github: boolean): void {
  console.error(`error: ${printable(reason)}`);
  if (github) console.log(errorAnnotation({ title: "dispatch-tck: no verdict", message: reason }));
}

interface Audience {
  folder: string;
  github?: boolean;
  withOutput?(message: string): string;
  hasAdapterLog?: boolean;
  /** Why the command has to end with exit code 2, though the run has a verdict. */
  refusal?: string;
}

/** Tells how a run went, and gives its exit code. */
export function announce(results: Results, audience: Audience): ExitCode {
  const { folder, github = false, withOutput, hasAdapterLog, refusal } = audience;
  console.log(formatRun(results, wantsColour(process.stdout, process.env)));
  if (hasAdapterLog) console.log(printable(`The adapter's output: ${join(folder, FILES.adapterLog)}`));
  console.log(printable(`Report: ${join(folder, FILES.page)}`));
  if (github) {
    for (const line of annotations(results, inRepository)) console.log(line);
    addToJobSummary(jobSummary(results));
  }
  const reason = whyNoVerdict(results) ?? refusal;
  if (!reason) return gateHolds(results.gate) ? EXIT.gateHolds : EXIT.gateFails;
  announceNoVerdict(withOutput?.(reason) ?? reason, github);
  return EXIT.noVerdict;
}
