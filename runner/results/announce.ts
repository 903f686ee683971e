import { appendFileSync } from "node:fs";
import { join } from "node:path";
import {
  annotations,
  cutTo,
  errorAnnotation,
  formatRun,
  gateHolds,
  jobSummary,
  printable,
  type Results,
  ROOM_FOR_A_RUN,
  wantsColour,
  whyNoVerdict,
} from "../../reporters";
import { conceal } from "../../steps/secrets";
import { EXIT, type ExitCode, NoVerdictError } from "../ending/exit";
import { FILES } from "./folder";
import { inRepository } from "./repository";

/** A reason ends with the adapter's last output. */
const MAX_REASON_LINES = 40;
const START_OF_REASON = 8;

export function addToJobSummary(markdown: string): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  try {
    if (file) appendFileSync(file, markdown);
  } catch (error) {
    throw new NoVerdictError(`Can't write the job summary: ${(error as Error).message}.`);
  }
}

/** Says why a command ends with exit code 2. */
export function announceNoVerdict(why: string, github: boolean): void {
  const reason = conceal(why);
  console.error(`error: ${printable(reason)}`);
  if (github) console.log(errorAnnotation({ title: "dispatch-tck: no verdict", message: reason }));
}

interface Audience {
  folder: string;
  github?: boolean;
  verbose?: boolean;
  /** Lines of warnings and notes that the command has printed already. They leave less room. */
  linesPrinted?: number;
  withOutput?(message: string): string;
  hasAdapterLog?: boolean;
  /** Why the command has to end with exit code 2, though the run has a verdict. */
  refusal?: string;
}

/** Tells how a run went, and gives its exit code. */
export function announce(results: Results, audience: Audience): ExitCode {
  const { folder, github = false, verbose, withOutput, hasAdapterLog, refusal, linesPrinted = 0 } = audience;
  const why = whyNoVerdict(results) ?? refusal;
  const reason = why ? printable(withOutput?.(why) ?? why).split("\n") : [];
  const shownReason = verbose ? reason : cutTo(reason, MAX_REASON_LINES, MAX_REASON_LINES - START_OF_REASON);
  const annotated = github ? annotations(results, inRepository) : [];
  const room = ROOM_FOR_A_RUN - linesPrinted - annotated.length - shownReason.length;

  console.log(formatRun(results, { colour: wantsColour(process.stdout, process.env), verbose, room }));
  if (hasAdapterLog) console.log(printable(`The adapter's output: ${join(folder, FILES.adapterLog)}`));
  console.log(printable(`Report: ${join(folder, FILES.page)}`));
  for (const line of annotated) console.log(line);
  if (github) addToJobSummary(jobSummary(results));
  if (!why) return gateHolds(results.gate) ? EXIT.gateHolds : EXIT.gateFails;
  announceNoVerdict(shownReason.join("\n"), github);
  return EXIT.noVerdict;
}
