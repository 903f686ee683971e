// Cucumber's support code: loading this file registers the vocabulary.
import { existsSync, writeFileSync } from "node:fs";
import {
  After,
  AfterAll,
  Before,
  defineParameterType,
  Given,
  setDefaultTimeout,
  setWorldConstructor,
  Then,
  When,
  World,
} from "@cucumber/cucumber";
import { AdapterClient, RECORD_MEDIA_TYPE, type StepParameters } from "../protocol";
import { Scenario } from "./scenario";
import { defineSteps, parameterTypes } from "./vocabulary";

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

defineSteps({ Given, When, Then });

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
