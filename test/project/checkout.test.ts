import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { KIT, Project } from "../support/project";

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
