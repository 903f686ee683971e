// `npm run docs`: builds the specification as a site, with diagrams from a run in each profile.
import { join } from "node:path";
import { Command } from "commander";
import { PROFILES, type Profile } from "../protocol";
import { formatSummary, type Results, specificationPage, summarise } from "../reporters";
import { connectAdapter, DEFAULT_ADAPTER_OPTIONS } from "./adapters/connect";
import { execute } from "./commands/execute";
import { NoVerdictError } from "./ending/exit";
import { requireWritable, writeAtomically } from "./files/write";
import { KIT_VERSION } from "./installation/kit";
import { loadCatalogue } from "./specification/catalogue";
import { forProfile } from "./specification/selection";
import { runTrial } from "./trial/trial";

type Run = Pick<Results, "implementation" | "profile" | "scenarios">;

async function runProfile(name: string, profile: Profile): Promise<Run> {
  const entries = forProfile(loadCatalogue(), profile);
  const adapter = await connectAdapter({ ...DEFAULT_ADAPTER_OPTIONS, adapter: name, profile });
  const { scenarios, broken } = await runTrial(adapter, entries, DEFAULT_ADAPTER_OPTIONS);
  if (broken) throw new NoVerdictError(adapter.withOutput(broken));
  const run = { implementation: adapter.info, profile, scenarios };
  console.log(formatSummary({ ...run, summary: summarise(scenarios) }));
  return run;
}

async function buildSite({ adapter, out }: { adapter: string; out: string }): Promise<void> {
  requireWritable(out, "--out");
  const runs: Run[] = [];
  for (const profile of PROFILES) runs.push(await runProfile(adapter, profile));
  const file = join(out, "index.html");
  writeAtomically(file, specificationPage(runs, KIT_VERSION));
  console.log(`Site: ${file}`);
}

execute(
  new Command("npm run docs --")
    .option("--adapter <name>", "the bundled adapter whose runs are drawn", DEFAULT_ADAPTER_OPTIONS.adapter)
    .option("--out <folder>", "where the site goes", join("reports", "site"))
    .action(buildSite),
);
