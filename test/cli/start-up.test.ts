import assert from "node:assert/strict";
import { test } from "node:test";
import { assertExit, Project } from "../support/project";

/** Notes the modules that the kit has loaded when it starts its adapter. */
const SPY = `
const [processes, fs] = [require("child_process"), require("fs")];
const { spawn } = processes;
processes.spawn = (...args) => {
  const loaded = Object.values(require.cache);
  fs.writeFileSync(__dirname + "/loaded", loaded.map(({ filename }) => filename).join("\\n"));
  return spawn(...args);
};`;

for (const args of [
  ["run", "--only", "INT-3.1"],
  ["explain", "INT-3"],
]) {
  test(`${args.join(" ")} starts its adapter before it loads the schemas, the steps or the HTTP client`, async () => {
    const project = new Project({ "spy.cjs": SPY });
    assertExit(await project.tck(args, { NODE_OPTIONS: `--require ${JSON.stringify(project.path("spy.cjs"))}` }), 0);
    assert.match(project.read("loaded"), /commander/);
    assert.doesNotMatch(project.read("loaded"), /node_modules.(zod|undici|fast-check)|dist.steps/);
  });
}
