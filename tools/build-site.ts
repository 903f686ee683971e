// `npm run docs`: builds the specification as a site, with diagrams from a run in each profile.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { PROFILES, type Profile, type SetupName } from "../protocol";
import { formatSummary, parseSources, type Results, SOURCES_FILE, specificationPage, summarise } from "../reporters";
import { connectAdapter, DEFAULT_ADAPTER_OPTIONS } from "../runner/adapters/connect";
import { execute } from "../runner/commands/execute";
import { NoVerdictError } from "../runner/ending/exit";
import { requireWritable, writeAtomically } from "../runner/files/write";
import { KIT_ROOT, KIT_VERSION } from "../runner/installation/kit";
import { type CatalogueEntry, loadCatalogue } from "../runner/specification/catalogue";
import { forProfile } from "../runner/specification/selection";
import { holdsIn } from "../runner/specification/version-tags";
import { runTrial } from "../runner/trial/trial";
import { manualCoverage } from "./documents/manual/coverage";

type Run = Pick<Results, "implementation" | "profile" | "scenarios">;

async function runSetup(name: string, profile: Profile, setup: SetupName, entries: CatalogueEntry[]): Promise<Run> {
  const adapter = await connectAdapter({ ...DEFAULT_ADAPTER_OPTIONS, adapter: name, profile, setup });
  const { scenarios, broken } = await runTrial(adapter, entries, DEFAULT_ADAPTER_OPTIONS);
  if (broken) throw new NoVerdictError(adapter.withOutput(broken));
  const run = { implementation: adapter.info, profile, scenarios };
  console.log(formatSummary({ ...run, setup, summary: summarise(scenarios) }));
  return run;
}

/** What holds only in Boot stands beside its bare counterpart. The rest is drawn as a bare dispatcher does it. */
async function runProfile(name: string, profile: Profile): Promise<Run> {
  const catalogue = loadCatalogue();
  const onlyInBoot = forProfile(catalogue, profile, "boot").filter(({ tags }) => !holdsIn(profile, tags, "bare"));
  const bare = await runSetup(name, profile, "bare", forProfile(catalogue, profile, "bare"));
  const boot = await runSetup(name, profile, "boot", onlyInBoot);
  const byId = new Map([...bare.scenarios, ...boot.scenarios].map((result) => [result.id, result]));
  return { ...bare, scenarios: catalogue.flatMap(({ id }) => byId.get(id) ?? []) };
}

async function buildSite({ adapter, out }: { adapter: string; out: string }): Promise<void> {
  requireWritable(out, "--out");
  const manual = manualCoverage(loadCatalogue());
  const runs: Run[] = [];
  for (const profile of PROFILES) runs.push(await runProfile(adapter, profile));
  const file = join(out, "index.html");
  writeAtomically(
    file,
    specificationPage(runs, KIT_VERSION, parseSources(readFileSync(join(KIT_ROOT, SOURCES_FILE), "utf8")), manual),
  );
  console.log(`Site: ${file}`);
}

execute(
  new Command("npm run docs --")
    .option("--adapter <name>", "the bundled adapter whose runs are drawn", DEFAULT_ADAPTER_OPTIONS.adapter)
    .option("--out <folder>", "where the site goes", join("reports", "site"))
    .action(buildSite),
);
