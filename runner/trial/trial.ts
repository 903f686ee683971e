import { setTimeout as pause } from "node:timers/promises";
import { AdapterError } from "../../protocol";
import { plural } from "../../reporters";
import { type RunningAdapter, withClient } from "../adapters/connect";
import { type CucumberOptions, type CucumberRun, runWithCucumber } from "../cucumber/run";
import { unlessInterrupted } from "../ending/interruption";
import type { CatalogueEntry } from "../specification/catalogue";
import { checkAdapter } from "./self-check";

/** A dying process drops its connections a moment before its end is reported. */
const EXIT_NOTICE_MS = 300;

type TrialOptions = CucumberOptions & { timeout: number; with?: string[]; import?: string[]; host?: string };

const whatFailed = ({ with: added = [], import: classes = [], host }: TrialOptions): string =>
  host === undefined && added.length + classes.length > 0
    ? "With your configuration, a plain GET does not get through to its handler, so nothing was judged. If a filter demands a login, switch it off by a property."
    : "The adapter failed the check that comes before any scenario, so its framework was not judged.";

async function checkThenRun(
  adapter: RunningAdapter,
  entries: CatalogueEntry[],
  options: TrialOptions,
): Promise<CucumberRun> {
  const { url, info } = adapter;
  const timeoutMs = options.timeout * 1000;
  try {
    await withClient(url, options.timeout, (client) => checkAdapter(client, info, timeoutMs));
  } catch (error) {
    if (!(error instanceof AdapterError)) throw error;
    const broken = `${whatFailed(options)}\n${error.message}`;
    return { scenarios: [], messages: [], broken, notRun: 0 };
  }
  return runWithCucumber(entries, { adapterUrl: url, capabilities: info.capabilities, timeoutMs }, options);
}

async function explainBreak(adapter: RunningAdapter, { broken, scenarios, notRun }: CucumberRun): Promise<string> {
  const ended = await Promise.race([adapter.exited, pause(EXIT_NOTICE_MS)]);
  const last = scenarios.findLast(({ verdict }) => verdict === "error");
  const left = notRun > 0 ? `, with ${plural(notRun, "scenario")} left` : "";
  return [ended && `The adapter ${ended}.`, broken, last && `The run stopped at ${last.id}${left}.`]
    .filter(Boolean)
    .join("\n");
}

/** Checks the adapter, runs the scenarios on it, and stops it. `broken` tells of trouble in any of the three. */
export async function runTrial(
  adapter: RunningAdapter,
  entries: CatalogueEntry[],
  options: TrialOptions,
): Promise<CucumberRun> {
  const run = await unlessInterrupted(checkThenRun(adapter, entries, options));
  if (run.broken) {
    const broken = await explainBreak(adapter, run);
    await unlessInterrupted(adapter.stop());
    return { ...run, broken };
  }
  if (await unlessInterrupted(adapter.stop(options.timeout * 1000))) return run;
  const broken = `The adapter ignored SIGTERM for ${options.timeout} s, and was killed. Make it exit on SIGTERM; if it is just slow, raise --timeout.`;
  return { ...run, broken };
}
