import { join } from "node:path";
import { Command } from "commander";
import {
  badge,
  type Column,
  describeSubject,
  formatSummary,
  matrixMarkdown,
  matrixPage,
  printable,
  type Results,
  reportPage,
  slugOf,
} from "../../reporters";
import { EXIT, type ExitCode, NoVerdictError } from "../ending/exit";
import { requireWritable, writeAtomically } from "../files/write";
import { addToJobSummary, announce, GITHUB_OPTION } from "../results/announce";
import { FILES, findResults, readRun, writeRunFolder } from "../results/folder";
import { wholeRuns } from "../results/merge";

interface ReportOptions {
  out: string;
  github?: boolean;
}

/** Gives each run a name of its own for its files, even two runs of one implementation. */
function toColumns(runs: Results[]): Column[] {
  const slugs = runs.map(slugOf);
  return runs.map((results, index) => {
    const earlier = slugs.slice(0, index).filter((slug) => slug === slugs[index]).length;
    return { results, slug: earlier === 0 ? slugOf(results) : `${slugOf(results)}-${earlier + 1}` };
  });
}

function compare(runs: Results[], { out, github }: ReportOptions): ExitCode {
  const broken = runs.find((results) => results.broken);
  if (broken) {
    throw new NoVerdictError(`The run of ${describeSubject(broken)} broke, so it can't be compared:\n${broken.broken}`);
  }
  const columns = toColumns(runs);
  for (const { results, slug } of columns) {
    writeAtomically(join(out, `${slug}.svg`), badge(results));
    writeAtomically(join(out, `${slug}.html`), reportPage(results));
    console.log(formatSummary(results));
  }
  writeAtomically(join(out, "matrix.md"), matrixMarkdown(runs));
  writeAtomically(join(out, "matrix.html"), matrixPage(columns));
  if (github) addToJobSummary(matrixMarkdown(runs));
  console.log(printable(`Matrix: ${join(out, "matrix.html")} and ${join(out, "matrix.md")}`));
  return EXIT.gateHolds;
}

function report(paths: string[], options: ReportOptions): ExitCode {
  const { out, github } = options;
  const files = paths.flatMap((path) => findResults(path, out));
  const runs = wholeRuns(files.map((file) => ({ ...readRun(file), file })));
  requireWritable(out, "--out");
  const [only] = runs;
  if (!only || runs.length > 1)
    return compare(
      runs.map(({ results }) => results),
      options,
    );

  writeRunFolder(out, only);
  if (!only.messages) console.log(`No ${FILES.messages} is written, as not every ${FILES.results} has one beside it.`);
  return announce(only.results, { folder: out, github });
}

export function reportCommand(): Command {
  return new Command("report")
    .description("merge the shards of one run, or set different runs side by side")
    .argument("<results...>", "results.json files, or folders that hold them")
    .requiredOption("--out <folder>", "where the reports go")
    .addOption(GITHUB_OPTION)
    .action((paths: string[], options: ReportOptions) => {
      process.exitCode = report(paths, options);
    });
}
