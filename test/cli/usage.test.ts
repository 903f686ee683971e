import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { assertExit, assertNoVerdict, attached, Project } from "../support/project";
import { SHOP, shop } from "../support/shop";

describe("wrong usage", { concurrency: 2 }, () => {
  const cases: [string[], RegExp][] = [
    [["--only", "SHOP-22"], /no area, rule or scenario "SHOP-22"\. The nearest is SHOP-2\b/],
    [["--tags", "@none", "--parallel", "2"], /The selection matches no scenario/],
    [["--basline", "known.txt"], /unknown option '--basline'.*Did you mean --baseline/s],
    [["--adapter", "sprung"], /no adapter "sprung".*spring/],
    [["--profile", "spring-4"], /'spring-4' is invalid.*spring-6\.2/],
    [["--shard", "3/2"], /I from 1 to N/],
    [["--out", "shop.feature/out"], /Can't write to shop\.feature.out.*--out/],
  ];
  for (const [flags, cause] of cases) {
    it(`is refused before anything runs: ${flags.join(" ")}`, async () => {
      const project = shop();
      assertNoVerdict(await project.tck(["run", "shop.feature", ...flags]), cause);
      assert.ok(!project.has("reports"));
    });
  }

  it("gives no verdict where every selected scenario is unsupported", async () => {
    const outcome = await shop().run("shop.feature", await attached("no-interceptors"), "--only", "SHOP-2");
    assertNoVerdict(outcome, /Nothing was judged/);
  });
});

describe("a user's own features", { concurrency: 2 }, () => {
  const WITHOUT_IDS = SHOP.replace(/@SHOP\S+/g, "")
    .replace("3 orders", "trois commandés")
    .replace("3 orders", "trois commandés");

  it("run without ids, however they were saved and whatever they are called", async () => {
    const project = new Project({
      "mes scénarios/[1] bom (crlf).feature": `\uFEFF${WITHOUT_IDS.replaceAll("\n", "\r\n")}`,
      "mes scénarios/@utf-16.feature": Buffer.from(`\uFEFF${WITHOUT_IDS}`, "utf16le"),
      "mes scénarios/tabs.FEATURE": WITHOUT_IDS.replace(/^ +/gm, "\t"),
      "mes scénarios/steps.js": 'throw new Error("The kit loaded the steps of the project.");',
      "cucumber.js": 'throw new Error("The kit read the configuration of the project.");',
    });
    assertExit(await project.run("mes scénarios", await attached(), "--parallel", "2"), 0);
    assert.equal(project.results().summary.passed, 15);
    const utf16 = project.results().scenarios.find(({ id }) => id === "mes scénarios/@utf-16.feature:9");
    assert.equal(utf16.exchanges[0].response.body, "trois commandés");
  });

  it("have a Gherkin error named by file and line", async () => {
    const outcome = await new Project({
      "my.feature": SHOP.replace("      When the client", "      Wen the client"),
    }).run("my.feature");
    assertNoVerdict(outcome, /my\.feature:11: this is not Gherkin, or is out of place: "Wen the client/);
  });

  it("have a first step with a bad keyword named, which Gherkin would take for a description", async () => {
    const text = SHOP.replace("Given a", "given a").replace("Given a", "Gven a");
    const outcome = await new Project({ "my.feature": text }).run("my.feature");
    assertNoVerdict(outcome, /my\.feature:10: this looks like a step.*given a.*\nmy\.feature:16: .*Gven a/);
  });

  it("have an unknown step named with the nearest phrase, and a missing table named too", async () => {
    const text = SHOP.replace("Then the status is 401", "Then the status code is 401").replace(
      / +\| auth \| preHandle \|\n$/,
      "",
    );
    const outcome = await new Project({ "my.feature": text }).run("my.feature");
    assertNoVerdict(
      outcome,
      /my\.feature:45: no step has this phrase: the status code is 401\n.*phrase is: the status is \{int\}/,
    );
    assert.match(outcome.stderr, /my\.feature:46: this step needs a table/);
  });
});
