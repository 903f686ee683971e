import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { describe, it } from "node:test";
import { assertExit, assertNoVerdict, attached, Project, started } from "../support/project";

const next = (...flags) => new Project().tck(["next", ...flags.flat()]);

describe("next", { concurrency: 2 }, () => {
  it("exits with 0 once all stages are passed, and writes no file", async () => {
    const project = new Project();
    const outcome = await project.tck(["next", "--setup", "boot", "--profile", "7.0"]);
    assertExit(outcome, 0);
    assert.match(outcome.stdout, /profile spring-7.0, set-up boot\nAll 14 stages are passed\./);
    assert.deepEqual(readdirSync(project.folder), []);
  });

  it("shows the first failure alone, with its rule and its diagram", async () => {
    const outcome = await next(await attached("backwards"));
    assertExit(outcome, 1);
    assert.match(
      outcome.stdout,
      /Passed 5 stages: routing, arguments, responses, methods, matching\.\nStage 6 of 14, interc/,
    );
    assert.match(outcome.stdout, /^INT-1 {2}preHandle runs in order.*\n {2}\w/m);
    assert.match(outcome.stdout, /client +framework .*The calls differ.*Run it alone: npx dispatch-tck run --adapter/s);
    assert.equal(outcome.stdout.match(/^[A-Z]+-\d+\.\d+/gm).length, 1);
  });

  it("names the one capability to declare, with its meaning and what the adapter will be given", async () => {
    const outcome = await next(await attached("no-interceptors"), "--stage", "interceptors");
    assertExit(outcome, 1);
    assert.match(outcome.stdout, /^Declare next: interceptors\n {2}Wraps handlers\./m);
    assert.match(outcome.stdout, /The adapter is given:.*interceptors:\n +\{"name":/s);
  });

  it("gives the adapter's reason for a scenario that it declines", async () => {
    const outcome = await next(await attached("declines-guards"), "--stage", "interceptors");
    assertExit(outcome, 1);
    assert.match(outcome.stdout, /declines this scenario:\n.*one guard at most/);
  });

  it("goes on with the stages that are named, and warns of a misspelt capability", async () => {
    const outcome = await next(await attached("misspelt"), "--stage", "cors");
    assertExit(outcome, 0);
    assert.match(outcome.stdout, /^Passed: cors\.$/m);
    assert.match(outcome.stderr, /"handler.methods".*The nearest is handlers.methods/);
  });

  it("gives no verdict if the adapter breaks", async () => {
    assertNoVerdict(await next(started("dies", 4)), /The run stopped at.*out of memory/s);
  });
});
