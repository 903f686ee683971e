// Support code for a plain `cucumber-js`: loading this file registers the vocabulary.
import {
  After,
  AfterAll,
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

After(async function (this: ScenarioWorld) {
  const record = await this.scenario.finish();
  this.attach(JSON.stringify(record), RECORD_MEDIA_TYPE);
  if (record.adapterError) throw new Error(record.adapterError);
});

AfterAll(async () => {
  await adapter?.close();
  adapter = undefined;
});
