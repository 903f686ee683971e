import { join } from "node:path";
import { type IRunOptions, type ISupportCodeLibrary, runCucumber } from "@cucumber/cucumber/api";
import type { Envelope } from "@cucumber/messages";
import type { StepParameters } from "../../protocol";
import type { ScenarioResult } from "../../reporters";
import { unlessInterrupted } from "../ending/interruption";
import { KIT_ROOT, loaderModules, modulePath, RUNS_FROM_SOURCE } from "../installation/kit";
import type { CatalogueEntry } from "../specification/catalogue";
import { VerdictCollector } from "./verdicts";
import { FORMATTER_FILE, PLUGIN_FILE, Workspace } from "./workspace";

export interface Shard {
  index: number;
  total: number;
}

export const shareOf = (entries: CatalogueEntry[], shard?: Shard): CatalogueEntry[] =>
  entries.filter((_, index) => !shard || index % shard.total === shard.index - 1);

export interface CucumberOptions {
  shard?: Shard;
  /** The number of worker processes. With one, the scenarios run in this process. */
  parallel?: number;
  onResult?(result: ScenarioResult, planned: number): void;
}

export interface CucumberRun {
  scenarios: ScenarioResult[];
  messages: Envelope[];
  /** Why the run stopped early, or would have if scenarios had been left. */
  broken?: string;
  notRun: number;
}

/** Node loads the steps only once, so a second run in this process has to be handed them. */
let loadedSupport: ISupportCodeLibrary | undefined;

/** Workers start in the workspace, from where they could find neither ts-node nor its settings. */
const workerEnvironment = (): NodeJS.ProcessEnv =>
  RUNS_FROM_SOURCE
    ? { ...process.env, NODE_PATH: join(KIT_ROOT, "node_modules"), TS_NODE_PROJECT: join(KIT_ROOT, "tsconfig.json") }
    : process.env;

function runOptions(workspace: Workspace, parameters: StepParameters, workers: number): IRunOptions {
  return {
    sources: {
      paths: Object.keys(workspace.plan),
      defaultDialect: "en",
      names: [],
      tagExpression: "",
      order: "defined",
    },
    // As a module, since Cucumber would take a path for a glob.
    support: loadedSupport ?? { requireModules: [...loaderModules(), modulePath("steps/index")] },
    runtime: {
      dryRun: false,
      failFast: false,
      filterStacktraces: true,
      parallel: workers > 1 ? workers : 0,
      retry: 0,
      retryTagFilter: "",
      strict: true,
      worldParameters: { ...parameters, stopFile: workspace.stopFile },
    },
    formats: { stdout: FORMATTER_FILE, files: {}, publish: false, options: {} },
    plugins: { specifiers: [PLUGIN_FILE], options: { plan: workspace.plan } },
  };
}

/** Runs these scenarios, or a shard of them, until the adapter breaks. No Cucumber configuration is read. */
export async function runWithCucumber(
  entries: CatalogueEntry[],
  parameters: StepParameters,
  { shard, parallel = 1, onResult }: CucumberOptions = {},
): Promise<CucumberRun> {
  const share = shareOf(entries, shard);
  const workspace = new Workspace(entries, new Set(share));
  const collector = new VerdictCollector(share, onResult);
  const messages: Envelope[] = [];
  const receive = (sent: Envelope): void => {
    const message = workspace.withOriginalNames(sent);
    messages.push(message);
    collector.receive(message);
  };
  const environment = { cwd: workspace.folder, env: workerEnvironment() };
  try {
    const options = runOptions(workspace, parameters, Math.min(parallel, share.length));
    loadedSupport = (await unlessInterrupted(runCucumber(options, environment, receive))).support;
    const { scenarios } = collector;
    const notRun = share.length - scenarios.length;
    const broken = workspace.stopReason ?? (notRun > 0 ? "One of Cucumber's workers ended early." : undefined);
    return { scenarios, messages, broken, notRun };
  } finally {
    workspace.remove();
  }
}

/** A result for each of these scenarios. If the adapter breaks, the list ends with the scenario in error. */
export async function runScenarios(entries: CatalogueEntry[], parameters: StepParameters): Promise<ScenarioResult[]> {
  return (await runWithCucumber(entries, parameters)).scenarios;
}
