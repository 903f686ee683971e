import { After, Before, defineParameterType, Given, Then, When } from "@cucumber/cucumber";
import type { Pickle } from "@cucumber/messages";
import { RECORD_MEDIA_TYPE } from "../protocol";
import { parameterTypes } from "./grammar/parameters";
import { UNTIMED } from "./grammar/step";
import type { Scenario } from "./scenario";
import { CONCEPTS } from "./vocabulary/clauses";
import { givenSteps } from "./vocabulary/given";
import { connectionSteps } from "./vocabulary/kept-connections";
import { responseSteps } from "./vocabulary/then-response";
import { traceSteps } from "./vocabulary/then-trace";
import { whenSteps } from "./vocabulary/when";
import { equip, scenarioIn } from "./world";

/** Tells Cucumber the vocabulary, and how a scenario begins and ends. `run` and `cucumber-js` both go through here. */
export function defineSupport(scenarioFor: (pickle: Pickle) => Scenario): void {
  for (const { name, pattern, parse } of parameterTypes())
    defineParameterType({ name, regexp: pattern, transformer: parse, useForSnippets: false });

  for (const define of [
    givenSteps,
    whenSteps,
    responseSteps,
    traceSteps,
    connectionSteps,
    ...CONCEPTS.map(({ steps }) => steps),
  ])
    define?.({ Given, When, Then });

  Before({ name: "begin a draft of the application" }, function ({ pickle }) {
    const scenario = scenarioFor(pickle);
    scenario.tags = pickle.tags.map(({ name }) => name);
    equip(this, scenario);
  });

  After({ name: "delete the application", ...UNTIMED }, async function () {
    const record = await scenarioIn(this).finish();
    this.attach(JSON.stringify(record), RECORD_MEDIA_TYPE);
    if (record.adapterError) throw new Error(record.adapterError);
  });
}
