// Scenarios share nothing but the adapter, so several can be under way at once: while it works on one, the kit works
// on another. That must never fail a scenario, so a failure counts only when it has come again with nothing else going on.
import { AdapterClient, type StepParameters } from "../../protocol";
import type { ScenarioResult } from "../../reporters";
import { Connections } from "../../steps/http/connections";
import { Scenario } from "../../steps/scenario";
import type { Play } from "../cucumber/runtime";
import { MAX_AT_ONCE } from "../files/limits";
import type { CatalogueEntry } from "../specification/catalogue";
import { type Attempt, attempt } from "./attempt";

export interface Schedule {
  /** How many scenarios may be under way at once. */
  atOnce: number;
  /** The adapter takes several calls in one round trip. */
  batches?: boolean;
  onResult?(result: ScenarioResult, planned: number): void;
}

export interface Played {
  /** In the order of the entries, whichever ended first. */
  attempts: Attempt[];
  /** The attempt at which the adapter broke. None was started after it. */
  brokenAt?: Attempt;
  /** The failures beside others that did not come again alone. */
  disturbed: ScenarioResult[];
}

export const hasFailed = ({ result: { verdict } }: Attempt): boolean => verdict === "failed" || verdict === "error";

export async function playAll(
  entries: CatalogueEntry[],
  parameters: StepParameters,
  schedule: Schedule,
  play: Play,
): Promise<Played> {
  const done = new Map<CatalogueEntry, Attempt>();
  const doubted = new Map<CatalogueEntry, ScenarioResult>();
  let brokenAt: Attempt | undefined;

  const lane = async (queue: Iterable<CatalogueEntry>, client: AdapterClient, shared?: Connections): Promise<void> => {
    for (const entry of queue) {
      if (brokenAt) return;
      const played = await attempt(entry, new Scenario(client, parameters, shared), play);
      if (!played) continue;
      if (played.breakage) brokenAt ??= played;
      if (shared && !played.breakage && hasFailed(played)) doubted.set(entry, played.result);
      else {
        done.set(entry, played);
        schedule.onResult?.(played.result, entries.length);
      }
    }
  };

  const lanes = Math.min(schedule.atOnce, MAX_AT_ONCE, entries.length);
  const shared = new Connections(lanes);
  const { adapterUrl, timeoutMs } = parameters;
  const together = new AdapterClient(adapterUrl, timeoutMs, schedule.batches ? lanes : 1);
  const alone = new AdapterClient(adapterUrl, timeoutMs);
  try {
    const queue = entries.values();
    if (lanes > 1) await Promise.all(Array.from({ length: lanes }, () => lane(queue, together, shared)));
    await lane(
      entries.filter((entry) => !done.has(entry)),
      alone,
    );
  } finally {
    shared.close();
    await Promise.all([together.close(), alone.close()]);
  }
  const attempts = entries.flatMap((entry) => done.get(entry) ?? []);
  const disturbed = attempts.flatMap((one) => (hasFailed(one) ? [] : (doubted.get(one.entry) ?? [])));
  return { attempts, brokenAt, disturbed };
}
