import assert from "node:assert/strict";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ModuleKind, transpile } from "typescript";
import { assertExit, KIT, Project } from "../support/project";

const tutorial = readFileSync(join(KIT, "docs", "adapters.md"), "utf8");

/** The adapter of the first step, with the changes of all the later ones. */
function finishedAdapter() {
  const [first, routes, tables, interceptors, errors] = [...tutorial.matchAll(/```ts\n(.*?)```/gs)].map(
    ([, code]) => code,
  );
  const capabilities = tutorial.replace(/```.*?```/gs, "").match(/(?<=`)"[\w.]+"(?=`)/g);
  return first
    .replace('["handlers"]', `["handlers", ${capabilities}]`)
    .replace(/actions: \{\},\s+observations: \{\},/, () => tables)
    .replace(/server\.all\(.*?\n {6}\}\);/s, () => routes)
    .replace("for (const handler", () => `${interceptors}for (const handler`)
    .replace("return server;", () => `${errors}return server;`);
}

test("the tutorial's adapter works as the tutorial says", async () => {
  const project = new Project({ "adapter.js": transpile(finishedAdapter(), { module: ModuleKind.CommonJS }) });
  mkdirSync(project.path("node_modules"));
  symlinkSync(KIT, project.path("node_modules/dispatch-tck"), "junction");
  symlinkSync(join(KIT, "node_modules", "express"), project.path("node_modules/express"), "junction");

  const expected = {
    "METH-2.3": "failed",
    "METH-5.1": "passed",
    "PATH-5.2": "passed",
    "INT-2.1": "unsupported",
    "INT-3.4": "passed",
    "ERR-7.2[a-body]": "passed",
  };
  const only = Object.keys(expected).flatMap((id) => ["--only", id]);
  assertExit(await project.run("--command", `"${process.execPath}" adapter.js`, only), 1);
  assert.deepEqual(project.verdicts(), expected);
});
