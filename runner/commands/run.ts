import { join } from "node:path";
import { Command } from "commander";
import type { Profile, SetupName } from "../../protocol";
import { ProgressLine, RESULTS_FORMAT, type Results, slugOf, summarise } from "../../reporters";
import { connectAdapter, type RunningAdapter, setupOf } from "../adapters/connect";
import { loadOwnSteps } from "../cucumber/own-steps";
import { openingMessages } from "../cucumber/runtime";
import type { ExitCode } from "../ending/exit";
import { MAX_AT_ONCE } from "../files/limits";
import { requireWritable } from "../files/write";
import { accept } from "../gate/accept";
import { requireSubject } from "../gate/baseline-file";
import { judgeGate } from "../gate/judge";
import type { Scope } from "../gate/update";
import { isOfTheKit, KIT_VERSION } from "../installation/kit";
import { announce } from "../results/announce";
import { writeAdapterLog, writeRunFolder } from "../results/folder";
import type { CatalogueEntry } from "../specification/catalogue";
import { entriesToRun, forProfile } from "../specification/selection";
import { shareOf } from "../trial/shards";
import { runTrial, type Trial } from "../trial/trial";
import { addAdapterOptions, wholeNumber } from "./adapter-options";
import { GITHUB_OPTION } from "./choices";
import { makePlan, type Plan, type RunOptions } from "./run-plan";
import { addSelectionOptions } from "./selection-options";

async function runWithProgress(
  adapter: RunningAdapter,
  entries: CatalogueEntry[],
  options: RunOptions,
): Promise<Trial> {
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

  const { scenarios, messages, broken } = await runWithProgress(adapter, shareOf(entries, options.shard), options);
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
  writeRunFolder(folder, { results, messages: [...(await openingMessages(entries)), ...messages] });
  return announce(results, { folder, github: options.github, withOutput, hasAdapterLog: !!output, refusal });
}

async function run(features: string[], options: RunOptions): Promise<ExitCode> {
  await loadOwnSteps(options.require);
  const plan = makePlan(features, options);
  const ownScenarios = plan.features.length > 0 ? plan.selected : undefined;
  const adapter = await connectAdapter({ ...options, ownScenarios });
  return runOn(adapter, plan, options).finally(() => adapter.stop());
}

export function runCommand(): Command {
  const command = new Command("run").description("run the kit's features, or your own, against an adapter");
  return addSelectionOptions(addAdapterOptions(command))
    .option("--baseline <file>", "a list of known failures, which the gate tolerates")
    .option("--update-baseline", "write this run's failures, and what is unsupported, to the baseline")
    .option("--allow-none-passed", "update the baseline even from a run in which nothing passed")
    .option("--strict", "count unsupported scenarios as failures")
    .option(
      "--parallel <n>",
      "run N scenarios at once (default: as many as the adapter asks for, or 1)",
      wholeNumber(1, MAX_AT_ONCE),
    )
    .option("--out <folder>", "where results go (default: reports/NAME-PROFILE)")
    .addOption(GITHUB_OPTION)
    .action(async (features: string[], options: RunOptions) => {
      process.exitCode = await run(features, options);
    });
}
