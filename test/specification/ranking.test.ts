import assert from "node:assert/strict";
import { test } from "node:test";
import { levelOf } from "../../reporters";
import { loadCatalogue } from "../../runner/specification/catalogue";
import { rankProblems, sizeProblems } from "../../tools/specification/ranking";
import { releasedIdsWith } from "../../tools/specification/released-ids";
import { Project } from "../support/project";

const SOUND = `Feature: Shop
  @SHOP-1
  Rule: Orders are listed
    @SHOP-1.1 @core @stage-routing
    Scenario: A list
      Given a handler "orders" for GET /orders
      When the client sends GET /orders
      Then the status is 200
`;

const catalogueOf = (text) => loadCatalogue([new Project({ "shop.feature": text }).path("shop.feature")]);

test("a sound rank has no problem", () => {
  assert.deepEqual(rankProblems(catalogueOf(SOUND)), []);
});

for (const [mistake, sound, broken, complaint] of [
  ["a core scenario with no stage", " @stage-routing", "", /has one stage/],
  ["a stage outside the core", " @core", "", /has one stage/],
  ["two stages", "@SHOP-1\n", "@SHOP-1 @stage-views\n", /has one stage/],
  ["two levels", "@SHOP-1\n", "@SHOP-1 @edge\n", /both @core and @edge/],
  ["a quirk in the core", "@core", "@core @quirk", /nothing that is @quirk/],
  ["a later stage's component", "      When", '      And a guard "auth"\n      When', /needs interceptors/],
  ["a handler for any method in a first stage", "for GET /orders", "for /orders", /no method but GET and POST/],
  ["another method in a first stage", "sends GET", "sends PUT", /no method but GET and POST/],
]) {
  test(`${mistake} is found`, () => {
    assert.match(rankProblems(catalogueOf(SOUND.replace(sound, broken))).join("\n"), complaint);
  });
}

test("a core or a stage of the wrong size is found", () => {
  const problems = sizeProblems(catalogueOf(SOUND)).join("\n");
  assert.match(problems, /spring-7.0 boot, the core has 1 scenarios/);
  assert.match(problems, /spring-5.3 bare, the stage async has 0 scenarios/);
});

test("the seven behaviours that the kit was made for are in the core", () => {
  const core = loadCatalogue().filter(({ tags }) => levelOf(tags) === "core");
  const rules = new Set(core.map(({ rule }) => rule.id));
  for (const id of ["COND-1", "METH-2", "OPT-1", "TRACE-1", "INC-1", "INT-2", "ASYNC-1"]) assert.ok(rules.has(id), id);
});

test("the list of ids marks a scenario that is new or whose meaning has changed, and no other", () => {
  const lineFor = (text, released) => releasedIdsWith(catalogueOf(text), new Map(released)).trim().split("\n").at(-1);
  const [id, digest, mark] = lineFor(SOUND, []).split(" ");
  assert.match(mark, /^added-\d+\.\d+$/);
  const released = [[id, { digest, added: [] }]];
  assert.equal(lineFor(SOUND.replace("A list", "A list is shown"), released), `${id} ${digest}`);
  for (const changed of [SOUND.replace("for GET", "for"), SOUND.replace("200", "2xx")])
    assert.match(lineFor(changed, released), /^SHOP-1\.1 \w{8} revised-\d+\.\d+$/);
});
