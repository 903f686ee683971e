import assert from "node:assert/strict";
import { readFileSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { assertExit, assertNoVerdict, Project } from "../support/project";

const STORED = JSON.parse(readFileSync(join(__dirname, "..", "release", "0.1", "results.json"), "utf8"));
const [FAILURE, ...TOLERATED] = STORED.gate.tolerated;
/** The results of release 0.1, with a gate that fails. */
const RELEASED = JSON.stringify({
  ...STORED,
  gate: { ...STORED.gate, newFailures: [FAILURE], nowPassing: ["SHOP-1.1"], tolerated: TOLERATED },
});
const edited = (change) => JSON.stringify({ ...JSON.parse(RELEASED), ...change });
const report = (project, ...paths) => project.tck(["report", ...paths, "--out", "merged"]);

describe("what report is given", { concurrency: 2 }, () => {
  it("opens the results of release 0.1 whole, again and again in one folder", async () => {
    const project = new Project({ "run/results.json": RELEASED });
    assertExit(await report(project, "."), 1);
    assertExit(await report(project, "."), 1);
    assert.deepEqual(project.results("merged"), JSON.parse(RELEASED));
  });

  it("refuses two runs of one implementation under a folder, whatever their versions", async () => {
    const older = edited({ implementation: { name: "mock", version: "0.9" } });
    const project = new Project({ "reports/new/results.json": RELEASED, "reports/cached/results.json": older });
    assertNoVerdict(
      await report(project, "reports"),
      /two runs of mock .*cached.results\.json and .*new.results\.json/,
    );
  });

  it("does not take a newer run that lies in --out for its own earlier output", async () => {
    const green = edited({ gate: { ...JSON.parse(RELEASED).gate, newFailures: [], nowPassing: [] } });
    const project = new Project({ "cached/results.json": green, "merged/results.json": RELEASED });
    utimesSync(project.path("cached/results.json"), 1, 1);
    assertNoVerdict(await report(project, "."), /two runs of mock/);
    assert.equal(project.read("merged/results.json"), RELEASED);
  });

  it("refuses one file that is named twice, by any path", async () => {
    const project = new Project({ "run/results.json": RELEASED });
    symlinkSync("run/results.json", project.path("link.json"));
    assertNoVerdict(await report(project, "run", "link.json"), /run.results\.json is given twice, once as link\.json/);
  });

  it("compares runs that are named one by one, and says that it judges no gate", async () => {
    const outcome = await report(new Project({ "a.json": RELEASED, "b.json": RELEASED }), "a.json", "b.json");
    assertExit(outcome, 0);
    assert.match(outcome.stdout, /^No gate is judged: .* Its own gate fails for mock 1\.0/m);
  });
});

it("gives each reason as the text of a JUnit element, and names only files of the user's repository", async () => {
  const { scenarios, gate } = JSON.parse(RELEASED);
  scenarios[1].file = "features/of-the-kit.feature";
  const results = edited({ scenarios, gate: { ...gate, lostCapabilities: ["views"] } });
  const project = new Project({ "results.json": results, "shop.feature": "" });
  assertExit(await report(project, "results.json"), 1);
  const junit = project.read("merged/junit.xml");
  assert.match(junit, /<failure [^>]*>It passes, but is in the baseline/);
  assert.match(junit, /<skipped [^>]*>Known to fail\.[^<]*The calls differ/);
  assert.match(junit, /<failure [^>]*>The baseline has views/);
  assert.deepEqual(junit.match(/ file="[^"]*"/g), Array(4).fill(' file="shop.feature"'));
});
