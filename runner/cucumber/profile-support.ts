// What `configuration()` has cucumber-js load. It does the runner's part, and starts the adapter.
import { dirname, join, relative } from "node:path";
import { AfterAll, BeforeAll, setDefaultTimeout } from "@cucumber/cucumber";
import { AdapterClient, DEFAULT_PROFILE } from "../../protocol";
import { UNTIMED } from "../../steps/grammar/step";
import { giveHeader } from "../../steps/http/given-headers";
import { Scenario } from "../../steps/scenario";
import { defineSupport } from "../../steps/support";
import { connectAdapter, DEFAULT_ADAPTER_OPTIONS, type RunningAdapter } from "../adapters/connect";
import { interruptAs } from "../ending/interruption";
import { checkAdapter } from "../trial/self-check";
import { isOfAnotherCucumber, ownStepLimitMs } from "./own-steps";
import { PARAMETER_NAME, readOptions } from "./profile-options";

const timeoutMs = DEFAULT_ADAPTER_OPTIONS.timeout * 1000;
let running: RunningAdapter;
let client: AdapterClient;

try {
  defineSupport(() => {
    const { capabilities, underContextPath, declines } = running.info;
    return new Scenario(client, { adapterUrl: running.url, capabilities, underContextPath, declines, timeoutMs });
  });
} catch (error) {
  if (!isOfAnotherCucumber(error)) throw error;
  const bin = join(dirname(require.resolve("@cucumber/cucumber/package.json")), "bin", "cucumber.js");
  throw new Error(
    `The steps of dispatch-tck are bound to its own copy of Cucumber, and this cucumber-js is another. Run this profile with: node ${relative(".", bin)}`,
  );
}

setDefaultTimeout(ownStepLimitMs(DEFAULT_ADAPTER_OPTIONS.timeout));

BeforeAll({ name: "start the adapter", ...UNTIMED }, async function () {
  if (!(PARAMETER_NAME in this.parameters))
    throw new Error("Your worldParameters have replaced those of configuration(), which name the adapter. Keep both.");
  const {
    adapter = DEFAULT_ADAPTER_OPTIONS.adapter,
    header = [],
    ...options
  } = readOptions(this.parameters[PARAMETER_NAME]);
  for (const line of header) giveHeader(line);
  // With --parallel this is a worker, which a signal to cucumber-js itself does not reach.
  process.once("disconnect", () => interruptAs("SIGHUP"));
  running = await connectAdapter({ ...DEFAULT_ADAPTER_OPTIONS, adapter, ...options });
  client = new AdapterClient(running.url, timeoutMs);
  const { profile } = running.info;
  // The tags were chosen before the adapter could be asked.
  if (!options.profile && profile !== DEFAULT_PROFILE)
    throw new Error(`The adapter follows ${profile}. Say so, with configuration({ profile: "${profile}" }).`);
  await checkAdapter(client, running.info, timeoutMs);
});

AfterAll({ name: "stop the adapter", ...UNTIMED }, async () => {
  await client.close();
  await running.stop();
});
