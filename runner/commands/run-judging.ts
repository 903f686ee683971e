// What `run` does once its adapter is there.
import { join } from "node:path";
import type { Profile, SetupName } from "../../protocol";
import { ProgressLine, RESULTS_FORMAT, type Results, slugOf, summarise } from "../../reporters";
import { type RunningAdapter, setupOf } from "../adapters/connect";
import { openingMessages } from "../cucumber/runtime";
import type { ExitCode } from "../ending/exit";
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
import type { Plan, RunOptions } from "./run-plan";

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

export async function runOn(adapter: RunningAdapter, plan: Plan, options: RunOptions): Promise<ExitCode> {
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
