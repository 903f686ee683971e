// Cucumber's support code: loading this file registers the vocabulary.
import { existsSync, writeFileSync } from "node:fs";
import {
  After,
  AfterAll,
  Before,
  defineParameterType,
  defineStep,
  setDefaultTimeout,
  setWorldConstructor,
  World,
} from "@cucumber/cucumber";
import { AdapterClient, RECORD_MEDIA_TYPE, type StepParameters } from "../protocol";
import { UnsupportedError } from "./failures";
import { Scenario } from "./scenario";
import { parameterTypes, STEPS } from "./vocabulary";

let adapter: AdapterClient | undefined;

class ScenarioWorld extends World<StepParameters> {
  readonly scenario = new Scenario(this.adapterClient(), this.parameters);

  private adapterClient(): AdapterClient {
    adapter ??= new AdapterClient(this.parameters.adapterUrl, this.parameters.timeoutMs);
    return adapter;
  }
}

setWorldConstructor(ScenarioWorld);

// Every call that a step makes has its own time limit, whose message says more than Cucumber's would.
setDefaultTimeout(-1);

for (const { name, pattern, outline = pattern, parse } of parameterTypes()) {
  defineParameterType({ name, regexp: outline, transformer: parse, useForSnippets: false });
}

for (const { phrase, meaning } of STEPS) {
  async function run(this: ScenarioWorld, ...values: unknown[]): Promise<"skipped" | undefined> {
    try {
      // Cucumber always appends a callback, for steps in that style.
      await meaning(this.scenario, ...(values.slice(0, -1) as never[]));
      return undefined;
    } catch (error) {
      this.scenario.stoppedBy(error);
      if (error instanceof UnsupportedError) return "skipped";
      throw error;
    }
  }
  // Cucumber checks a step function's length against the values that it has for it; a colon announces a table.
  const length = (phrase.match(/\{\w+\}/g)?.length ?? 0) + (phrase.endsWith(":") ? 1 : 0);
  defineStep(phrase, Object.defineProperty(run, "length", { value: length }));
}

Before(function (this: ScenarioWorld) {
  const { stopFile } = this.parameters;
  if (!stopFile || !existsSync(stopFile)) return undefined;
  this.scenario.skip();
  return "skipped";
});

After(async function (this: ScenarioWorld) {
  const record = await this.scenario.finish();
  const { stopFile } = this.parameters;
  const { breakage } = this.scenario;
  if (breakage && stopFile && !existsSync(stopFile)) writeFileSync(stopFile, breakage);
  this.attach(JSON.stringify(record), RECORD_MEDIA_TYPE);
  if (record.adapterError) throw new Error(record.adapterError);
});

AfterAll(async () => {
  await adapter?.close();
  adapter = undefined;
});

// A parallel worker would otherwise outlive an interrupted run by as long as its current call may take.
if (process.env.CUCUMBER_PARALLEL) process.once("disconnect", () => process.exit(1)).on("error", () => process.exit(1));
