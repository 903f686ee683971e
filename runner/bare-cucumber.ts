// Support code for a bare `cucumber-js`, as editors run it: it does the runner's part, and starts the adapter.
import { AfterAll, BeforeAll } from "@cucumber/cucumber";
import { requestedProfile, requestedSetup, type StepParameters } from "../protocol";
import { connectAdapter, DEFAULT_ADAPTER_OPTIONS, type RunningAdapter } from "./adapters/connect";

let running: RunningAdapter | undefined;

BeforeAll({ timeout: -1 }, async function (this: { parameters: object }) {
  const adapter = process.env.DISPATCH_TCK_ADAPTER || DEFAULT_ADAPTER_OPTIONS.adapter;
  running = await connectAdapter({
    ...DEFAULT_ADAPTER_OPTIONS,
    adapter,
    profile: requestedProfile(),
    setup: requestedSetup(),
  });
  const parameters: StepParameters = {
    adapterUrl: running.url,
    capabilities: running.info.capabilities,
    timeoutMs: DEFAULT_ADAPTER_OPTIONS.timeout * 1000,
  };
  Object.assign(this.parameters, parameters);
});

AfterAll({ timeout: -1 }, async () => {
  await running?.stop();
});
