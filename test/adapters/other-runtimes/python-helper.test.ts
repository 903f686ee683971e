import { after, before } from "node:test";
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
