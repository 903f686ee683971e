import assert from "node:assert/strict";
import { after, before, it } from "node:test";
import { DEFAULT_ADAPTER_OPTIONS, startAdapter } from "../../../runner/adapters/connect";
import { testServerContract } from "../../protocol/server-contract";

const running = [];
const launch = {
  command: "python3",
  args: ["-B", "starters/python/adapter.py"],
  env: { PYTHONPATH: "adapters/python" },
};

before(async () => running.push(await startAdapter(launch, DEFAULT_ADAPTER_OPTIONS)));
after(() => running[0]?.stop());

testServerContract(() => running[0].url);

it("exits in order on SIGTERM, which is when Python removes temporary folders", async () => {
  const adapter = await startAdapter(launch, DEFAULT_ADAPTER_OPTIONS);
  await adapter.stop(10_000);
  assert.equal(await adapter.exited, "exited with code 0");
});
