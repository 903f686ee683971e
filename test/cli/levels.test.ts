import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { STAGE_NAMES } from "../../reporters";
import { assertExit, assertNoVerdict, attached, Project } from "../support/project";

const scenario = (tags, path) => `
    ${tags}
    Scenario: ${path} is found
      Given a handler "page" for GET ${path}
      When the client sends GET ${path}
      Then the status is 200`;

const RANKED = `Feature: Ranked
  @SHOP-1 @core @stage-routing
  Rule: Essential${scenario("@SHOP-1.1", "/a")}${scenario("@SHOP-1.2 @edge", "/b")}
  @SHOP-2
  Rule: Ordinary${scenario("@SHOP-2.1", "/c")}
  @SHOP-3 @edge
  Rule: Odd${scenario("@SHOP-3.1", "/d")}${scenario("@SHOP-3.2 @core", "/e")}
`;

describe("levels", { concurrency: 2 }, () => {
  it("go by the nearest tag, and each value of --level includes those before it", async () => {
    const project = new Project({ "ranked.feature": RANKED });
    const levels = async (...flags) => {
      assertExit(await project.run("ranked.feature", await attached(), flags), 0);
      return project
        .results()
        .scenarios.map(({ id, level }) => `${id.slice(5)} ${level}`)
        .join(", ");
    };
    assert.equal(await levels("--level", "Core"), "1.1 core, 3.2 core");
    assert.equal(await levels("--level", "standard"), "1.1 core, 2.1 standard, 3.2 core");
    assert.equal(await levels("--level", "all"), "1.1 core, 1.2 edge, 2.1 standard, 3.1 edge, 3.2 core");
    assert.equal(project.results().partial, false);
  });

  it("select for export too", async () => {
    const project = new Project({ "ranked.feature": RANKED });
    const outcome = await project.tck(["export", "ranked.feature", "--level", "standard", "--out", "out"]);
    assertExit(outcome, 0);
    assert.match(outcome.stdout, /for 3 scenarios/);
  });

  it("refuse a name that is none, and a selection of which they leave nothing", async () => {
    const project = new Project({ "ranked.feature": RANKED });
    assertNoVerdict(await project.run("--level", "edge"), /core, standard, all/);
    assertNoVerdict(await project.run("--stage", "rooting"), /The stages are routing, arguments/);
    assertNoVerdict(await project.run("ranked.feature", "--only", "SHOP-2", "--level", "core"), /--level leaves out/);
  });

  it("give a user's own scenarios no stage to claim", async () => {
    const project = new Project({ "ranked.feature": RANKED });
    assertExit(await project.run("ranked.feature", await attached()), 0);
    assert.deepEqual(project.results().stages, []);
    assert.match(project.read("out/claim.md"), /nothing to claim: no stage of the kit ran whole/);
    assert.match(project.read("out/badge.svg"), />3\/3 rules</);
  });
});

describe("stages", { concurrency: 2 }, () => {
  it("are all passed by the reference, whose claim has a command that gives the same claim", async () => {
    const project = new Project();
    assertExit(await project.run("--level", "core"), 0);
    assert.deepEqual(
      project.results().stages,
      STAGE_NAMES.map((name) => ({ name, passed: true })),
    );
    const claim = project.read("out/claim.md");
    assert.match(
      claim,
      /passes 14 of 14 stages of dispatch-tck [\d.]+, in the profile spring-6.2 and the set-up bare: /,
    );
    assert.match(
      project.read("out/badge.svg"),
      />reference on spring-6.2 bare, dispatch-tck [\d.]+<.*routing to async</s,
    );
    const [, command] = /^npx dispatch-tck (.*)$/m.exec(claim);
    assertExit(await project.tck([...command.split(" "), "--out", "again"]), 0);
    assert.equal(project.read("again/claim.md"), claim);
  });

  it("are not passed for being unsupported, or for what a baseline tolerates", async () => {
    for (const quirk of ["no-interceptors", "backwards"]) {
      const project = new Project();
      const flags = ["--stage", "interceptors,routing", "--baseline", "known.txt", "--update-baseline"];
      assertExit(await project.run(await attached(quirk), flags), 0);
      assert.deepEqual(project.results().stages, [
        { name: "routing", passed: true },
        { name: "interceptors", passed: false },
      ]);
      assert.match(
        project.read("out/claim.md"),
        /1 of 14 stages.*: routing\.\n\nNot passed: interceptors\. Not run: arg/,
      );
      assert.match(project.read("out/badge.svg"), />1\/14 stages: routing</);
    }
  });

  it("are judged only by a run that has all of one", async () => {
    const project = new Project();
    // The stage has scenarios of this area, and of others in other files.
    assertExit(await project.run(await attached(), "--only", "METH-1"), 0);
    assert.ok(project.results().scenarios.some(({ stage }) => stage === "routing"));
    assert.deepEqual(project.results().stages, []);
    assert.match(project.read("out/badge.svg"), />a selection, no claim</);

    assertExit(await project.run(await attached("crashes"), "--stage", "routing", "--fail-fast", "--parallel", "1"), 1);
    assert.deepEqual(project.results().stages, []);
  });

  it("are judged when shards are merged, and by no shard", async () => {
    const project = new Project();
    const flags = [...(await attached("backwards")), "--stage", "routing", "--stage", "interceptors"];
    for (const index of [1, 2])
      await project.tck(["run", ...flags, "--shard", `${index}/2`, "--out", `shards/${index}`]);
    assert.deepEqual(project.results("shards/1").stages, []);
    assertExit(await project.tck(["report", "shards", "--out", "merged"]), 1);
    assertExit(await project.run(flags), 1);
    for (const file of ["results.json", "claim.md", "badge.svg"])
      assert.equal(project.read(`merged/${file}`), project.read(`out/${file}`));
  });
});
