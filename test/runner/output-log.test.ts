import assert from "node:assert/strict";
import { it } from "node:test";
import { OutputLog } from "../../runner/adapters/output-log";

it("keeps the start and the end of an adapter's output, and counts what lies between", () => {
  const log = new OutputLog();
  log.add("\u001b[31mfirst \u0007\n");
  for (let count = 0; count < 30; count++) log.add("x".repeat(100_000));
  log.add("\nlast\n");
  assert.match(log.text, /^first \\u0007\nx+\n\[2000019 characters are left out here\.\]\nx+\nlast\n$/);
  assert.match(log.after("It broke."), /^It broke\.\nThe end of its output:\n.*\n {2}\| last$/);
});

it("a line that starts with an application's id gets its scenario's, even if that is told later", () => {
  const log = new OutputLog();
  log.add("[app-1] started\n[app-");
  log.add("12] saw [app-1] \n[main] idle\n");
  log.label("app-1", "INT-3.1");
  log.label("app-12", "ARG-4.2[blank]");
  assert.equal(log.text, "[INT-3.1] started\n[ARG-4.2[blank]] saw [app-1] \n[main] idle\n");
});
