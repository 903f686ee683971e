import assert from "node:assert/strict";
import { test } from "node:test";
import { faultsIn, soak } from "../../bench/soak";

test("mixed requests all end, each in its own context, and leave no file or timer", async () => {
  const report = await soak(1800);
  assert.ok(report.sent >= 1800);
  assert.equal(report.served, report.sent);
  assert.ok(report.ledger.completed > 500 && report.ledger.suspended > 300, JSON.stringify(report.ledger));
  assert.deepEqual(faultsIn(report), {
    neverEnded: 0,
    unpaired: 0,
    strangers: 0,
    wrongStatuses: 0,
    filesLeft: 0,
    filesOpen: 0,
    emittersLeft: 0,
    timersLeft: 0,
  });
});
