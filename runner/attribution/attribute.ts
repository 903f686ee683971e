// `--attribute`: replays a run's failures on new adapters, with additions and properties left out.
import { AdapterError } from "../../protocol";
import { type Account, ProgressLine, plural, type ScenarioResult, waysOfFailing } from "../../reporters";
import { type AdapterOptions, connectAdapter } from "../adapters/connect";
import { NoVerdictError } from "../ending/exit";
import { unlessInterrupted } from "../ending/interruption";
import type { CatalogueEntry } from "../specification/catalogue";
import { runTrial, type TrialOptions } from "../trial/trial";
import type { Ending, Finding } from "./search";
import { findCauses, type Replay } from "./share-replays";
import { keeping, type NamedSuspect, suspectsOf } from "./suspects";

/** A proof has a pass and a failure, each this often. Chance brings that about less than once in a thousand times. */
const TRIES_OF_A_PROOF = 5;

type Options = AdapterOptions & TrialOptions;

function endingOf(scenario: ScenarioResult): Ending {
  if (scenario.unsteady) return { verdict: "unsteady" };
  if (scenario.verdict === "failed") return { verdict: "failed", way: waysOfFailing(scenario).sort().join("\n") };
  return { verdict: scenario.verdict === "passed" ? "passed" : "unjudged" };
}

/** Gives no results if Boot does not start with these additions, or lets no plain GET through. */
async function playOnNewAdapter(entries: CatalogueEntry[], options: Options): Promise<ScenarioResult[]> {
  const adapter = await unlessInterrupted(connectAdapter(options)).catch((error: unknown) => {
    if (error instanceof AdapterError || error instanceof NoVerdictError) return undefined;
    throw error;
  });
  if (!adapter) return [];
  const progress = new ProgressLine(process.stderr, process.env);
  try {
    const onResult = progress.add.bind(progress);
    return (await runTrial(adapter, entries, { ...options, onResult })).scenarios;
  } finally {
    progress.clear();
    await adapter.stop();
  }
}

function replayer(entries: CatalogueEntry[], all: NamedSuspect[], options: Options): Replay<NamedSuspect> {
  let count = 0;
  return async ({ kept, isProof }, ids, open) => {
    const what = kept.length === 0 ? "on plain Boot" : `with ${kept.length} of ${all.length} additions and properties`;
    const purpose = isProof ? ", to confirm" : "";
    console.error(`  Replay ${++count}: ${plural(ids.length, "scenario")} ${what}${purpose}. Still open: ${open}.`);
    const wanted = new Set(ids);
    const repeat = isProof ? Math.max(TRIES_OF_A_PROOF, options.repeat ?? 1) : 1;
    const results = await playOnNewAdapter(
      entries.filter(({ id }) => wanted.has(id)),
      { ...options, ...keeping(kept, all, options), quiet: true, repeat },
    );
    return new Map(results.map((result) => [result.id, endingOf(result)]));
  };
}

function withFinding(scenario: ScenarioResult, finding: Finding<NamedSuspect>): ScenarioResult {
  if ("unknown" in finding) return { ...scenario, causeUnknown: finding.unknown };
  const causes = finding.causes.map((set) => set.map(({ culprit }) => culprit));
  return { ...scenario, causedBy: [...new Set(causes.flat().map(({ name }) => name))], causes };
}

/** The same results, in which each failure has its cause, or the reason why none was found. */
export async function attribute(
  scenarios: ScenarioResult[],
  entries: CatalogueEntry[],
  account: Account | undefined,
  options: Options,
): Promise<ScenarioResult[]> {
  const all = suspectsOf(options, account?.properties ?? []);
  const steady = scenarios.filter(({ verdict, unsteady }) => verdict === "failed" && !unsteady);
  const failures = new Map(steady.map((scenario) => [scenario.id, endingOf(scenario)]));
  const findings = await findCauses(all, failures, replayer(entries, all, options));
  return scenarios.map((scenario) =>
    scenario.verdict === "failed"
      ? withFinding(scenario, findings.get(scenario.id) ?? { unknown: "unsteady" })
      : scenario,
  );
}
