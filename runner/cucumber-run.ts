import { Writable } from "node:stream";
import { type IRunOptions, type ISupportCodeLibrary, runCucumber } from "@cucumber/cucumber/api";
import type { StepParameters } from "../protocol";
import type { ScenarioResult } from "../reporters";
import { loaderModules, modulePath } from "./kit";
import type { CatalogueEntry } from "./specification/catalogue";
import { VerdictCollector } from "./verdicts";

/** Node loads the steps only once, so a second run in this process has to be handed them. */
let loadedSupport: ISupportCodeLibrary | undefined;

function linesByFile(entries: CatalogueEntry[]): string[] {
  const lines = new Map<string, number[]>();
  for (const { path, line } of entries) lines.set(path, [...(lines.get(path) ?? []), line]);
  return [...lines].map(([path, numbers]) => [path, ...numbers].join(":"));
}

/** Runs exactly these scenarios. No Cucumber configuration of the user's project is read. */
export async function runScenarios(entries: CatalogueEntry[], parameters: StepParameters): Promise<ScenarioResult[]> {
  const options: IRunOptions = {
    sources: { paths: linesByFile(entries), defaultDialect: "en", names: [], tagExpression: "", order: "defined" },
    support: loadedSupport ?? { requireModules: loaderModules(), requirePaths: [modulePath("steps/index")] },
    runtime: {
      dryRun: false,
      failFast: false,
      filterStacktraces: true,
      parallel: 0,
      retry: 0,
      retryTagFilter: "",
      strict: true,
      worldParameters: parameters,
    },
    formats: { stdout: "summary", files: {}, publish: false, options: {} },
  };
  const collector = new VerdictCollector(entries);
  const discard = new Writable({ write: (_chunk, _encoding, done) => done() });
  const { support } = await runCucumber(options, { stdout: discard }, (message) => collector.receive(message));
  loadedSupport = support;
  if (collector.results.length !== entries.length) {
    throw new Error(`Cucumber ran ${collector.results.length} scenarios, where ${entries.length} were selected.`);
  }
  return collector.results;
}
