// Each reason in a baseline is shown here on the bare framework, with no adapter and no kit.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { ON_LAMBDA } from "./lambda/differences";
import { testThatAllAreShown } from "./other-runtimes/probing";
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

// Showing them takes a JVM, which `npm run reasons:lambda` starts.
testThatAllAreShown("spring-lambda", Object.keys(ON_LAMBDA));
