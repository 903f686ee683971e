import assert from "node:assert/strict";
import { test } from "node:test";
import { loadCatalogue } from "../../runner/specification/catalogue";
import { lostIds, scenarioProblems, tooManyForJvm, unusedVocabulary } from "../../tools/specification/checks";
import { Project } from "../support/project";

const SOUND = `Feature: Shop
  @SHOP-1
  Rule: Orders are listed
    People want to see them.

    @SHOP-1.1
    Scenario Outline: A list
      Given a handler "orders" for GET /orders
      When the client sends GET /orders
      Then the status is <status>

      Examples:
        | case | status |
        | ok   | 200    |
`;

const catalogueOf = (text) => loadCatalogue([new Project({ "shop.feature": text }).path("shop.feature")]);

test("a sound feature has no problem", () => {
  assert.deepEqual(scenarioProblems(catalogueOf(SOUND)), []);
});

const MISTAKES = [
  ["a rule with no id", "  @SHOP-1\n", "", /no rule with an id/],
  ["a rule with no explanation", "People want to see them.", "", /no explanation/],
  ["another rule's id", "@SHOP-1.1", "@SHOP-2.1", /must look like SHOP-1\.1/],
  ["a row whose key is no slug", "| ok ", "| OK ", /must look like/],
  ["an outline with no column for keys", "| case", "| name", /must look like/],
  ["a rule with names and no explanation", "People want to see them.", "In Spring: `View`.", /no explanation/],
  ["a title that leans on the one before", "A list", "So is a list", /leans on the one before/],
  ["a misspelt tag", "@SHOP-1.1", "@SHOP-1.1 @since-8.0", /unknown tag/],
  ["tags that exclude every profile", "@SHOP-1.1", "@SHOP-1.1 @since-7.0 @until-6.2", /no profile/],
  ["@http with no source", "@SHOP-1.1", "@SHOP-1.1 @http", /must cite/],
  ["a scenario with no assertion", "Then the status is <status>", "", /asserts nothing/],
  ["an unknown step", "the status is", "the code is", /No step fits: the code is 200/],
  [
    "a rule id used twice",
    /$/,
    SOUND.replace("Feature: Shop", "").replace("1.1", "1.2"),
    /Two rules have the id SHOP-1/,
  ],
];

for (const [mistake, sound, broken, complaint] of MISTAKES) {
  test(`${mistake} is found`, () => {
    assert.match(scenarioProblems(catalogueOf(SOUND.replace(sound, broken))).join("\n"), complaint);
  });
}

test("a released id that is gone is named", () => {
  const lost = lostIds(catalogueOf(SOUND), ["SHOP-1.1[ok]", "SHOP-1.1[empty]"]);
  assert.deepEqual(lost, ["The released id SHOP-1.1[empty] is gone. Put it back."]);
});

test("unused steps and wordings are named, and used ones are not", () => {
  const unused = unusedVocabulary(catalogueOf(SOUND));
  assert.ok(unused.includes("No scenario uses: nothing ran"));
  assert.ok(unused.includes("No scenario uses: {component} guard"));
  assert.ok(!unused.includes("No scenario uses: the status is {int}"));
  assert.ok(!unused.includes("No scenario uses: {component} handler"));
});

test("a tenth rule for the JVM alone is one too many", () => {
  const [entry] = catalogueOf(SOUND.replace("for GET /orders", "for GET /orders that is private"));
  const inRules = (length) => Array.from({ length }, (_, index) => ({ ...entry, rule: { id: `SHOP-${index}` } }));
  assert.equal(tooManyForJvm([...inRules(9), ...inRules(9)]).length, 0);
  assert.equal(tooManyForJvm(inRules(10)).length, 1);
});
