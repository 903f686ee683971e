import { appendFileSync, existsSync } from "node:fs";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { Option } from "commander";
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

export const GITHUB_OPTION = new Option("--github", "add GitHub Actions annotations and a job summary");

/** A file's path from the root of the user's repository, if it is there. The kit's own features are not. */
function inRepository(file: string): string | undefined {
  const path = relative(process.env.GITHUB_WORKSPACE ?? ".", resolve(file));
  return existsSync(file) && !path.startsWith("..") && !isAbsolute(path) ? path.replaceAll(sep, "/") : undefined;
}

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
}

/** Tells how a run went, and gives its exit code. */
export function announce(results: Results, { folder, github = false, withOutput }: Audience): ExitCode {
  console.log(formatRun(results, wantsColour(process.stdout, process.env)));
  console.log(printable(`Report: ${join(folder, FILES.page)}`));
  if (github) {
    for (const line of annotations(results, inRepository)) console.log(line);
    addToJobSummary(jobSummary(results));
  }
  const reason = whyNoVerdict(results);
  if (!reason) return gateHolds(results.gate) ? EXIT.gateHolds : EXIT.gateFails;
  announceNoVerdict(withOutput?.(reason) ?? reason, github);
  return EXIT.noVerdict;
}
