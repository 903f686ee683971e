import { closeSync, openSync, readSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { printable, wantsColour } from "../../reporters";
import { comparisonAnnotations, comparisonSummary } from "../../reporters/comparison/github";
import { comparisonJson } from "../../reporters/comparison/json";
import { comparisonJunit } from "../../reporters/comparison/junit";
import type { Comparison } from "../../reporters/comparison/model";
import { comparisonPage } from "../../reporters/comparison/page";
import { formatComparison, formatVerdict } from "../../reporters/comparison/terminal";
import { COMMAND, type Subject } from "../../reporters/comparison/wording";
import { conceal } from "../../steps/secrets";
import { EXIT, type ExitCode, NoVerdictError } from "../ending/exit";
import { lookAt, unreadable } from "../files/find";
import { inPieces, requireWritable, writeAtomically } from "../files/write";
import { addToJobSummary, announceNoVerdict } from "../results/announce";
import { FILES } from "../results/folder";
import { inRepository } from "../results/repository";
import { ruleTitles } from "./rule-titles";

const JSON_FILE = "comparison.json";

/** Each report, and what stands near its start. */
const MARKS = {
  [JSON_FILE]: /^\s*\{\s*"format":\s*\d+,\s*"kitVersion":\s*"[^"]*",\s*"old":/,
  [FILES.junit]: new RegExp(`<testsuites name="${COMMAND}"`),
  [FILES.page]: new RegExp(`<title>${COMMAND}</title>`),
};
const BYTES_WITH_MARK = 1024;

function startOf(path: string): string {
  try {
    const [file, start] = [openSync(path, "r"), Buffer.alloc(BYTES_WITH_MARK)];
    const length = readSync(file, start);
    closeSync(file);
    return start.toString("utf8", 0, length);
  } catch (error) {
    throw unreadable(path, error);
  }
}

/** If this comparison ends before it has reports, nobody must find those of an earlier one. Other files are never lost. */
export function clearReports(folder: string, baseline?: string): void {
  if (folder === "") throw new NoVerdictError("--out is empty. Name the folder.");
  if (baseline && Object.keys(MARKS).some((name) => resolve(folder, name) === resolve(baseline)))
    throw new NoVerdictError(`${baseline} is where a report goes. Name another file with --baseline.`);
  requireWritable(folder, "--out");
  const foreign = Object.entries(MARKS).flatMap(([name, mark]) => {
    const path = join(folder, name);
    const found = lookAt(path);
    if (found && !(found.isFile() && (found.size === 0 || mark.test(startOf(path))))) return [path];
    rmSync(path, { force: true });
    return [];
  });
  if (foreign.length === 0) return;
  const whose = lookAt(join(folder, FILES.results)) ? "`run` wrote" : "`compare` did not write";
  throw new NoVerdictError(
    `The reports would replace ${foreign.join(" and ")}, which ${whose}. Choose another folder with --out.`,
  );
}

interface Audience {
  folder: string;
  github?: boolean;
  verbose?: boolean;
}

/** Writes the reports, tells how the comparison went, and gives its exit code. */
export function report(comparison: Comparison, { folder, github = false, verbose }: Audience): ExitCode {
  const { causes, baseline } = comparison;
  const cited = [...causes, ...(baseline?.accepted ?? [])].flatMap(({ rules }) => rules);
  const subject: Subject = { ...comparison, noVerdict: conceal(comparison.noVerdict), ruleTitles: ruleTitles(cited) };
  writeAtomically(join(folder, JSON_FILE), inPieces(comparisonJson(subject)));
  writeAtomically(join(folder, FILES.junit), comparisonJunit(subject, process.uptime() * 1000));
  writeAtomically(join(folder, FILES.page), comparisonPage(subject));

  const colour = wantsColour(process.stdout, process.env);
  console.log(`${formatComparison(subject, { colour, verbose })}\n`);
  if (github) {
    for (const line of comparisonAnnotations(subject, inRepository)) console.log(line);
    addToJobSummary(comparisonSummary(subject));
  }
  console.log(printable(`Report: ${join(folder, FILES.page)}`));
  console.log(formatVerdict(subject, colour));
  if (subject.noVerdict === undefined) return causes.length > 0 ? EXIT.gateFails : EXIT.gateHolds;
  announceNoVerdict(subject.noVerdict, github);
  return EXIT.noVerdict;
}
