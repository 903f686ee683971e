import assert from "node:assert/strict";
import { join } from "node:path";
import { it } from "node:test";
import { assertExit, KIT, Project } from "../support/project";

it("ends on a signal, with every other clean-up done, even if one of them fails", async () => {
  const script = `
    const { cleanUpOnExit } = require(${JSON.stringify(join(KIT, "dist", "runner", "ending", "interruption"))});
    cleanUpOnExit({ atOnce() { throw new Error("the folder is busy"); } });
    cleanUpOnExit({ atOnce() { console.log("cleaned"); } });
    setTimeout(() => {}, 60_000);
    process.kill(process.pid, "SIGTERM");`;
  const outcome = await new Project().spawn(process.execPath, ["-e", script]).finished;
  assertExit(outcome, 143);
  assert.deepEqual(
    [outcome.stdout, outcome.stderr],
    ["cleaned\n", "warning: could not clean up: the folder is busy\n"],
  );
});
