import { join } from "node:path";
import { Command } from "commander";
import type { Profile, SetupName } from "../../protocol";
import {
  judgeStages,
  ProgressLine,
  plural,
  printable,
  RESULTS_FORMAT,
  type Results,
  slugOf,
  summarise,
} from "../../reporters";
import { connectAdapter, type RunningAdapter, setupOf } from "../adapters/connect";
import { unknownCapabilities } from "../adapters/declarations";
import { attribute } from "../attribution/attribute";
import { loadOwnSteps } from "../cucumber/own-steps";
import { openingMessages } from "../cucumber/runtime";
import { EXIT, type ExitCode } from "../ending/exit";
import { linesOfWarnings } from "../ending/problems";
import { MAX_AT_ONCE } from "../files/limits";
import { requireWritable } from "../files/write";
import { accept } from "../gate/accept";
import { requireSubject } from "../gate/baseline-file";
import { intolerableUnder, judgeGate } from "../gate/judge";
import type { Scope } from "../gate/update";
import { isOfTheKit, KIT_VERSION } from "../installation/kit";
import { announce } from "../results/announce";
import { writeAdapterLog, writeRunFolder } from "../results/folder";
import { clearJunit, copyJunit } from "../results/junit-copy";
import { shardInputs } from "../results/shard-inputs";
import type { CatalogueEntry } from "../specification/catalogue";
import { stageSizesIn } from "../specification/choice";
import { revisedIn } from "../specification/releases";
import { entriesToRun, forProfile, isAllRetired } from "../specification/selection";
import { shareOf } from "../trial/shards";
import { runTrial, type Trial, type TrialOptions } from "../trial/trial";
import { addAdapterOptions, wholeNumber } from "./adapter-options";
import { GITHUB_OPTION, VERBOSE_OPTION } from "./choices";
import { makePlan, type Plan, type RunOptions } from "./run-plan";
import { addSelectionOptions } from "./selection-options";

const MAX_REPEAT = 10_000;

async function runWithProgress(
  adapter: RunningAdapter,
  entries: CatalogueEntry[],
  options: TrialOptions,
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
  const { baselineFile, command, partial, additions } = plan;
  const [profile, setup] = [options.profile ?? adapter.info.profile, setupOf(adapter)];
  const bootVersion = options.bootVersion ?? adapter.account?.bootVersion;
  const subject = { implementation: { name, version }, profile, setup, bootVersion, additions };
  if (baselineFile) requireSubject(baselineFile, subject);
  const entries = entriesToRun(plan, profile, setup);
  // Scripts look for the reports of a run with additions where those of a plain one go.
  const folder = options.out ?? join("reports", slugOf({ ...subject, additions: undefined }));
  requireWritable(folder, "--out");

  const ofTheKit = new Set(entries.filter(({ path }) => isOfTheKit(path)).map(({ id }) => id));
  const setting = { capabilities, strict: !!options.strict, ofTheKit, revisedIn };
  const stageSizes = stageSizesIn(plan, profile, setup);
  const shard = options.shard && {
    ...options.shard,
    selection: entries.map(({ id }) => id),
    inputs: shardInputs(options, entries, baselineFile?.baseline),
    stageSizes,
  };
  const share = shareOf(entries, options.shard);
  const stopsAt = options.failFast ? intolerableUnder(setting, baselineFile) : undefined;
  const { scenarios, messages, broken } = await runWithProgress(adapter, share, { ...options, stopsAt });
  const notRun = broken ? 0 : share.length - scenarios.length;
  const judged: Results = {
    format: RESULTS_FORMAT,
    kitVersion: KIT_VERSION,
    ...subject,
    capabilities,
    unknownCapabilities: unknownCapabilities(adapter.info),
    command,
    partial: partial || notRun > 0,
    notRun: notRun || undefined,
    repeat: options.repeat === 1 ? undefined : options.repeat,
    shard,
    broken,
    account: adapter.account,
    summary: summarise(scenarios),
    stages: judgeStages(scenarios, stageSizes),
    gate: judgeGate({ ...setting, scenarios }, baselineFile),
    scenarios,
  };
  const { withOutput, output } = adapter;
  const stream = [...(await openingMessages(entries)), ...messages];
  const store = (results: Results): void => {
    writeAdapterLog(folder, output?.text);
    writeRunFolder(folder, { results, messages: stream });
  };
  if (options.attribute && !broken && judged.summary.failed > 0) {
    // The replays may take minutes, and Ctrl-C must not cost the run itself.
    store(judged);
    const failures = plural(judged.summary.failed, "failure");
    console.error(printable(`The verdicts are in ${folder}. Looking for the causes of ${failures}:`));
    judged.scenarios = await attribute(scenarios, share, adapter.account, { ...options, bootVersion });
  }
  const outcome = { ...setting, scenarios: judged.scenarios };
  const scope = scopeOf(plan.catalogue, profile, setup);
  const pin = options.pin ?? (options.with || options.import ? true : undefined);
  const { results, refusal } =
    baselineFile && options.updateBaseline
      ? await accept(judged, baselineFile, { ...options, pin, outcome, scope, withOutput })
      : { results: judged, refusal: undefined };
  store(results);
  if (options.junit) copyJunit(folder, options.junit);
  const { github, verbose } = options;
  const linesPrinted = linesOfWarnings(judged.unknownCapabilities?.length ?? 0) + (baselineFile?.retired.length ?? 0);
  return announce(results, { folder, github, verbose, linesPrinted, withOutput, hasAdapterLog: !!output, refusal });
}

async function run(features: string[], options: RunOptions): Promise<ExitCode> {
  if (options.junit !== undefined) clearJunit(options.junit);
  await loadOwnSteps(options.require);
  const plan = makePlan(features, options);
  if (isAllRetired(plan)) return EXIT.gateHolds;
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
    .option(
      "--pin",
      "have the update also store how each failure fails (default: with --with, or if the baseline does)",
    )
    .option("--no-pin", "have the update store no pins, and take out those that are there")
    .option("--attribute", "replay the failures with additions and properties left out, to name the cause of each")
    .option("--fail-fast", "stop at the first failure that the gate does not tolerate")
    .option("--repeat <n>", "play each scenario N times; one with mixed results fails", wholeNumber(1, MAX_REPEAT))
    .option("--strict", "count unsupported scenarios as failures")
    .option(
      "--parallel <n>",
      "run N scenarios at once (default: as many as the adapter asks for, or 1)",
      wholeNumber(1, MAX_AT_ONCE),
    )
    .option("--out <folder>", "where results go (default: reports/NAME-PROFILE)")
    .option("--junit <file>", "also write the JUnit XML to this file, where your build's other test results are")
    .addOption(VERBOSE_OPTION)
    .addOption(GITHUB_OPTION)
    .action(async (features: string[], options: RunOptions) => {
      process.exitCode = await run(features, options);
    });
}
