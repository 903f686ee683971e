import assert from "node:assert/strict";
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { configuration } from "../../runner/cucumber";
import { GUIDE, ProjectWithKit } from "../support/own-steps";
import { assertExit, assertNoVerdict, KIT, started } from "../support/project";

const profileOf = (options, more = "") =>
  `module.exports = { default: { ...require("dispatch-tck/cucumber").configuration(${JSON.stringify(options)}), ${more} } };`;

const ONE_SCENARIO = `Feature: One
  Scenario: One
    Given a handler "orders" for GET /orders
    When the client sends GET /orders
    Then the status is 200`;

describe("cucumber-js with configuration()", { concurrency: 2 }, () => {
  it("passes the guide's sample into a formatter, and fails it with the step's own words", async () => {
    const project = new ProjectWithKit(GUIDE);
    assertExit(await project.cucumber("--format", "html:cucumber.html"), 0);
    assert.match(project.read("cucumber.html"), /A short answer, behind the guard/);

    project.write("features/orders.feature", GUIDE["features/orders.feature"].replace("20", "5"));
    const outcome = await project.cucumber();
    assertExit(outcome, 1);
    assert.match(outcome.stdout, /The body has 8 characters\./);
  });

  it("works from ES modules, with steps where Cucumber looks for them, and in workers", async () => {
    const project = new ProjectWithKit({
      "package.json": '{ "type": "module" }',
      "cucumber.js": 'import { configuration } from "dispatch-tck/cucumber";\nexport default configuration();',
      "features/orders.feature": GUIDE["features/orders.feature"],
      "features/steps.js": GUIDE["steps.cjs"].replace(/const (.*) = require\((.*)\)/g, "import $1 from $2"),
    });
    assert.match((await project.cucumber("--parallel", "1")).stdout, /^1 scenario \(1 passed\)/m);
  });

  it("runs what holds in the profile and the set-up, on an adapter in those", async () => {
    const options = { profile: "5.3", setup: "boot" };
    const project = new ProjectWithKit({ "cucumber.cjs": profileOf(options) });
    const rules = ["--tags", "(@PATH-1 or @MAP-8) and not @added-0.2"];
    assertExit(await project.run(rules, "--profile", options.profile, "--setup", options.setup), 0);
    const { passed } = project.results().summary;
    const { stdout } = await project.cucumber(join(KIT, "features"), ...rules);
    assert.match(stdout, new RegExp(String.raw`^${passed} scenarios \(${passed} passed\)`, "m"));
  });

  it("starts the user's command, and stops it", async () => {
    const project = new ProjectWithKit({
      "cucumber.cjs": profileOf({ command: started("none")[1] }),
      "features/one.feature": ONE_SCENARIO,
    });
    assertExit(await project.cucumber(), 0);
    project.assertNoProcessLeft();
  });

  const olderAdapter = `DISPATCH_TCK_PROFILE=spring-5.3 "${process.execPath}" "${join(KIT, "dist/adapters/reference/main.js")}"`;
  for (const [what, profile, cause] of [
    ["an adapter that does not start", profileOf({ command: "exit 5" }), /The adapter exited with code 5/],
    ["an adapter of another profile", profileOf({ command: olderAdapter }), /profile: "spring-5\.3"/],
    ["modules that leave out the kit's", profileOf({}, "requireModule: []"), /requireModule has replaced/],
    ["world parameters that name no adapter", profileOf({}, "worldParameters: {}"), /Keep both/],
  ]) {
    it(`fails with ${what}`, async () => {
      const outcome = await new ProjectWithKit({
        "cucumber.cjs": profile,
        "features/one.feature": ONE_SCENARIO,
      }).cucumber();
      assertExit(outcome, 1);
      assert.match(outcome.all, cause);
    });
  }

  it("refuses options that would have another adapter judged than was meant", () => {
    assert.throws(() => configuration({ comand: "node adapter.js" }), /"comand"/);
    assert.throws(() => configuration({ command: "" }), /command/);
    assert.throws(() => configuration({ adapter: "spring", command: "node adapter.js" }), /either adapter or command/);
    assert.throws(() => configuration({ profile: "spring-4.3" }), /spring-5\.3/);
    assert.throws(() => configuration({ setup: "booted" }), /"bare"/);
    assert.throws(() => configuration("spring"), /takes adapter, command, profile, setup and header/);
  });

  it("says what to do beside another copy of Cucumber, and so does run", async () => {
    const project = new ProjectWithKit({
      ...GUIDE,
      "other/steps.cjs": 'require("./cucumber").Then("mine holds", () => {});',
    });
    const own = join(KIT, "node_modules", "@cucumber", "cucumber");
    cpSync(own, project.path("other/cucumber"), { recursive: true });
    symlinkSync(join(KIT, "node_modules"), project.path("other/node_modules"));

    const refused = await project.spawn(process.execPath, ["other/cucumber/bin/cucumber.js"]).finished;
    assertExit(refused, 1);
    const [, bin] = /Error: .*this cucumber-js is another\. Run this profile with: node (.*)/.exec(refused.stderr);
    assertExit(await project.spawn(process.execPath, [bin]).finished, 0);

    const outcome = await project.run("features", "--require", "other/steps.cjs");
    assertNoVerdict(outcome, /another copy of Cucumber.*"dispatch-tck\/cucumber"/);
  });

  it("takes exactly the steps that run takes", async () => {
    const taken = [
      'a guard "auth" that refuses requests with status 401, then does nothing',
      "the client sends get /orders",
      "the body is “3 orders”.",
      '"orders" has 3 widgets',
      '"orders" has 3 widgets.',
      "The status is 200.",
    ];
    const refused = [
      '"orders" returns nonsense',
      '"orders" has 3 gadgets',
      'a guard "auth" that does nothing, then ',
      'a guard "auth" that does nothingdoes nothing',
      'a guard "auth" that does nothing, then dances',
      'in postHandle, "log" sets the status high',
    ];
    const feature = (steps) => ["Feature: Steps", ...steps.map((step) => `Scenario: S\nGiven ${step}`)].join("\n");
    const project = new ProjectWithKit({
      "cucumber.cjs": profileOf({}, 'require: ["steps.cjs"]'),
      "steps.cjs": 'require("dispatch-tck/cucumber").Given("{string} has {int} widgets", (name, count) => {});',
      "features/steps.feature": feature([...taken, ...refused]),
    });
    const expected = refused.map((_step, index) => 2 * (taken.length + index) + 3);

    const { stderr } = await project.run("features", "--require", "steps.cjs");
    assert.deepEqual(stderr.match(/(?<=steps\.feature:)\d+/g).map(Number), expected);
    await project.cucumber("--dry-run", "--format", "json:steps.json");
    const steps = JSON.parse(project.read("steps.json"))[0].elements.flatMap((scenario) => scenario.steps);
    assert.deepEqual(
      steps.filter(({ result }) => result.status !== "skipped").map(({ line }) => line),
      expected,
    );
  });
});
