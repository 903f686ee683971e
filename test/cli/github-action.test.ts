import assert from "node:assert/strict";
import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { parse } from "yaml";
import { ACTION, runAction, startAction } from "../support/action";
import { assertExit, attached, KIT, Project, started } from "../support/project";
import { baselineOf, SHOP, shop } from "../support/shop";

/** Puts a shell script on the job's PATH as its only Node. */
function withNode(project, script) {
  project.write("job/node", `#!/bin/sh\n${script}\n`);
  chmodSync(project.path("job/node"), 0o755);
  return { env: { PATH: project.path("job") } };
}

describe("the GitHub Action", { concurrency: 2 }, () => {
  it("annotates the user's files by their paths in the repository, and writes a job summary", async () => {
    const project = new Project({ "web/shop.feature": SHOP, "web/known.txt": baselineOf("SHOP-1.1", "SHOP-2.1[log]") });
    const outcome = await runAction(project, {
      command: started("backwards")[1],
      features: "shop.feature",
      only: "SHOP-1.1\nSHOP-2.2\n",
      baseline: "known.txt",
      "working-directory": "web",
    });
    assertExit(outcome, 1);
    const [stale, failure, ...others] = outcome.stdout.match(/^::.*/gm);
    assert.match(stale, /^::error file=web\/known\.txt,title=The baseline is out of date::.*SHOP-1\.1/);
    assert.match(
      failure,
      /^::error file=web\/shop\.feature,line=\d+,title=SHOP-2\.2 The first refusal decides::GET \/orders → 429%0A/,
    );
    assert.deepEqual(others, []);
    assert.match(project.read("summary.md"), /\*\*The gate fails: 1 new failure, 1 listed scenario now passing\.\*\*/);
    assert.match(project.read("summary.md"), /^\| SHOP A shop \| 1 of 2 \| 1 \|$/m);
    assert.ok(project.has("web/reports/dispatch-tck/junit.xml"));
  });

  it("runs a matrix of shards, and merges them in a last job", async () => {
    const project = shop();
    const [, adapter] = await attached("no-interceptors");
    for (const index of [1, 2]) {
      const inputs = { adapter, features: "shop.feature", strict: "true", shard: `${index}/2`, out: `shards/${index}` };
      assertExit(await runAction(project, inputs), 1);
    }
    assertExit(await runAction(project, { results: "shards", out: "out" }), 1);
    assert.equal(project.results().gate.newFailures.length, 4);
  });

  it("annotates a run without a verdict", async () => {
    const outcome = await runAction(new Project(), { command: "exit 5", only: "INT-1" });
    assertExit(outcome, 2);
    assert.match(outcome.stdout, /^::error title=dispatch-tck%3A no verdict::The adapter exited with code 5/m);
  });

  it("has every input that the recipes in docs/ci.md give it", () => {
    const recipes = readFileSync(join(KIT, "docs", "ci.md"), "utf8").matchAll(/^```yaml\n(.*?)^```/gms);
    const jobs = [...recipes].flatMap(([, yaml]) => Object.values(parse(yaml).jobs ?? {}));
    const uses = jobs.flatMap(({ steps }) => steps.filter((step) => step.uses?.endsWith("dispatch-tck")));
    assert.equal(uses.length, 2);
    assert.deepEqual(
      uses.flatMap((step) => Object.keys(step.with)).filter((name) => !ACTION.inputs[name]),
      [],
    );
  });

  it("loads the user's framework on the job's Node", async () => {
    const project = shop({
      "node_modules/express/package.json": '{ "version": "5.0.0" }',
      "node_modules/express/index.js": `require("fs").writeFileSync("loaded-on", process.env.WHOSE_NODE ?? "the runner's");
        module.exports = require(${JSON.stringify(join(KIT, "node_modules", "express"))});`,
    });
    const job = withNode(project, `WHOSE_NODE="the job's" exec "${process.execPath}" "$@"`);
    const inputs = { adapter: "express", features: "shop.feature", only: "SHOP-1.1" };
    assertExit(await startAction(project, inputs, job).finished, 0);
    assert.equal(project.read("loaded-on"), "the job's");
  });

  it("refuses to load a framework on another Node than the job's, but runs any other adapter", async () => {
    const project = shop();
    const job = withNode(project, "echo v20.18.3");
    const refused = await startAction(project, { adapter: "express" }, job).finished;
    assertExit(refused, 2);
    assert.match(refused.stdout, /^::error .*The job's Node is v20\.18\.3, and this adapter needs 20\.19/);
    const inputs = { adapter: (await attached())[1], features: "shop.feature" };
    assertExit(await startAction(project, inputs, job).finished, 0);
  });

  it("stops the adapter when the job is cancelled", async () => {
    const project = shop();
    const inputs = { command: started("freezes", 2)[1], features: "shop.feature", timeout: "600" };
    const { child, finished } = startAction(project, inputs);
    while (!project.has("frozen") && child.exitCode === null) await pause(50);
    child.kill("SIGINT");
    assertExit(await finished, 130);
    project.assertNoProcessLeft();
  });

  it("runs on Node 24, as does each action that the starter and the recipes pin", () => {
    const firstOnNode24 = { checkout: 5, "setup-node": 5, "upload-artifact": 6, "download-artifact": 7 };
    assert.equal(ACTION.runs.using, "node24");
    for (const file of ["starters/workflow.yml", "docs/ci.md"]) {
      const pins = [...readFileSync(join(KIT, file), "utf8").matchAll(/uses: actions\/([\w-]+)@v(\d+)/g)];
      assert.ok(pins.length > 0, file);
      for (const [pin, name, major] of pins) assert.ok(Number(major) >= firstOnNode24[name], `${file}: ${pin}`);
    }
  });

  it("refuses inputs that would gate nothing", async () => {
    for (const inputs of [{}, { adapter: "reference", strict: "yes" }, { results: "shards", baseline: "known.txt" }]) {
      const outcome = await runAction(new Project(), inputs);
      assertExit(outcome, 2);
      assert.match(outcome.stdout, /^::error title=dispatch-tck::/);
    }
  });
});
