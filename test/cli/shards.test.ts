import assert from "node:assert/strict";
import { before, describe, it } from "node:test";
import { assertExit, assertNoVerdict, attached } from "../support/project";
import { baselineOf, shop } from "../support/shop";

const project = shop({ "known.txt": baselineOf("SHOP-1.2", "SHOP-2.2") });
const adapter = attached("backwards");
const run = async (out, ...flags) =>
  project.tck(["run", "shop.feature", ...(await adapter), "--baseline", "known.txt", "--out", out, ...flags]);
const report = (out, ...paths) => project.tck(["report", ...paths, "--out", out]);
const messagesIn = (folder) =>
  project
    .read(`${folder}/messages.ndjson`)
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
const REPORTS = ["results.json", "report.html", "badge.svg", "claim.md"];

describe("shards and parallel runs", { concurrency: 2 }, () => {
  before(async () => {
    const runs = [
      run("whole"),
      run("shards/1", "--shard", "1/2"),
      run("shards/2", "--shard", "2/2", "--parallel", "2", "--timeout", "30"),
    ];
    for (const outcome of await Promise.all(runs)) assertExit(outcome, 1);
  });

  it("merges shards into the very reports of one run, and gives that run's exit code", async () => {
    assert.deepEqual(Object.keys(project.verdicts("shards/2")), ["SHOP-1.2", "SHOP-2.1[auth]"]);
    assertExit(await report("merged", "shards/2/results.json", "shards/1"), 1);
    for (const file of REPORTS) assert.equal(project.read(`merged/${file}`), project.read(`whole/${file}`), file);
    const untimed = (folder) => project.read(`${folder}/junit.xml`).replace(/ time="[^"]*"/g, "");
    assert.equal(untimed("merged"), untimed("whole"));
    const cases = (folder) => project.read(`${folder}/junit.xml`).match(/<testcase classname="SHOP"[^>]*>/g);
    assert.deepEqual(cases("merged").sort(), [...cases("shards/1"), ...cases("shards/2")].sort());

    const merged = messagesIn("merged");
    const count = (messages, kind) => messages.filter((message) => kind in message).length;
    for (const kind of ["source", "pickle", "testRunStarted", "testCase", "testStepFinished", "testRunFinished"]) {
      assert.equal(count(merged, kind), count(messagesIn("whole"), kind), kind);
    }
    const pickles = new Map(merged.flatMap(({ pickle }) => (pickle ? [[pickle.id, pickle]] : [])));
    const ran = merged.flatMap(({ testCase }) => (testCase ? pickles.get(testCase.pickleId) : []));
    assert.equal(new Set(ran).size, 5);
    assert.deepEqual([...new Set(ran.map(({ uri }) => uri))], ["shop.feature"]);
  });

  it("refuses a missing shard and a doubled one", async () => {
    assertNoVerdict(await report("refused", "shards/1"), /Shard 2\/2 is missing for mock 1\.0/);
    project.write("copy.json", project.read("shards/1/results.json"));
    assertNoVerdict(await report("refused", "shards", "copy.json"), /Shard 1\/2 is given twice/);
    assert.ok(!project.has("refused"));
  });

  it("takes an empty shard for no error, but not for part of another selection", async () => {
    assertExit(await run("empty", "--only", "SHOP-1.1", "--shard", "2/2"), 0);
    assert.deepEqual(project.results("empty").scenarios, []);
    assertNoVerdict(await report("refused", "shards/1", "empty"), /differ in their selection of scenarios/);
  });

  it("refuses shards whose baselines have one name and other entries, but not other comments", async () => {
    const second = async (...lines) => {
      const job = shop({ "known.txt": baselineOf(...lines) });
      // At an address of its own.
      await job.run("shop.feature", await attached("backwards"), "--baseline", "known.txt", "--shard", "2/2");
      return report("of-two-jobs", "shards/1", job.path("out"));
    };
    assertExit(await second("# Ours.", "SHOP-2.2", "SHOP-1.2  # to do"), 1);
    assertNoVerdict(await second("SHOP-2.1[auth]", "SHOP-2.2"), /differ in their baseline's entries/);
  });

  it("refuses shards of different commands", async () => {
    const results = project.results("shards/2");
    project.write("other.json", JSON.stringify({ ...results, command: `${results.command} --with team.yml` }));
    assertNoVerdict(
      await report("refused", "shards/1", "other.json"),
      /differ in their commands\.\n.*\n.*--with team\.yml/,
    );
  });

  it("merges shards that --fail-fast has stopped", async () => {
    await Promise.all([1, 2].map((index) => run(`fast/${index}`, "--shard", `${index}/2`, "--fail-fast")));
    const outcome = await report("fast-merged", "fast");
    assertExit(outcome, 1);
    assert.match(outcome.stdout, /left out 1 scenario\./);
  });

  it("sets different runs side by side, with a badge for each", async () => {
    assertExit(await project.tck(["run", "shop.feature", "--out", "reference"]), 0);
    assertExit(await report("matrix", "reference", "shards"), 0);
    const markdown = project.read("matrix/matrix.md");
    assert.match(markdown, /^\| Area \| reference \| mock \|\n.*\n\| Version \| [\d.]+ \| 1\.0 \|$/m);
    assert.match(markdown, /^\| `@http` .* \| 1\/1 \| 1\/1 \|\n\| SHOP A shop \| 2\/2 \| 1\/2 \(1 failed\) \|$/m);
    assert.match(project.read("matrix/mock-spring-6.2.svg"), />1\/2 rules</);
    assert.match(project.read("matrix/reference-spring-6.2.svg"), />2\/2 rules</);
    assert.match(project.read("matrix/matrix.html"), /href="\.\/mock-spring-6\.2\.html#SHOP-2\.2">failed</);
  });

  it("refuses a file that is not results, or is of a later format", async () => {
    project.write("odd.json", '{"format": 1}');
    project.write("later.json", '{"format": 2}');
    assertNoVerdict(await report("refused", "odd.json"), /odd\.json is not the results of a run/);
    assertNoVerdict(await report("refused", "later.json"), /later\.json has format 2.*Upgrade/);
  });
});
