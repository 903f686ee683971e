import { join } from "node:path";
import { Command, InvalidArgumentError } from "commander";
import {
  commandLine,
  ProgressLine,
  printable,
  RESULTS_FORMAT,
  type Results,
  slugOf,
  summarise,
  whyNoVerdict,
} from "../../reporters";
import { type AdapterOptions, connectAdapter, type RunningAdapter } from "../adapters/connect";
import type { CucumberRun, Shard } from "../cucumber/run";
import { type ExitCode, NoVerdictError } from "../ending/exit";
import { requireWritable } from "../files/write";
import { type BaselineFile, openBaseline, requireProfile, saveBaseline } from "../gate/baseline-file";
import { judgeGate } from "../gate/judge";
import { updateBaseline } from "../gate/update";
import { KIT_VERSION } from "../installation/kit";
import { announce, GITHUB_OPTION } from "../results/announce";
import { writeRunFolder } from "../results/folder";
import { type CatalogueEntry, loadCatalogue } from "../specification/catalogue";
import { requireKnownSteps } from "../specification/known-steps";
import { forProfile, select } from "../specification/selection";
import { runTrial } from "../trial/trial";
import { addAdapterOptions, repeatAdapterFlags, wholeNumber } from "./adapter-options";

const MAX_WORKERS = 64;

interface RunOptions extends AdapterOptions {
  only?: string[];
  tags?: string;
  out?: string;
  baseline?: string;
  updateBaseline?: boolean;
  strict?: boolean;
  shard?: Shard;
  parallel?: number;
  github?: boolean;
}

/** All that can be settled, or refused, before an adapter is started. */
interface Plan {
  selected: CatalogueEntry[];
  partial: boolean;
  command: string;
  baselineFile?: BaselineFile;
}

function makePlan(features: string[], options: RunOptions): Plan {
  const { baseline, updateBaseline: updating = false } = options;
  if (updating && !baseline) throw new NoVerdictError("--update-baseline needs --baseline FILE.");
  if (baseline === "") throw new NoVerdictError("--baseline is empty. Name the file.");
  const catalogue = loadCatalogue(features);
  const selected = select(catalogue, options);
  const usersOwn = features.length > 0;
  if (usersOwn) requireKnownSteps(selected);
  const known = usersOwn && baseline ? [...catalogue, ...loadCatalogue()] : catalogue;
  const baselineFile = baseline ? openBaseline(baseline, known, updating) : undefined;
  if (options.out !== undefined) requireWritable(options.out, "--out");
  const command = commandLine(["dispatch-tck", "run", ...features, ...repeatAdapterFlags(options)]);
  return { selected, partial: selected.length < catalogue.length, command, baselineFile };
}

/** Writes a run's failures to the baseline, and judges the run again by what was written. */
function accept(results: Results, file: BaselineFile): Results {
  const { scenarios, capabilities, profile, partial, shard, gate } = results;
  if (whyNoVerdict(results)) {
    console.log(printable(`${file.path} is left as it was, as this run has no verdict.`));
    return results;
  }
  const outcome = { scenarios, capabilities, strict: gate.strict };
  const { baseline, added, removed } = updateBaseline(file.baseline, outcome, { profile, partial: partial || !!shard });
  saveBaseline(file, baseline);
  console.log(printable(`Wrote ${file.path}: ${added} added, ${removed} removed.`));
  return { ...results, gate: judgeGate(outcome, { path: file.path, baseline }) };
}

async function runWithProgress(
  adapter: RunningAdapter,
  entries: CatalogueEntry[],
  options: RunOptions,
): Promise<CucumberRun> {
  const progress = new ProgressLine(process.stderr, process.env);
  try {
    return await runTrial(adapter, entries, {
      ...options,
      onResult: (result, planned) => progress.add(result, planned),
    });
  } finally {
    progress.clear();
  }
}

async function runOn(adapter: RunningAdapter, plan: Plan, options: RunOptions): Promise<ExitCode> {
  const { name, version, capabilities } = adapter.info;
  const { baselineFile, command, partial } = plan;
  const subject = { implementation: { name, version }, profile: options.profile ?? adapter.info.profile };
  if (baselineFile) requireProfile(baselineFile, subject.profile);
  const entries = forProfile(plan.selected, subject.profile);
  const folder = options.out ?? join("reports", slugOf(subject));
  requireWritable(folder, "--out");

  const { scenarios, messages, broken } = await runWithProgress(adapter, entries, options);
  const judged: Results = {
    format: RESULTS_FORMAT,
    kitVersion: KIT_VERSION,
    ...subject,
    capabilities,
    command,
    partial,
    shard: options.shard && { ...options.shard, selection: entries.map(({ id }) => id) },
    broken,
    summary: summarise(scenarios),
    gate: judgeGate({ scenarios, capabilities, strict: !!options.strict }, baselineFile),
    scenarios,
  };
  const results = baselineFile && options.updateBaseline ? accept(judged, baselineFile) : judged;
  writeRunFolder(folder, { results, messages });
  return announce(results, { folder, github: options.github, withOutput: adapter.withOutput });
}

async function run(features: string[], options: RunOptions): Promise<ExitCode> {
  const plan = makePlan(features, options);
  const adapter = await connectAdapter(options);
  try {
    return await runOn(adapter, plan, options);
  } finally {
    await adapter.stop();
  }
}

function parseShard(text: string): Shard {
  const [index = 0, total = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > total) throw new InvalidArgumentError("Write it as I/N, with I from 1 to N, such as 2/4.");
  return { index, total };
}

export function runCommand(): Command {
  const command = new Command("run")
    .description("run the kit's features, or your own, against an adapter")
    .argument("[features...]", "your own feature files or folders, in place of the kit's");
  return addAdapterOptions(command)
    .option("--only <id>", "an area, a rule or a scenario; repeatable", (id, ids: string[] = []) => [...ids, id])
    .option("--tags <expression>", 'a Cucumber tag expression, such as "@http and not @quirk"')
    .option("--baseline <file>", "a list of known failures, which the gate tolerates")
    .option("--update-baseline", "write this run's failures to the baseline")
    .option("--strict", "count unsupported scenarios as failures")
    .option("--shard <i/n>", "run one of N shares of the selection; `report` merges them", parseShard)
    .option("--parallel <n>", "run scenarios in N processes, against the one adapter", wholeNumber(1, MAX_WORKERS))
    .option("--out <folder>", "where results go (default: reports/NAME-PROFILE)")
    .addOption(GITHUB_OPTION)
    .action(async (features: string[], options: RunOptions) => {
      process.exitCode = await run(features, options);
    });
}
