import assert from "node:assert/strict";
import { test } from "node:test";
import { loadCatalogue } from "../../runner/specification/catalogue";
import { setupProblems } from "../../tools/specification/setups";
import { Project } from "../support/project";

const FLAT = "No interceptor runs.";
const QUALIFIED = "On bare Spring no interceptor runs. In Boot they do.";

const scenario = (tags, title) => `${tags}\nScenario: ${title}\nThen the status is 404`;
const outline = (title, ...tagsOfRows) =>
  [
    `Scenario Outline: ${title}\nThen the status is 404`,
    ...tagsOfRows.map((tags, row) => `${tags}\nExamples:\n| case |\n| row-${row} |`),
  ].join("\n");

function problemsOf(text, ...scenarios) {
  const feature = `Feature: Shop\n@SHOP-1\nRule: Unmapped paths\n${text}\n${scenarios.join("\n")}\n`;
  return setupProblems(loadCatalogue([new Project({ "shop.feature": feature }).path("shop.feature")]));
}

const COMMON = scenario("@SHOP-1.1", "A 404");
const IN_BOOT = scenario("@SHOP-1.3 @setup-boot", "In Boot, they run");

for (const tag of ["@setup-bare", "@setup-boot", "@bare-since-6.2", "@boot-until-7.0"]) {
  test(`a rule with a scenario that is tagged ${tag} must mention Boot`, () => {
    const tagged = scenario(`@SHOP-1.2 ${tag}`, "Nothing runs");
    assert.match(problemsOf(FLAT, COMMON, tagged).join(), /SHOP-1\.2 depends on the set-up, but the rule SHOP-1 /);
    assert.deepEqual(problemsOf(QUALIFIED, COMMON, tagged), []);
  });
}

test("one row of an outline is enough to make a rule depend on the set-up", () => {
  assert.match(problemsOf(FLAT, `@SHOP-1.1\n${outline("A 404", "", "@setup-bare")}`).join(), /SHOP-1\.1\[row-1\]/);
});

test("a name of Spring's is no mention of Boot", () => {
  assert.equal(problemsOf(`${FLAT}\nIn Spring: \`Boot\`.`, COMMON, IN_BOOT).length, 1);
});

test("a rule that is alike in both set-ups, or that only one has, need not mention Boot", () => {
  assert.deepEqual(problemsOf(FLAT, COMMON, scenario("@SHOP-1.2 @since-7.0", "Nothing runs")), []);
  assert.deepEqual(problemsOf(FLAT, scenario("@SHOP-1.2 @setup-bare", "Nothing runs")), []);
});

test("beside a scenario for the other set-up, a title must name its own", () => {
  const problems = problemsOf(
    QUALIFIED,
    scenario("@SHOP-1.2 @setup-bare", "Unlike in Boot, nothing runs"),
    scenario("@SHOP-1.3 @setup-boot", "They run"),
  );
  assert.equal(problems.length, 2);
  assert.match(problems[0], /shop\.feature:\d+: SHOP-1\.2 is only for bare Spring.*"On bare Spring"/);
  assert.match(problems[1], /SHOP-1\.3 is only for Boot.*"In Boot"/);
  assert.deepEqual(problemsOf(QUALIFIED, scenario("@SHOP-1.2 @setup-bare", "On bare Spring, none runs"), IN_BOOT), []);
});

test("an outline's title must name a set-up only if all of its rows are for that one", () => {
  const beside = (...tagsOfRows) => problemsOf(QUALIFIED, `@SHOP-1.2\n${outline("None", ...tagsOfRows)}`, IN_BOOT);
  assert.equal(beside("@setup-bare", "@setup-bare").length, 1);
  assert.deepEqual(beside("", "@setup-bare"), []);
});
