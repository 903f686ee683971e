// Scenarios share nothing but the adapter, so several can be under way at once: while it works on one, the kit works
// on another. What goes wrong beside others is played again alone, and `Tries` makes one verdict of both.
import { AdapterClient, type StepParameters } from "../../protocol";
import type { ScenarioResult } from "../../reporters";
import { Connections } from "../../steps/http/connections";
import { Scenario } from "../../steps/scenario";
import type { Play } from "../cucumber/runtime";
import { MAX_AT_ONCE } from "../files/limits";
import type { CatalogueEntry } from "../specification/catalogue";
import { type Attempt, attempt, hasFailed } from "./attempt";
import { Tries } from "./tries";

export interface Schedule {
  /** How many scenarios may be under way at once. */
  atOnce: number;
  /** The adapter takes several calls in one round trip. */
  batches?: boolean;
  /** How often each scenario is played. */
  repeat?: number;
  /** Whether no scenario is to be started after this result. */
  stopsAt?(result: ScenarioResult): boolean;
  onResult?(result: ScenarioResult, planned: number): void;
  /** Is told as soon as a try has waited out a time limit, which may be long before its scenario has a result. */
  onLate?(id: string, besideOthers: boolean): void;
}

export interface Played {
  /** The try that counts for each scenario, in the order of the entries. */
  attempts: Attempt[];
  /** The attempt at which the adapter broke. None was started after it. */
  brokenAt?: Attempt;
}

class Scheduler {
  private readonly settled = new Map<CatalogueEntry, Attempt>();
  private readonly waitingToBeAlone = new Map<CatalogueEntry, Tries>();
  private readonly repeat: number;
  private lanes: number;
  private brokenAt?: Attempt;
  private stopped = false;
  /** Why the lanes take no more scenarios until those that wait have been played alone. */
  private pause?: "stall" | "failure";

  constructor(
    private readonly entries: CatalogueEntry[],
    private readonly parameters: StepParameters,
    private readonly schedule: Schedule,
    private readonly play: Play,
  ) {
    this.repeat = schedule.repeat ?? 1;
    this.lanes = Math.min(schedule.atOnce, MAX_AT_ONCE, entries.length);
  }

  async run(): Promise<Played> {
    const queue = this.entries.values();
    do {
      this.pause = undefined;
      if (this.lanes > 1) await this.overlap(queue);
      else for (const entry of queue) this.waitingToBeAlone.set(entry, new Tries());
      await this.oneByOne();
      // The same load would stall the adapter again, and cost a time limit each time.
      if (this.pause === "stall") this.lanes = Math.floor(this.lanes / 2);
    } while (this.pause && !this.hasEnded);

    // A failure that was seen stands without its try alone. A time limit proves nothing, unless the adapter broke.
    for (const tries of this.waitingToBeAlone.values()) {
      const seen = tries.settle();
      if (seen && (this.brokenAt || !seen.ranOutOfTime)) this.settled.set(seen.entry, seen);
    }
    return { attempts: this.entries.flatMap((entry) => this.settled.get(entry) ?? []), brokenAt: this.brokenAt };
  }

  private get hasEnded(): boolean {
    return this.stopped || !!this.brokenAt;
  }

  private async overlap(queue: Iterator<CatalogueEntry>): Promise<void> {
    const { adapterUrl, timeoutMs } = this.parameters;
    const client = new AdapterClient(adapterUrl, timeoutMs, this.schedule.batches ? this.lanes : 1);
    const kept = new Connections(this.lanes);
    const lane = async (): Promise<void> => {
      while (!this.pause && !this.hasEnded) {
        const next = queue.next();
        if (next.done) return;
        await this.playBesideOthers(next.value, client, kept);
      }
    };
    try {
      await Promise.all(Array.from({ length: this.lanes }, lane));
    } finally {
      kept.close();
      await client.close();
    }
  }

  private async playBesideOthers(entry: CatalogueEntry, client: AdapterClient, kept: Connections): Promise<void> {
    const tries = new Tries();
    let connections = kept;
    while (tries.count < this.repeat && !this.brokenAt) {
      const scenario = new Scenario(client, this.parameters, connections);
      const played = await attempt(entry, scenario, this.play);
      if (!played) break;
      if (played.ranOutOfTime) this.schedule.onLate?.(entry.id, true);
      tries.resent += scenario.resent;
      // A request that went twice may have been handled twice, so this try proves nothing. The next keeps no connection.
      if (scenario.resent > 0 && hasFailed(played) && !played.breakage) {
        connections = new Connections();
        continue;
      }
      tries.add(played, true);
      if (played.stalled) this.pause = "stall";
      else if (played.breakage) this.brokenAt ??= played;
      else if (hasFailed(played) && this.schedule.stopsAt?.(played.result)) this.pause ??= "failure";
      if (played.ranOutOfTime || played.stalled) break;
    }
    if (tries.count < this.repeat || tries.needsTryAlone) this.waitingToBeAlone.set(entry, tries);
    else this.settle(tries);
  }

  private async oneByOne(): Promise<void> {
    const client = new AdapterClient(this.parameters.adapterUrl, this.parameters.timeoutMs);
    try {
      for (const entry of this.entries) {
        const tries = this.waitingToBeAlone.get(entry);
        if (this.hasEnded) return;
        if (!tries) continue;
        while (!this.brokenAt && (tries.count < this.repeat || tries.needsTryAlone)) {
          // Only beside others is a scenario given up.
          const played = (await attempt(entry, new Scenario(client, this.parameters), this.play)) as Attempt;
          if (played.ranOutOfTime) this.schedule.onLate?.(entry.id, false);
          tries.add(played, false);
          if (played.breakage) this.brokenAt = played;
        }
        this.waitingToBeAlone.delete(entry);
        this.settle(tries);
      }
    } finally {
      await client.close();
    }
  }

  private settle(tries: Tries): void {
    const counted = tries.settle();
    if (!counted) return;
    this.settled.set(counted.entry, counted);
    this.schedule.onResult?.(counted.result, this.entries.length);
    this.stopped ||= !!this.schedule.stopsAt?.(counted.result);
  }
}

export const playAll = (
  entries: CatalogueEntry[],
  parameters: StepParameters,
  schedule: Schedule,
  play: Play,
): Promise<Played> => new Scheduler(entries, parameters, schedule, play).run();
