import { setTimeout as pause } from "node:timers/promises";
import type { Envelope } from "@cucumber/messages";
import { AdapterError } from "../../protocol";
import { listSome, plural, type ScenarioResult } from "../../reporters";
import { conceal } from "../../steps/secrets";
import { type RunningAdapter, withClient } from "../adapters/connect";
import { runOnCucumber } from "../cucumber/runtime";
import { unlessInterrupted } from "../ending/interruption";
import type { CatalogueEntry } from "../specification/catalogue";
import { hasFailed } from "./attempt";
import { watchForHangs } from "./hangs";
import { type Played, playAll, type Schedule } from "./schedule";
import { checkAdapter, LoginError } from "./self-check";

/** A dying process drops its connections a moment before its end is reported. */
const EXIT_NOTICE_MS = 300;

export interface TrialOptions extends Pick<Schedule, "repeat" | "stopsAt" | "onResult"> {
  timeout: number;
  /** In place of the adapter's own concurrency. */
  parallel?: number;
  with?: string[];
  import?: string[];
  host?: string;
}

export interface Trial {
  scenarios: ScenarioResult[];
  /** Cucumber's, from the start of the run to its end. */
  messages: Envelope[];
  /** Why the run stopped early, or would have if scenarios had been left. */
  broken?: string;
}

const whatFailed = ({ with: added = [], import: classes = [], host }: TrialOptions): string =>
  host === undefined && added.length + classes.length > 0
    ? "With your configuration, a plain GET does not get through to its handler, so nothing was judged."
    : "The adapter failed the check that comes before any scenario, so its framework was not judged.";

function describeBreak({ attempts, brokenAt }: Played, planned: number): string | undefined {
  if (!brokenAt) return undefined;
  const others = attempts.filter((one) => one.breakage && one.entry !== brokenAt.entry).map(({ entry }) => entry.id);
  const left = planned > attempts.length ? `, with ${plural(planned - attempts.length, "scenario")} left` : "";
  const doubt =
    others.length > 0
      ? ` It may have been brought about by ${listSome(others)}, under way at the time: --parallel 1 will tell.`
      : "";
  return `${brokenAt.breakage}\nThe run stopped at ${brokenAt.entry.id}${left}.${doubt}`;
}

/** Plays these scenarios, as many at once as the adapter likes. If it breaks, the list ends there. */
export async function playOn(
  { url, info, output }: Pick<RunningAdapter, "url" | "info" | "output">,
  entries: CatalogueEntry[],
  { timeout, parallel = info.concurrency ?? 1, repeat, stopsAt, onResult }: TrialOptions,
): Promise<Trial> {
  const { capabilities, underContextPath, declines } = info;
  const parameters = { adapterUrl: url, capabilities, underContextPath, declines, timeoutMs: timeout * 1000 };
  const onLate = watchForHangs(timeout);
  let played: Played = { attempts: [] };
  const { messages, hookFailure } = await runOnCucumber(timeout, async (play) => {
    const schedule = { atOnce: parallel, batches: info.batches, repeat, stopsAt, onResult, onLate };
    played = await playAll(entries, parameters, schedule, async (entry, scenario) => {
      const messages = await play(entry, scenario);
      if (scenario.applicationId !== undefined) output?.label(scenario.applicationId, entry.id);
      return messages;
    });
    return { counted: played.attempts, success: !played.brokenAt && !played.attempts.some(hasFailed) };
  });
  const scenarios = played.attempts.map(({ result }) => result);
  return { scenarios, messages, broken: describeBreak(played, entries.length) ?? hookFailure };
}

async function checkThenRun(adapter: RunningAdapter, entries: CatalogueEntry[], options: TrialOptions): Promise<Trial> {
  try {
    await withClient(adapter.url, options.timeout, (client) =>
      checkAdapter(client, adapter.info, options.timeout * 1000),
    );
  } catch (error) {
    if (!(error instanceof AdapterError)) throw error;
    const { messages } = await runOnCucumber(options.timeout, async () => ({ counted: [], success: false }));
    const broken = error instanceof LoginError ? error.message : `${whatFailed(options)}\n${error.message}`;
    return { scenarios: [], messages, broken: conceal(broken) };
  }
  return playOn(adapter, entries, options);
}

async function explainBreak(adapter: RunningAdapter, broken: string): Promise<string> {
  const ended = await Promise.race([adapter.exited, pause(EXIT_NOTICE_MS)]);
  return ended ? `The adapter ${ended}.\n${broken}` : broken;
}

/** Checks the adapter, runs the scenarios on it, and stops it. `broken` tells of trouble in any of the three. */
export async function runTrial(
  adapter: RunningAdapter,
  entries: CatalogueEntry[],
  options: TrialOptions,
): Promise<Trial> {
  const run = await unlessInterrupted(checkThenRun(adapter, entries, options));
  if (run.broken) {
    const broken = await explainBreak(adapter, run.broken);
    await unlessInterrupted(adapter.stop());
    return { ...run, broken };
  }
  if (await unlessInterrupted(adapter.stop(options.timeout * 1000))) return run;
  const broken = `The adapter ignored SIGTERM for ${options.timeout} s, and was killed. Make it exit on SIGTERM; if it is just slow, raise --timeout.`;
  return { ...run, broken };
}
