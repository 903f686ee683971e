import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { describe, it } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { assertExit, assertNoVerdict, attached, BIN, isRunning, Project, started } from "../support/project";
import { shop } from "../support/shop";

/** The check before any scenario builds two applications, and the first scenario a third. */
const ONE_SCENARIO = 3;
const SHORT = ["--timeout", "2"];

describe("an adapter that breaks half way", { concurrency: 3 }, () => {
  const causes = {
    dies: /exited with code 3\..*out of memory/s,
    hangs: /did not answer POST \/_tck\/apps within 2 s/,
    freezes: /did not answer POST \/_tck\/apps within 2 s/,
    html: /is HTML, not JSON: "<html>/,
    "bad-json": /is not JSON: "\{/,
    endless: /over the limit of 8388608 bytes/,
  };
  for (const [quirk, cause] of Object.entries(causes)) {
    it(`stops the run at once, and keeps the results so far: ${quirk}`, async () => {
      const project = shop();
      const outcome = await project.run(
        "shop.feature",
        started(quirk, ONE_SCENARIO),
        /2 s/.test(cause.source) ? SHORT : [],
      );
      assertNoVerdict(outcome, cause);
      assert.match(
        outcome.stderr,
        /stopped at SHOP-1\.2, with 3 scenarios left\.\nThe end of its output:\n {2}\| mock adapter starting/,
      );
      assert.deepEqual(project.verdicts(), { "SHOP-1.1": "passed", "SHOP-1.2": "error" });
      assert.match(project.read("out/junit.xml"), /name="The run has a verdict" time="[\d.]+"><error /);
      project.assertNoProcessLeft();
    });
  }

  it("starts no more scenarios in a parallel run", async () => {
    const project = shop();
    assertNoVerdict(await project.run("shop.feature", started("hangs", 2), "--parallel", "2", SHORT), /within 2 s/);
    const verdicts = Object.values(project.verdicts());
    assert.ok(verdicts.length <= 2 && verdicts.includes("error"), verdicts.join());
    project.assertNoProcessLeft();
  });
});

describe("an adapter that is wrong from the start", { concurrency: 3 }, () => {
  it("does not start", async () => {
    const outcome = await shop().run("shop.feature", "--command", "no-such-program-here");
    assertNoVerdict(
      outcome,
      /exited with code \d+ before it listened\.\nThe end of its output:\n.*no-such-program-here/,
    );
  });

  it("never listens, and ignores SIGTERM too", async () => {
    const project = shop();
    const outcome = await project.run("shop.feature", started("never-listens"), "--start-timeout", "5");
    assertNoVerdict(outcome, /did not listen on 127\.0\.0\.1:\d+ within 5 s.*mock adapter starting/s);
    project.assertNoProcessLeft();
  });

  it("speaks another protocol", async () => {
    const project = shop();
    assertNoVerdict(
      await project.run("shop.feature", started("protocol-2", -1)),
      /speaks protocol 2, and this kit speaks protocol 1/,
    );
    project.assertNoProcessLeft();
  });

  const causes = { "wrong-shape": /breaks the protocol:.*baseUrl/s, "one-trace": /Each needs its own trace/ };
  for (const [quirk, cause] of Object.entries(causes)) {
    it(`is told apart from a wrong framework before any scenario: ${quirk}`, async () => {
      const project = shop();
      const outcome = await project.run("shop.feature", await attached(quirk));
      assertNoVerdict(outcome, cause);
      assert.match(outcome.stderr, /its framework was not judged/);
      assert.deepEqual(project.verdicts(), {});
    });
  }
});

describe("the end of a run", { concurrency: 2 }, () => {
  it("kills an adapter that ignores SIGTERM, and says so", async () => {
    const project = shop();
    assertNoVerdict(
      await project.run("shop.feature", started("ignores-sigterm"), SHORT),
      /ignored SIGTERM for 2 s, and was killed/,
    );
    assert.equal(project.results().summary.passed, 5);
    project.assertNoProcessLeft();
  });

  it("leaves no adapter or temporary file after Ctrl-C", async () => {
    // Every Node process of the run notes its id: the kit and the adapter.
    const project = shop({
      "note.cjs": 'require("fs").appendFileSync(__dirname + "/all", process.pid + " ");',
      all: "",
      "tmp/.keep": "",
    });
    const env = { NODE_OPTIONS: `--require ${JSON.stringify(project.path("note.cjs"))}`, TMPDIR: project.path("tmp") };
    const args = [BIN, "run", "shop.feature", ...started("freezes", 2), "--parallel", "2", "--timeout", "600"];
    const { child, finished } = project.spawn(process.execPath, args, env);
    const pids = () => (project.read("all").match(/\d+/g) ?? []).map(Number);
    while (!project.has("frozen") && child.exitCode === null) await pause(50);
    child.kill("SIGINT");
    const outcome = await finished;
    assertExit(outcome, 130);
    assert.equal(outcome.all, "");
    assert.equal(new Set(pids()).size, 2);
    // A process closes its pipes a moment before it is gone.
    for (let tries = 0; tries < 40 && pids().some(isRunning); tries++) await pause(50);
    assert.deepEqual(pids().filter(isRunning), []);
    assert.deepEqual(readdirSync(project.path("tmp")), [".keep"]);
  });
});

describe("trouble in one application", { concurrency: 3 }, () => {
  const scenario = (id, handler, request) => `
    @${id}
    Scenario: ${handler}
      Given a handler "${handler}" for GET /orders
      When the client sends ${request}
      Then the status is 200`;
  const feature = [
    "Feature: Trouble",
    scenario("MY-1.1", "trouble", "GET /orders"),
    scenario("MY-1.2", "trouble", 'GET /orders with If-None-Match "1"'),
    scenario("MY-1.3", "orders", "GET /orders"),
  ].join("\n");

  const causes = {
    "app-hangs": /none came within 2 s/,
    "app-drops": /closed/,
    "app-cuts-short": /closed|length/i,
    "app-pours": /over 8388608 bytes/,
  };
  for (const [quirk, cause] of Object.entries(causes)) {
    it(`fails its scenario alone: ${quirk}`, async () => {
      const project = new Project({ "my.feature": feature });
      assertExit(await project.run("my.feature", await attached(quirk), quirk === "app-hangs" ? SHORT : []), 1);
      assert.deepEqual(project.verdicts(), { "MY-1.1": "failed", "MY-1.2": "failed", "MY-1.3": "passed" });
      for (const { problem } of project.results().scenarios.slice(0, 2)) assert.match(problem.message, cause);
    });
  }

  it("goes on after a fault that the adapter owns up to, but gives no verdict", async () => {
    const project = new Project({ "my.feature": feature });
    const outcome = await project.run("my.feature", await attached("one-fault"));
    assertNoVerdict(outcome, /2 scenarios ended in an error/);
    assert.match(outcome.stdout, /status 500: .*no trouble, please/);
    assert.deepEqual(project.verdicts(), { "MY-1.1": "error", "MY-1.2": "error", "MY-1.3": "passed" });
  });
});
