import assert from "node:assert/strict";
import { it } from "node:test";
import { AdapterTimeoutError } from "../../protocol";
import { attempt } from "../../runner/trial/attempt";
import { Scenario } from "../../steps/scenario";

const text = "a step of one's own";
const entry = {
  id: "SHOP-1.1",
  path: "shop.feature",
  tags: [],
  steps: [{ id: "own", text }],
  writtenSteps: [{ keyword: "Then", text }],
};
const adapter = {
  createApp: async () => ({ outcome: "created", id: "1", baseUrl: "http://127.0.0.1:1" }),
  trace: async () => ({ settled: true, events: [] }),
  deleteApp: () => Promise.reject(new AdapterTimeoutError("It did not answer.")),
};

/** The step ends like this, and then the adapter takes too long to delete the application. */
async function stallingAfter(testStepResult) {
  const scenario = new Scenario(adapter, { capabilities: [], timeoutMs: 1000 });
  const { result, ranOutOfTime } = await attempt(entry, scenario, async () => {
    await scenario.app();
    await scenario.finish();
    const hook = { status: "FAILED", exception: { type: "Error", message: "It did not answer." } };
    return [
      { testCase: { testSteps: [{ id: "step", pickleStepId: "own" }, { id: "hook" }] } },
      { testStepFinished: { testStepId: "step", testStepResult } },
      { testStepFinished: { testStepId: "hook", testStepResult: hook } },
    ];
  });
  return [result.verdict, ranOutOfTime];
}

it("puts no failure of a user's step down to a time limit that passed afterwards", async () => {
  const exception = { type: "AssertionError", message: "It differs." };
  assert.deepEqual(await stallingAfter({ status: "FAILED", exception }), ["failed", false]);
  assert.deepEqual(await stallingAfter({ status: "PASSED" }), ["error", true]);
});
