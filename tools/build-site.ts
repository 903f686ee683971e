// `npm run docs`: builds the specification as a site, with diagrams from a run in each profile and set-up.
import { join } from "node:path";
import { Command } from "commander";
import { PROFILES, SETUPS } from "../protocol";
import { formatSummary, summarise } from "../reporters";
import { connectAdapter, DEFAULT_ADAPTER_OPTIONS } from "../runner/adapters/connect";
import { execute } from "../runner/commands/execute";
import { NoVerdictError } from "../runner/ending/exit";
import { requireWritable, writeAtomically } from "../runner/files/write";
import { KIT_VERSION } from "../runner/installation/kit";
import { loadCatalogue } from "../runner/specification/catalogue";
import { forProfile } from "../runner/specification/selection";
import { runTrial } from "../runner/trial/trial";
import { FIXED_PAGES } from "./site/addresses";
import type { Run } from "./site/book";
import { siteFiles } from "./site/site";

async function buildSite({ adapter: name, out }: { adapter: string; out: string }): Promise<void> {
  requireWritable(out, "--out");
  const catalogue = loadCatalogue();
  const runs: Run[] = [];
  const subjects = new Set<string>();
  for (const profile of PROFILES) {
    for (const setup of SETUPS) {
      const adapter = await connectAdapter({ ...DEFAULT_ADAPTER_OPTIONS, adapter: name, profile, setup });
      const { scenarios, broken } = await runTrial(
        adapter,
        forProfile(catalogue, profile, setup),
        DEFAULT_ADAPTER_OPTIONS,
      );
      if (broken) throw new NoVerdictError(adapter.withOutput(broken));
      const run = { profile, setup, scenarios };
      console.log(formatSummary({ ...run, implementation: adapter.info, summary: summarise(scenarios) }));
      runs.push(run);
      subjects.add(`${adapter.info.name} ${adapter.info.version}`);
    }
  }
  const colophon = `dispatch-tck ${KIT_VERSION}. The diagrams are drawn from runs on ${[...subjects].join(", ")}.`;
  for (const [file, content] of siteFiles(catalogue, runs, colophon)) writeAtomically(join(out, file), content);
  console.log(`Site: ${join(out, FIXED_PAGES.start.file)}`);
}

execute(
  new Command("npm run docs --")
    .option("--adapter <name>", "the bundled adapter whose runs are drawn", DEFAULT_ADAPTER_OPTIONS.adapter)
    .option("--out <folder>", "where the site goes", join("reports", "site"))
    .action(buildSite),
);
