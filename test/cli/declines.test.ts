// An adapter that does without a part of a container, or has no response to carry.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertExit, assertNoVerdict, Project } from "../support/project";
import { onOwnPorts } from "../support/root-adapter";

const scenario = (id, tag, ...steps) => `
  @${id} ${tag}
  Scenario: ${id}
    Given a handler "orders" for GET /orders that returns the body "3 orders"
    ${steps.join("\n")}
    Then the body is "3 orders"`;
const SENDS = "When the client sends GET /orders";
const STARTS = "When the client starts GET /orders";
const FEATURE = [
  "Feature: Needs",
  scenario("OWN-1.1", "", SENDS),
  scenario("OWN-1.2", "@needs-sessions", SENDS),
  scenario("OWN-1.3", "@needs-error-pages", SENDS),
  scenario("OWN-1.4", "", "When the client keeps its connection", SENDS),
  scenario("OWN-1.5", "", STARTS, 'And request 1 has received "3"', "And request 1 is answered"),
].join("\n");

for (const [declines, unsupported] of [
  [undefined, []],
  [["sessions"], ["OWN-1.2"]],
  [
    ["error-pages", "http-server"],
    ["OWN-1.3", "OWN-1.4", "OWN-1.5"],
  ],
]) {
  test(`declining ${declines ?? "nothing"} leaves out what needs it, by a tag or by a step`, async () => {
    const project = new Project({ "own.feature": FEATURE });
    assertExit(await project.run("own.feature", await onOwnPorts({ declines }, "/app")), 0);
    const others = project.results().scenarios.filter(({ verdict }) => verdict !== "passed");
    assert.deepEqual(
      others.map(({ id, verdict }) => [id, verdict]),
      unsupported.map((id) => [id, "unsupported"]),
    );
    for (const { problem } of others) assert.match(problem.message, /^The implementation does without /);
  });
}

test("a name that can't be declined is refused, beside those that can", async () => {
  const outcome = await new Project().run("--only", "INT-3", await onOwnPorts({ declines: ["cookies"] }, "/app"));
  assertNoVerdict(outcome, /"sessions".*declines|declines.*"sessions"/s);
});

test("an answer that stands for no response fails a scenario that would pass with any", async () => {
  const project = new Project({
    "own.feature": `Feature: None
      Scenario: None
        Given a handler "orders" for GET /orders that sets the header "X-Tck-No-Response" to "it%20threw%20100%"
        When the client sends GET /orders
        Then the header "X-Other" is absent`,
  });
  assertExit(await project.run("own.feature", await onOwnPorts({}, "/app")), 1);
  const [{ verdict, problem }] = project.results().scenarios;
  assert.deepEqual([verdict, problem.message], ["failed", "Request 1 got no response: it threw 100%"]);
});
