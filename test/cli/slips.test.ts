import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { assertExit, assertNoVerdict, attached, Project } from "../support/project";
import { baselineOf, SHOP, shop } from "../support/shop";

const STEPS = [
  'Given a handler "orders" for GET /orders',
  "When the client sends GET /orders",
  "Then the status is 200",
];
const scenario = (header, steps = STEPS) => `  ${header}\n${steps.map((step) => `    ${step}\n`).join("")}`;
const feature = (...parts) => `Feature: Mine\n${parts.join("")}`;

describe("slips on the command line", { concurrency: 2 }, () => {
  it("are taken where they have one meaning", async () => {
    const project = shop();
    const address = (await attached())[1].replace("http://", "");
    const ids = ["shop-2.2", "--only", "shop-1.1,SHOP-2.1[LOG]", "--only", "SHOP-1.2  A guard is asked"];
    const tags = ["--tags", "HTTP or not typo"];
    const outcome = await project.run("shop.feature", ids, tags, "--adapter", address, "--profile", "6.2");
    assertExit(outcome, 0);
    assert.deepEqual(Object.keys(project.verdicts()), ["SHOP-1.1", "SHOP-1.2", "SHOP-2.1[log]", "SHOP-2.2"]);
    assert.match(outcome.stderr, /^warning: --tags: no scenario has the tag @typo\.[^\n]*\n$/);
  });

  it("are taken by explain and init too", async () => {
    const project = shop();
    const outcome = await project.tck(["explain", "shop-1.1", "shop.feature", "--adapter", "Reference"]);
    assert.match(outcome.stdout, /On reference .*: passed/);
    project.write("taken/adapter.ts", "");
    assertNoVerdict(await project.tck(["init", "taken", "--language", "TypeScript"]), /already has adapter\.ts/);
  });

  it("do not make a missing folder an area of the kit, or a folder a baseline", async () => {
    const project = shop({ "ci/keep": "" });
    assertNoVerdict(await project.run("cors"), /no feature file or folder at cors/);
    assertNoVerdict(await project.run("shop.feature", "--baseline", "ci"), /needs a file, and ci is a folder/);
  });
});

describe("slips in a feature", { concurrency: 2 }, () => {
  it("that would lose a scenario are refused", async () => {
    const good = scenario("Scenario: Kept");
    const outline = ["When the client sends <method> <path>", "Then the status is <status>"];
    const files = {
      "a.feature": feature(scenario("scenario: Lost"), good),
      "b.feature": feature(scenario("Scenario Lost"), good),
      "c.feature": feature(scenario("background:", [STEPS[0]]), good),
      "d.feature": feature("  Rule: R\n", scenario("Senario Outline: Lost", outline), good),
      "e.feature": feature(
        scenario(
          "Test: Lost",
          STEPS.map((step) => `${step.toLowerCase()}.`),
        ),
        good,
      ),
      "f.feature": feature("  Background:\n", scenario("scenario: Lost"), good),
      "g.feature": feature(scenario("SCENARIO: The only one")),
      "prose.feature": feature(
        "  Scenarios below show that\n  when the client sends GET /orders, all is well.\n",
        good,
      ),
    };
    const outcome = await new Project(files).run(".");
    assertNoVerdict(outcome, /a\.feature:2: .*scenario: Lost\n {2}Write "Scenario:"/);
    const places = [
      "a.feature:2",
      "b.feature:2",
      "c.feature:2",
      "d.feature:3",
      "e.feature:3",
      "f.feature:3",
      "g.feature:2",
    ];
    assert.deepEqual(outcome.stderr.match(/\w+\.feature:\d+/g), places);
  });

  it("in another language are answered with its keywords", async () => {
    const lost = scenario("szenario: Verloren", ["Wenn the client sends GET /", "Dann the status is 404"]);
    const outcome = await new Project({ "de.feature": `# language: de\nFunktion: Meine\n${lost}` }).run("de.feature");
    assertNoVerdict(outcome, /de\.feature:3: .*\n {2}Put "Szenario:" or "Grundlage:" above/);
  });

  it("that check less than they seem to get a warning, and run", async () => {
    const text = feature(
      `${scenario("Scenario Outline: No rows")}    Examples:\n      | case |\n`,
      scenario("Scenario: No assertion", [STEPS[0], `${STEPS[1]}.`]),
      scenario("Scenario: No request", [STEPS[0]]),
      scenario("Scenario Outline: Not filled in", [
        `${STEPS[0]} that returns the body "<p><Greeting>"`,
        STEPS[1],
        'Then the body is "<p><Greeting>"',
      ]),
      "    Examples:\n      | greeting |\n      | hello |\n",
    );
    const project = new Project({ "my/a.feature": text, "my/b.feature": "# To do\n", "my/c.feature.txt": text });
    const outcome = await project.run("my", await attached());
    assertExit(outcome, 0);
    assert.match(outcome.stderr, /a\.feature:2: this outline has no rows/);
    assert.match(outcome.stderr, /a\.feature:8: this scenario asserts nothing/);
    assert.match(outcome.stderr, /a\.feature:10: the full stop counts as part of the path/);
    assert.match(outcome.stderr, /a\.feature:11: this scenario asserts nothing/);
    assert.deepEqual(outcome.stderr.match(/\d+: no column .*/g), [
      "14: no column fills in <Greeting>. The nearest is <greeting>.",
      "16: no column fills in <Greeting>. The nearest is <greeting>.",
    ]);
    assert.match(outcome.stderr, /b\.feature holds no scenario/);
    assert.match(outcome.stderr, /c\.feature\.txt is left out/);
  });

  it("that have one meaning are mended, in workers too, and no value is touched", async () => {
    const steps = [
      "Given\ta handler  “orders” for get /orders that returns the body “get  /it, ‘now’.”.",
      "When the client\tsends <method> /orders",
      "Then The status is\u00a0200.",
      'And the body is "get  /it, ‘now’."',
    ];
    const rows = "    Examples:\n      | method |\n      | get |\n      | Get |\n";
    const project = new Project({ "my.feature": feature(scenario("Scenario Outline: Typed", steps), rows) });
    assertExit(await project.run("my.feature", await attached(), "--parallel", "2"), 0);
    const bodies = project.results().scenarios.map(({ exchanges }) => exchanges[0].response.body);
    assert.deepEqual(bodies, ["get  /it, ‘now’.", "get  /it, ‘now’."]);
  });

  it("do not include a line break in a cell, which reaches the application", async () => {
    const steps = [`${STEPS[0]} that returns the body "<text>"`, STEPS[1], 'Then the body is "<text>"'];
    const rows = "    Examples:\n      | text |\n      | a\\nb |\n      | a\u2028b |\n";
    const project = new Project({ "my.feature": feature(scenario("Scenario Outline: Lines", steps), rows) });
    assertExit(await project.run("my.feature", await attached()), 0);
    const bodies = project.results().scenarios.map(({ exchanges }) => exchanges[0].response.body);
    assert.deepEqual(bodies, ["a\nb", "a\u2028b"]);
  });

  it("that have none are named, the first ten of them", async () => {
    const steps = [
      'Given a handler "orders” for GET /a',
      "When the client sends propfind /a",
      "Then the stаtus is 200",
    ];
    const text = feature(scenario("Scenario: Typed", [...steps, ...Array(9).fill("And the status is 200;")]));
    const outcome = await new Project({ "my.feature": text }).run("my.feature");
    assertNoVerdict(outcome, /:3: .*\n {2}A quote has no partner/);
    assert.match(outcome.stderr, /:4: .*\n {2}A method is written in capitals: PROPFIND/);
    assert.match(outcome.stderr, /:5: .*\n {2}It has the character а \(U\+0430\)/);
    assert.match(outcome.stderr, /:12: .*\n {2}It ends with ";".*\nAnd 2 more\.\n$/s);
  });
});

describe("slips in a baseline", { concurrency: 2 }, () => {
  it("are put right by an update: pasted titles, deleted scenarios and control characters", async () => {
    const pasted = ["SHOP-2.2  The first refusal decides    shop.feature:40", "shop-1.1 flaky Orders are listed"];
    const project = shop({
      "shop.feature": SHOP.replace("<first> comes", "<first> \u001b[31mcomes"),
      "known.txt": baselineOf(...pasted, "SHOP-9.9  # ticket 7"),
    });
    const flags = [...(await attached("backwards")), "--baseline", "known.txt", "--update-baseline"];
    const outcome = await project.run("shop.feature", flags);
    assertExit(outcome, 0);
    assert.match(outcome.stdout, /Removed 1 line whose scenario does not exist:\n {2}SHOP-9\.9 {2}# ticket 7/);
    assert.deepEqual(project.read("known.txt").match(/^SHOP.*/gm), [
      "SHOP-1.1 flaky  # Orders are listed",
      "SHOP-2.2  # The first refusal decides shop.feature:40",
      "SHOP-2.1[auth]  # auth \\u001b[31mcomes before audit",
      "SHOP-2.1[log]  # log \\u001b[31mcomes before auth",
    ]);
  });

  it("are not guessed at, or dropped, where a line may mean more", async () => {
    const project = shop({ "known.txt": baselineOf("SHOP-2.2 flakey", "SHOP-1.1, SHOP-1.2 and more", "Our notes") });
    const outcome = await project.run("shop.feature", "--baseline", "known.txt", "--update-baseline");
    assertNoVerdict(outcome, /:4: "flakey" can't follow SHOP-2\.2.*\n.*:5: .* can't follow SHOP-1\.1.*\n.*:6: /);
  });
});
