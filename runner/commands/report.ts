import { join } from "node:path";
import type { Envelope } from "@cucumber/messages";
import { Command } from "commander";
import {
  badge,
  type Column,
  describeDifferences,
  describeSubject,
  differencesMarkdown,
  formatSummary,
  gateHolds,
  listSome,
  matrixMarkdown,
  matrixPage,
  printable,
  type Results,
  reportPage,
  slugOf,
  warningAnnotation,
} from "../../reporters";
import { mergeMessages } from "../cucumber/merge-messages";
import { EXIT, type ExitCode, NoVerdictError } from "../ending/exit";
import { totalSize } from "../files/find";
import { inMebibytes, LIMITS } from "../files/limits";
import { requireWritable, writeAtomically } from "../files/write";
import { addToJobSummary, announce } from "../results/announce";
import { FILES, readMessages, streamBeside, writeRunFolder } from "../results/folder";
import { gatherRuns } from "../results/gather";
import type { WholeRun } from "../results/merge";
import { GITHUB_OPTION, VERBOSE_OPTION } from "./choices";

interface ReportOptions {
  out: string;
  github?: boolean;
  verbose?: boolean;
}

/** Gives each run a name of its own for its files, even two runs of one implementation. */
function toColumns(runs: Results[]): Column[] {
  const slugs = runs.map(slugOf);
  return runs.map((results, index) => {
    const earlier = slugs.slice(0, index).filter((slug) => slug === slugs[index]).length;
    return { results, slug: earlier === 0 ? slugOf(results) : `${slugOf(results)}-${earlier + 1}` };
  });
}

function describeNoGate(runs: Results[]): string {
  const failing = runs.filter(({ gate }) => !gateHolds(gate)).map(describeSubject);
  const which = failing.length > 0 ? ` Its own gate fails for ${listSome(failing, "; ")}.` : "";
  return `No gate is judged: this compares ${runs.length} runs, and exits with 0 whatever they hold.${which} For a gate, name one run.`;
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
  for (const line of describeDifferences(runs)) console.log(line);
  const markdown = matrixMarkdown(runs) + differencesMarkdown(runs);
  writeAtomically(join(out, "matrix.md"), markdown);
  writeAtomically(join(out, "matrix.html"), matrixPage(columns));
  console.log(printable(`Matrix: ${join(out, "matrix.html")} and ${join(out, "matrix.md")}`));
  const notice = describeNoGate(runs);
  console.log(printable(notice));
  if (github) {
    console.log(warningAnnotation({ title: "dispatch-tck: no gate", message: notice }));
    addToJobSummary(`${markdown}\nNo gate is judged: this is a comparison.\n`);
  }
  return EXIT.gateHolds;
}

/** The verdict does not rest on the streams, so the report goes on without them. */
function messagesOf({ files }: WholeRun): Envelope[] | undefined {
  const streams = files.flatMap((file) => streamBeside(file) ?? []);
  const obstacle =
    (streams.length < files.length && `not every ${FILES.results} has one beside it`) ||
    (totalSize(streams) > LIMITS.allMessagesBytes && `it would be over ${inMebibytes(LIMITS.allMessagesBytes)}`);
  if (obstacle) {
    console.log(`No ${FILES.messages} is written, as ${obstacle}.`);
    return undefined;
  }
  const read = streams.map(readMessages);
  return read.length > 1 ? mergeMessages(read) : read[0];
}

function report(paths: string[], options: ReportOptions): ExitCode {
  const { out, github, verbose } = options;
  const runs = gatherRuns(paths, out);
  requireWritable(out, "--out");
  const [only] = runs;
  if (!only || runs.length > 1)
    return compare(
      runs.map(({ results }) => results),
      options,
    );

  writeRunFolder(out, { results: only.results, messages: messagesOf(only) });
  return announce(only.results, { folder: out, github, verbose });
}

export function reportCommand(): Command {
  return new Command("report")
    .description("merge the shards of one run, or set different runs side by side")
    .argument("<results...>", "results.json files, or folders that hold them")
    .requiredOption("--out <folder>", "where the reports go")
    .addOption(VERBOSE_OPTION)
    .addOption(GITHUB_OPTION)
    .action((paths: string[], options: ReportOptions) => {
      process.exitCode = report(paths, options);
    });
}
