import type { Profile } from "../../protocol";
import type { ScenarioResult } from "../../reporters";
import { connectAdapter, DEFAULT_ADAPTER_OPTIONS } from "../../runner/adapters/connect";
import { chooseRelease } from "../../runner/adapters/spring-release";
import { NoVerdictError } from "../../runner/ending/exit";
import { type CatalogueEntry, loadCatalogue } from "../../runner/specification/catalogue";
import { forProfile } from "../../runner/specification/selection";
import { playOn } from "../../runner/trial/trial";

async function runOn(version: string, profile: Profile, entries: CatalogueEntry[]): Promise<ScenarioResult[]> {
  const options = { ...DEFAULT_ADAPTER_OPTIONS, adapter: "spring", adapterVersion: version, profile };
  const adapter = await connectAdapter(options);
  const { scenarios: results } = await playOn(adapter, entries, options).finally(() => adapter.stop());
  const unjudged = results.find(({ verdict }) => verdict === "error");
  if (unjudged) throw new NoVerdictError(`${unjudged.id} ended in an error on Spring ${version}.`);
  return results;
}

/** The scenarios, of the whole specification, that fail on the one release and pass on the other. */
export async function mendedBetween(broken: string, fixed: string): Promise<CatalogueEntry[]> {
  const { judgedBy } = chooseRelease({ adapterVersion: fixed });
  const having = async (verdict: string, version: string, entries: CatalogueEntry[]): Promise<CatalogueEntry[]> => {
    const results = entries.length === 0 ? [] : await runOn(version, judgedBy, entries);
    const ids = new Set(results.filter((result) => result.verdict === verdict).map(({ id }) => id));
    return entries.filter(({ id }) => ids.has(id));
  };
  return having("passed", fixed, await having("failed", broken, forProfile(loadCatalogue(), judgedBy)));
}
