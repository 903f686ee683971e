import { join } from "node:path";
import { Command } from "commander";
import type { Profile, SetupName } from "../../protocol";
import { commandLine, ProgressLine, RESULTS_FORMAT, type Results, slugOf, summarise } from "../../reporters";
import { type AdapterOptions, connectAdapter, type RunningAdapter, setupOf } from "../adapters/connect";
import type { CucumberRun } from "../cucumber/run";
import { type ExitCode, NoVerdictError } from "../ending/exit";
import { requireWritable } from "../files/write";
import { accept } from "../gate/accept";
import { type BaselineFile, openBaseline, requireSubject } from "../gate/baseline-file";
import { judgeGate } from "../gate/judge";
import type { Scope } from "../gate/update";
import { isOfTheKit, KIT_VERSION } from "../installation/kit";
import { announce, GITHUB_OPTION } from "../results/announce";
import { writeAdapterLog, writeRunFolder } from "../results/folder";
import { type CatalogueEntry, loadCatalogue } from "../specification/catalogue";
import { type Choice, chooseScenarios } from "../specification/choice";
import { entriesToRun, forProfile } from "../specification/selection";
import { runTrial } from "../trial/trial";
import { addAdapterOptions, repeatAdapterFlags, wholeNumber } from "./adapter-options";
import { addSelectionOptions, type SelectionOptions } from "./selection-options";

const MAX_WORKERS = 64;

interface RunOptions extends AdapterOptions, SelectionOptions {
  out?: string;
  baseline?: string;
  updateBaseline?: boolean;
  allowNonePassed?: boolean;
  strict?: boolean;
  parallel?: number;
  github?: boolean;
}

/** All that can be settled, or refused, before an adapter is started. */
interface Plan extends Choice {
  partial: boolean;
  command: string;
  baselineFile?: BaselineFile;
}

function makePlan(typed: string[], options: RunOptions): Plan {
  const { baseline, updateBaseline: updating = false } = options;
  if (updating && !baseline) throw new NoVerdictError("--update-baseline needs --baseline FILE.");
  if (options.allowNonePassed && !updating) throw new NoVerdictError("--allow-none-passed is for --update-baseline.");
  if (baseline === "") throw new NoVerdictError("--baseline is empty. Name the file.");
  const choice = chooseScenarios(typed, options);
  const { features, catalogue, selected } = choice;
  const known = features.length > 0 && baseline ? [...catalogue, ...loadCatalogue()] : catalogue;
  const baselineFile = baseline ? openBaseline(baseline, known, updating) : undefined;
  if (options.out !== undefined) requireWritable(options.out, "--out");
  const command = commandLine(["dispatch-tck", "run", ...features, ...repeatAdapterFlags(options)]);
  return { ...choice, partial: selected.length < catalogue.length, command, baselineFile };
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

const scopeOf = (catalogue: CatalogueEntry[], profile: Profile, setup: SetupName): Scope => ({
  profile,
  setup,
  allIds: forProfile(catalogue, profile, setup).map(({ id }) => id),
  catalogueIds: new Set(catalogue.map(({ id }) => id)),
});

async function runOn(adapter: RunningAdapter, plan: Plan, options: RunOptions): Promise<ExitCode> {
  const { name, version, capabilities } = adapter.info;
  const { baselineFile, command, partial } = plan;
  const [profile, setup] = [options.profile ?? adapter.info.profile, setupOf(adapter)];
  const subject = { implementation: { name, version }, profile, setup };
  if (baselineFile) requireSubject(baselineFile, subject);
  const entries = entriesToRun(plan, profile, setup);
  const folder = options.out ?? join("reports", slugOf(subject));
  requireWritable(folder, "--out");

  const { scenarios, messages, broken } = await runWithProgress(adapter, entries, options);
  const ofTheKit = new Set(entries.filter(({ path }) => isOfTheKit(path)).map(({ id }) => id));
  const outcome = { scenarios, capabilities, strict: !!options.strict, ofTheKit };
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
    gate: judgeGate(outcome, baselineFile),
    scenarios,
  };
  const { withOutput, output } = adapter;
  const scope = scopeOf(plan.catalogue, profile, setup);
  const { results, refusal } =
    baselineFile && options.updateBaseline
      ? accept(judged, baselineFile, { outcome, scope, allowNonePassed: options.allowNonePassed, withOutput })
      : { results: judged, refusal: undefined };
  writeAdapterLog(folder, output?.text);
  writeRunFolder(folder, { results, messages });
  return announce(results, { folder, github: options.github, withOutput, hasAdapterLog: !!output, refusal });
}

async function run(features: string[], options: RunOptions): Promise<ExitCode> {
  const plan = makePlan(features, options);
  const adapter = await connectAdapter({
    ...options,
    ownScenarios: plan.features.length > 0 ? plan.selected : undefined,
  });
  try {
    return await runOn(adapter, plan, options);
  } finally {
    await adapter.stop();
  }
}

export function runCommand(): Command {
  const command = new Command("run").description("run the kit's features, or your own, against an adapter");
  return addSelectionOptions(addAdapterOptions(command))
    .option("--baseline <file>", "a list of known failures, which the gate tolerates")
    .option("--update-baseline", "write this run's failures, and what is unsupported, to the baseline")
    .option("--allow-none-passed", "update the baseline even from a run in which nothing passed")
    .option("--strict", "count unsupported scenarios as failures")
    .option("--parallel <n>", "run scenarios in N processes, against the one adapter", wholeNumber(1, MAX_WORKERS))
    .option("--out <folder>", "where results go (default: reports/NAME-PROFILE)")
    .addOption(GITHUB_OPTION)
    .action(async (features: string[], options: RunOptions) => {
      process.exitCode = await run(features, options);
    });
}
