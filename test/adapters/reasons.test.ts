// Each reason in a baseline is shown here on the bare framework, with no adapter and no kit.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { reasonsOf } from "./reasons/support";

for (const adapter of ["express", "fastify", "nestjs"]) {
  const { reasons } = require(`./reasons/${adapter}`);
  describe(adapter, () => {
    test("every group of the baseline has a reason that is shown here", () => {
      assert.deepEqual(reasonsOf(adapter).sort(), Object.keys(reasons).sort());
    });
    for (const [reason, show] of Object.entries(reasons)) test(reason, show);
  });
}
