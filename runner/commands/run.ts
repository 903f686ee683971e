import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { formatFailure, formatSummary, gateHolds, RESULTS_FORMAT, type Results, summarise } from "../../reporters";
import { type AdapterOptions, connectAdapter } from "../adapters/connect";
import { runScenarios } from "../cucumber-run";
import { EXIT, type ExitCode, NoVerdictError } from "../exit";
import { openBaseline, requireProfile, saveBaseline } from "../gate/baseline-file";
import { judgeGate } from "../gate/judge";
import { updateBaseline } from "../gate/update";
import { KIT_VERSION } from "../kit";
import { loadCatalogue } from "../specification/catalogue";
import { forProfile, select } from "../specification/selection";
import { addAdapterOptions, repeatAdapterFlags } from "./adapter-options";

interface RunOptions extends AdapterOptions {
  only?: string[];
  tags?: string;
  out?: string;
  baseline?: string;
  updateBaseline?: boolean;
  strict?: boolean;
}

function writeResults(folder: string, results: Results): string {
  const file = join(folder, "results.json");
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(file, `${JSON.stringify(results, null, 2)}\n`);
    return file;
  } catch (error) {
    throw new NoVerdictError(`Can't write ${file}: ${(error as Error).message}. Choose another folder with --out.`);
  }
}

async function run(features: string[], options: RunOptions): Promise<ExitCode> {
  if (options.updateBaseline && !options.baseline) throw new NoVerdictError("--update-baseline needs --baseline FILE.");
  const catalogue = loadCatalogue(features);
  const selected = select(catalogue, options);
  const known = features.length > 0 ? [...catalogue, ...loadCatalogue()] : catalogue;
  const file = options.baseline ? openBaseline(options.baseline, known, !!options.updateBaseline) : undefined;
  const adapter = await connectAdapter(options);
  try {
    const { name, version, capabilities } = adapter.info;
    const profile = options.profile ?? adapter.info.profile;
    if (file) requireProfile(file, profile);
    const parameters = { adapterUrl: adapter.url, capabilities, timeoutMs: options.timeout * 1000 };
    const scenarios = await runScenarios(forProfile(selected, profile), parameters);
    const summary = summarise(scenarios);
    const outcome = { scenarios, capabilities, strict: !!options.strict };
    if (file && options.updateBaseline && summary.error === 0 && summary.passed + summary.failed > 0) {
      const update = updateBaseline(file.baseline, outcome, { profile, partial: selected.length < catalogue.length });
      saveBaseline(file, update.baseline);
      file.baseline = update.baseline;
      console.log(`Wrote ${file.path}: ${update.added} added, ${update.removed} removed.`);
    }
    const gate = judgeGate(outcome, file);
    const results: Results = {
      format: RESULTS_FORMAT,
      kitVersion: KIT_VERSION,
      implementation: { name, version },
      profile,
      capabilities,
      summary,
      gate,
      scenarios,
    };

    const rerun = ["dispatch-tck run", ...features, repeatAdapterFlags(options)].join(" ");
    for (const scenario of scenarios) {
      if (scenario.verdict === "error" || [...gate.newFailures, ...gate.newerThanBaseline].includes(scenario.id))
        console.log(formatFailure(scenario, rerun));
    }
    for (const id of gate.nowPassing) console.log(`${id} is in the baseline, but passes.`);
    for (const lost of gate.lostCapabilities) console.log(`The adapter no longer declares ${lost}.`);
    console.log(formatSummary(results));
    const folder = options.out ?? join("reports", `${name}-${profile}`.replace(/[^\w.-]+/g, "-"));
    console.log(`Results: ${writeResults(folder, results)}`);

    if (summary.error > 0)
      throw new NoVerdictError(adapter.withOutput("Some scenarios could not be judged; see above."));
    if (summary.passed + summary.failed === 0)
      throw new NoVerdictError("Nothing was judged: every selected scenario is unsupported.");
    return gateHolds(gate) ? EXIT.gateHolds : EXIT.gateFails;
  } finally {
    await adapter.stop();
  }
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
    .option("--out <folder>", "where results go (default: reports/NAME-PROFILE)")
    .action(async (features: string[], options: RunOptions) => {
      process.exitCode = await run(features, options);
    });
}
