import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { assertExit, KIT, Project } from "../support/project";

test("an edited source is transpiled again, and not taken from the cache", async () => {
  const project = new Project();
  const print = async (source) => {
    project.write("edited.ts", source);
    const args = ["-r", require.resolve("ts-node/register"), "edited.ts"];
    return project.spawn(process.execPath, args, { TS_NODE_PROJECT: join(KIT, "tsconfig.json") }).finished;
  };

  assert.equal((await print('console.log("one" as string);')).stdout, "one\n");
  assert.equal((await print('console.log("one" as string);')).stdout, "one\n");
  assert.equal((await print('console.log("two" as string);')).stdout, "two\n");
  assert.match((await print("console.log(;")).stderr, /edited\.ts.*error/);
});

test("a bare cucumber-js fails a step with a clause that the vocabulary lacks", async () => {
  const project = new Project({
    "own.feature": `Feature: A slip
      Scenario: An unknown clause
        Given a handler "orders" for GET /orders
        And "orders" sets the status 201, then juggles
        When the client sends GET /orders
        Then the status is 201`,
  });
  const command = 'cd "$0" && npx --no -- cucumber-js "$1"';
  const outcome = await project.spawn("sh", ["-c", command, KIT, project.path("own.feature")]).finished;

  assertExit(outcome, 1);
  assert.match(outcome.stdout, /1 scenario \(1 failed\)/);
  assert.match(outcome.stdout, /Error: .*juggles/);
});
