import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { runAction } from "../support/action";
import { afterARequest, GUIDE, ProjectWithKit } from "../support/own-steps";
import { assertExit, assertNoVerdict, attached } from "../support/project";

const withSteps = (code) => `const assert = require("node:assert/strict");
const { Given, When, Then } = require("dispatch-tck/cucumber");
${code}`;
/** The package gives users no hooks, but one who shares the kit's copy of Cucumber can have them. */
const withHooks = (code) =>
  withSteps(`const hooks = require(${JSON.stringify(require.resolve("@cucumber/cucumber"))});\n${code}`);

const byName = (project) => Object.fromEntries(project.results().scenarios.map((result) => [result.name, result]));
const run = (project, ...flags) => project.run("own.feature", "--require", "steps.cjs", ...flags);

describe("run --require", { concurrency: 2 }, () => {
  it("passes the guide's sample, and fails it with the step's own words", async () => {
    const project = new ProjectWithKit(GUIDE);
    assertExit(await project.run("features", "--require", "steps.cjs"), 0);

    project.write("features/orders.feature", GUIDE["features/orders.feature"].replace("20", "5"));
    const outcome = await project.run("features", "--require", "steps.cjs");
    assertExit(outcome, 1);
    const [{ verdict, problem, exchanges }] = project.results().scenarios;
    assert.equal(verdict, "failed");
    const step = "the body has at most 5 characters";
    assert.deepEqual(problem, { step, stepIndex: 3, message: "The body has 8 characters." });
    assert.equal(exchanges[0].response.body, "3 orders");
    assert.match(outcome.stdout, /dispatch-tck run features --require steps\.cjs /);
  });

  it("gives a step the response, the trace, tables, doc strings and the kit's parameters", async () => {
    const project = new ProjectWithKit({
      "own.feature": `Feature: Own
        Scenario: All
          Given a handler "orders" for GET /orders/{id} that notes the path variables, then sets the status 201, then returns the body "drei Aufträge"
          And a guard "auth"
          When the client sends GET /orders/7
          Then I see the answer to GET /orders/7
          And I reverse the trace
            | auth   | preHandle |
            | orders | handle    |
            | orders | observe   |
          And I read
            """
            drei Aufträge
            """
          And the calls are exactly:
            | auth   | preHandle |
            | orders | handle    |`,
      "steps/response.mjs": `import assert from "node:assert/strict";
        import { Then } from "dispatch-tck/cucumber";
        await null;
        Then("I see the answer to {method} {path}", function (method, path) {
          assert.deepEqual([method, path], ["GET", "/orders/7"]);
          assert.deepEqual(Object.keys(this.response), ["status", "headers", "body"]);
          assert.equal(this.response.status, 201);
          assert.match(this.response.headers["content-type"], /^text\\/plain/);
        });`,
      "steps.cjs": withSteps(`
        When(/^I reverse the trace$/, async function (table) {
          const calls = await this.calls();
          assert.deepEqual(calls.map(({ actor, call }) => [actor, call]), table.raw());
          calls.reverse();
        });
        Then("I read", function (text) { assert.equal(this.response.body, text); });`),
    });
    const outcome = await run(project, "--require", "steps", "--strict");
    assertExit(outcome, 0);
    assert.equal(outcome.stderr, "");
  });

  it("passes no scenario whose own step did not", async () => {
    const cases = {
      throws: ["() => { throw new TypeError('no good'); }", "failed", /^no good$/],
      "throws a text": ["() => { throw 'no good'; }", "failed", /no good/],
      "throws nothing": ["() => { throw undefined; }", "failed", /undefined/],
      "throws in silence": ["() => { throw new RangeError(); }", "failed", /^RangeError$/],
      rejects: ["() => Promise.reject()", "failed", /without a reason/],
      "calls back": ["(done) => done(new Error('no good'))", "failed", /^no good$/],
      hangs: ["{ timeout: 50 }, () => new Promise(() => {})", "failed", /timed out.* 50 milliseconds/],
      "is pending": ["() => 'pending'", "error", /pending/],
      skips: ["() => 'skipped'", "unsupported", /Your own code skipped it/],
      overwrites: ["function () { this.response = {}; }", "error", /another name/],
    };
    const names = Object.keys(cases);
    const project = new ProjectWithKit({
      "own.feature": `${afterARequest(Object.fromEntries(names.map((name) => [name, `Then mine ${name}`])))}
        Scenario: early
          Then mine reads the response`,
      "steps.cjs": withSteps(`${names.map((name) => `Then("mine ${name}", ${cases[name][0]});`).join("\n")}
        Then("mine reads the response", function () { this.response; });`),
    });
    assertExit(await run(project), 2);
    const results = byName(project);
    for (const [name, [, verdict, message]] of Object.entries({ ...cases, early: ["", "error", /No response/] })) {
      assert.equal(results[name].verdict, verdict, name);
      assert.match(results[name].problem.message, message);
    }
  });

  it("limits a step by --timeout", async () => {
    const project = new ProjectWithKit({
      "own.feature": "Feature: Own\nScenario: Hangs\nThen mine hangs",
      "steps.cjs": withSteps('Then("mine hangs", () => new Promise(() => {}));'),
    });
    assertExit(await run(project, await attached(), "--timeout", "2"), 1);
    assert.match(byName(project).Hangs.problem.message, /within 4000 milliseconds/);
  });

  it("keeps the state of scenarios apart while they overlap, and runs hooks as Cucumber does", async () => {
    const scenarios = Array.from({ length: 20 }, (_, index) => [
      index,
      [`When I keep ${index}`, `Then I have ${index}`],
    ]);
    const project = new ProjectWithKit({
      "own.feature": `${afterARequest(Object.fromEntries(scenarios))}\n@spoilt\nScenario: spoilt\nWhen I keep 1`,
      "steps.cjs": withHooks(`
        let [waiting, release] = [0];
        const all = new Promise((resolve) => { release = resolve; });
        hooks.setWorldConstructor(class { constructor({ attach }) { this.attach = attach; this.scenario = "mine"; } });
        hooks.BeforeAll(() => console.log("before all"));
        hooks.AfterAll(() => console.log("after all"));
        hooks.After("@spoilt", () => { throw new Error("no good"); });
        When("I keep {int}", function (number) { this.kept = number; if (++waiting === 20) release(); return all; });
        Then("I have {int}", function (number) { assert.equal(this.kept, number); });`),
    });
    const outcome = await run(project);
    assert.deepEqual(project.results().summary, { passed: 20, failed: 0, unsupported: 0, error: 1 });
    assert.equal(byName(project).spoilt.problem.message, "In a hook: no good");
    assert.deepEqual(outcome.stdout.match(/^\w+ all$/gm), ["before all", "after all"]);
    assert.doesNotMatch(outcome.stderr, /warning/i);
  });

  it("works for explain, export and the action", async () => {
    const project = new ProjectWithKit({ ...GUIDE, "package.json": "{}" });
    const flags = ["--require", "steps.cjs"];
    assert.match((await project.tck(["explain", "features/orders.feature:3", ...flags])).stdout, /was called first/);
    assert.match((await project.tck(["export", "features", "--out", "apps", ...flags])).stdout, /for 1 scenario/);
    assertExit(await runAction(project, { adapter: "reference", features: "features", require: "steps.cjs" }), 0);
  });

  const DEFINED = 'Then("mine holds", () => {});';
  for (const [what, steps, cause] of [
    ["a file that is not there", undefined, /no file or folder at "steps\.cjs"/],
    ["a syntax error", "Then(\n)) {", /steps\.cjs could not be loaded\. .*steps\.cjs:2.*SyntaxError/s],
    ["a file that throws", 'require("no-such-module")', /could not be loaded.*no-such-module/],
    ["a file without steps", "", /found no step in steps\.cjs.*no step has this phrase: mine holds/s],
    ["a broken phrase", withSteps('Then("a () b", () => {});'), /Cucumber can't read/],
    ["an unknown parameter", withSteps('Then("{colour}", (_) => {});'), /no parameter \{colour\}/],
    ["a misspelt step", withSteps('Then("mine hold", () => {});'), /nearest phrase is: mine hold$/m],
    [
      "a step that takes the kit's lines",
      withSteps(`${DEFINED} When("the client sends GET {word}", (_) => {});`),
      /own\.feature:4: several phrases fit.*\{word\} \(steps\.cjs:3\)/s,
    ],
    ["a function with other values", withSteps('Then("mine holds", (a, b) => {});'), /0 values.*steps\.cjs:3 takes 2/],
    [
      "an error that no step catches",
      withSteps('Then("mine holds", (done) => { Promise.reject(new Error("stray")); });'),
      /of your steps or of the kit: Error: stray/,
    ],
    [
      "a wait that nothing can end",
      withSteps('Then("mine holds", { timeout: -1 }, (done) => {});'),
      /can never happen/,
    ],
    ["a step that exits", withSteps('Then("mine holds", () => process.exit(0));'), /ended early/],
    [
      "a hook that fails before all",
      withHooks(`${DEFINED} hooks.BeforeAll(() => { throw new Error("no good"); });`),
      /The hook at steps\.cjs:4 failed: Error: no good/,
    ],
    [
      "a hook that fails after all",
      withHooks(`${DEFINED} hooks.AfterAll(() => { throw new Error("no good"); });`),
      /The hook at steps\.cjs:4 failed: Error: no good/,
    ],
  ]) {
    it(`has no verdict with ${what}`, async () => {
      const project = new ProjectWithKit({ "own.feature": afterARequest({ Own: "Then mine holds" }) });
      if (steps !== undefined) project.write("steps.cjs", steps);
      const outcome = await run(project, await attached());
      if (what !== "an error that no step catches") return assertNoVerdict(outcome, cause);
      assertExit(outcome, 2);
      assert.match(outcome.stderr, cause);
    });
  }
});
