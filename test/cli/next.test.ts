import assert from "node:assert/strict";
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { ModuleKind, ScriptTarget, transpile } from "typescript";
import { assertExit, assertNoVerdict, attached, KIT, Project, started } from "../support/project";

const next = (...flags) => new Project().tck(["next", ...flags.flat()]);

const starterFile = (name) => readFileSync(join(KIT, "starters", "typescript", `${name}.ts`), "utf8");
const compiled = (source) => transpile(source, { module: ModuleKind.CommonJS, target: ScriptTarget.ES2022 });

/** What `next` shows while the starter's router has a mistake: that, the right code, and the mistake in its place. */
const LESSONS = [
  [/MAP-10\.8 .*expected +405\n +got +404/s, "routes.length > 0", "false"],
  [/PATH-5\.1\[space\] .*name=green tea +\+ name=green%20tea/s, "decodeURIComponent(value)", "value"],
  [/MAP-7\.1 .*expected +only new ran/s, "this.routes.length : 0", "this.routes.length : Infinity"],
];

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
    assert.match(outcome.stdout, /The adapter is given:.*interceptors:\n +\{"name":.*docs\/protocol-reference\.md/s);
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

  it("leads a simple router through the first stage, one change at a time", async () => {
    const project = new Project({ "adapter.js": compiled(starterFile("adapter")) });
    mkdirSync(project.path("node_modules"));
    symlinkSync(KIT, project.path("node_modules/dispatch-tck"), "junction");
    const advice = async (mistakes) => {
      const framework = mistakes.reduce(
        (code, [, right, wrong]) => code.replace(right, wrong),
        starterFile("framework"),
      );
      project.write("framework.js", compiled(framework));
      const outcome = await project.tck(["next", "--command", `"${process.execPath}" adapter.js`]);
      assertExit(outcome, 1);
      return outcome.stdout;
    };
    for (const [index, [shown]] of LESSONS.entries()) assert.match(await advice(LESSONS.slice(index)), shown);
    assert.match(
      await advice([]),
      /Passed 1 stage: routing\..*Declare next: handlers\.arguments\n.*docs\/first-adapter\.md/s,
    );
  });

  it("judges Express on all of the first stage", async () => {
    const project = new Project();
    await project.run("--adapter", "express", "--stage", "routing");
    const { summary, stages } = project.results();
    assert.deepEqual([summary.unsupported, summary.error, stages.length], [0, 0, 1]);
  });

  it("gives no verdict if the adapter breaks", async () => {
    assertNoVerdict(await next(started("dies", 4)), /The run stopped at.*out of memory/s);
  });
});
