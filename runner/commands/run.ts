import { Command } from "commander";
import { connectAdapter } from "../adapters/connect";
import { loadOwnSteps } from "../cucumber/own-steps";
import type { ExitCode } from "../ending/exit";
import { MAX_AT_ONCE } from "../files/limits";
import { addAdapterOptions, wholeNumber } from "./adapter-options";
import { GITHUB_OPTION } from "./choices";
import { runOn } from "./run-judging";
import { makePlan, type RunOptions } from "./run-plan";
import { addSelectionOptions } from "./selection-options";

async function run(features: string[], options: RunOptions): Promise<ExitCode> {
  await loadOwnSteps(options.require);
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
