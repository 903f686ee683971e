import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import Ajv from "ajv/dist/2020";
import { assertExit, attached, BIN, KIT, Project, started } from "../support/project";
import { baselineOf, shop } from "../support/shop";

const ESCAPE = "\u001b";

describe("what a run reports", { concurrency: 2 }, () => {
  it("shows a failure with its exchange, its calls side by side, and the way to run it again", async () => {
    const adapter = await attached("backwards");
    const { stdout, stderr } = await shop().run("shop.feature", adapter);
    const failure = [
      "SHOP-2.1[log]  log comes before auth    shop.feature:36",
      "  GET /orders → 200",
      "  At: the calls are exactly:",
      "  The calls differ.",
      "    expected          got",
      "  - log preHandle",
      "    auth preHandle    auth preHandle",
      "                    + log preHandle",
      "    orders handle     orders handle",
      `  Run it alone: npx dispatch-tck run shop.feature ${adapter.join(" ")} --only "SHOP-2.1[log]" --out reports/rerun`,
    ];
    assert.ok(stdout.includes(`\n${failure.join("\n")}\n`), stdout);
    assert.match(
      stdout,
      /^2 causes of 3 failures\n\n1\. The calls come in another order {2}\(2 scenarios in SHOP-2\)\n/,
    );
    assert.match(stdout, /^Rules passed: 1 of 2\n +SHOP +A shop +1 of 2 +3 failures$/m);
    assert.ok(!stdout.includes(ESCAPE));
    assert.equal(stderr, "");
  });

  it("prints at most 120 lines of many failures, and all of them with --verbose", async () => {
    const scenario = (index) =>
      `Scenario: Number ${index}\nGiven a handler "a" for GET /a\nWhen the client sends GET /a\nThen the header "X-${index}" is "1"`;
    const project = new Project({
      "many.feature": ["Feature: Many", ...[...Array(90).keys()].map(scenario)].join("\n"),
    });
    const brief = await project.run("many.feature", await attached("misspelt"), "--github");
    assertExit(brief, 1);
    assert.ok(brief.all.trimEnd().split("\n").length <= 120, brief.all);
    assert.match(brief.stdout, /^And \d+ more causes of \d+ failures\.$/m);
    const verbose = await project.tck(["report", "out", "--out", "again", "--verbose"]);
    assertExit(verbose, 1);
    assert.equal(verbose.stdout.match(/Run it alone/g).length, 90);
  });

  it("shows progress and colour on a terminal, but no progress in CI and no colour with NO_COLOR", async () => {
    const project = shop({ "terminal.cjs": "process.stdout.isTTY = process.stderr.isTTY = true;" });
    const args = ["--require", "./terminal.cjs", BIN, "run", "shop.feature", ...(await attached("backwards"))];
    const watched = await project.spawn(process.execPath, args, { TERM: "xterm" }).finished;
    assert.match(watched.stderr, /\r\[#{8}\.{12}\] 2\/5\r.*5\/5, 3 failed\r +\r$/s);
    assert.ok(watched.stdout.includes(ESCAPE));
    const inCi = await project.spawn(process.execPath, args, { TERM: "xterm", CI: "true", NO_COLOR: "1" }).finished;
    assertExit(inCi, 1);
    assert.equal(inCi.stderr, "");
    assert.ok(!inCi.stdout.includes(ESCAPE));
  });

  it("writes results that fit the published schema, and JUnit that is red just where the gate is", async () => {
    const project = shop({ "known.txt": baselineOf("SHOP-1.1", "SHOP-2.1[log]", "SHOP-2.1[auth]") });
    const args = ["run", "shop.feature", ...(await attached("backwards")), "--baseline", "known.txt"];
    assertExit(await project.tck(args), 1);

    const schema = JSON.parse(readFileSync(join(KIT, "reporters", "results.schema.json"), "utf8"));
    const fits = new Ajv({ strict: false }).compile(schema);
    const results = project.results("reports/mock-spring-6.2");
    assert.ok(fits(results), JSON.stringify(fits.errors));
    assert.ok(!fits({ ...results, summary: {} }));

    const junit = project.read("reports/mock-spring-6.2/junit.xml");
    assert.match(junit, /<testsuites [^>]*tests="5" failures="2" errors="0" skipped="2" time="\d+\.\d{3}">/);
    assert.doesNotMatch(junit, /<testcase classname="SHOP"[^>]* time="0\.000"/);
    assert.match(junit, /name="SHOP-1\.1 [^>]*><failure message="It passes, but is in the baseline/);
    assert.match(junit, /name="SHOP-2\.1\[log\] [^>]*><skipped message="Known to fail/);
  });

  it("keeps an adapter's text as text, everywhere", async () => {
    const project = shop();
    const env = { GITHUB_STEP_SUMMARY: project.path("summary.md") };
    const outcome = await project.tck(["run", "shop.feature", ...started("hostile"), "--github", "--out", "out"], env);
    assertExit(outcome, 1);
    project.write("copy.json", project.read("out/results.json"));
    assertExit(await project.tck(["report", "out", "copy.json", "--out", "matrix"]), 0);

    assert.match(outcome.stdout, /\\u001b\[31m\\u0000/);
    assert.doesNotMatch(outcome.all, /^\s*::error::forged/m);
    const prose = project.read("summary.md").replace(/^(`{3,})text\n.*?\n\1$/gms, "");
    const files = ["out/report.html", "out/junit.xml", "out/badge.svg", "matrix/matrix.html", "matrix/matrix.md"];
    for (const text of [prose, ...files.map(project.read)]) {
      assert.match(text, /alert\(1\)/);
      assert.doesNotMatch(text, /<script>alert|<img|<b>bold|\]\]>/);
    }
    for (const text of [outcome.all, project.read("summary.md"), ...files.map(project.read)]) {
      assert.doesNotMatch(text, /[^\P{Cc}\n]/u);
    }
    const cells = project
      .read("matrix/matrix.md")
      .match(/^\|.*/gm)
      .map((row) => row.split(/(?<!\\)\|/).length);
    assert.equal(new Set(cells).size, 1);
  });
});

describe("explain", { concurrency: 2 }, () => {
  it("shows a scenario of the kit under its rule, with the calls of a real run", async () => {
    const outcome = await new Project().tck(["explain", "INT-3.1"]);
    assertExit(outcome, 0);
    assert.match(outcome.stdout, /^INT-3 {2}Only the interceptors.*\n {2}An interceptor opens/);
    assert.match(
      outcome.stdout,
      /client +framework +log +auth\n.*GET \/orders\n.*log preHandle\n.*auth preHandle\n.*log afterCompletion\n.*401\n/,
    );
  });

  it("shows where another implementation departs from a rule", async () => {
    const outcome = await shop().tck(["explain", "SHOP-2", "shop.feature", ...(await attached("backwards"))]);
    assertExit(outcome, 0);
    assert.equal(outcome.stdout.match(/On mock 1\.0, profile spring-6\.2: failed/g).length, 3);
    assert.match(outcome.stdout, /expected +401\n +got +429/);
  });
});
