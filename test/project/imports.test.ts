import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { assertExit, KIT, Project } from "../support/project";

const DEPCRUISE = join(KIT, "node_modules", ".bin", "depcruise");

/** What `npm run imports` says of a project that has only these imports. */
function check(imports) {
  const files = Object.fromEntries(imports.flat().map((file) => [`${file}.ts`, "export type Own = 1;\n"]));
  for (const [from, to] of imports) {
    const up = "../".repeat(from.split("/").length - 1);
    files[`${from}.ts`] += `import type {} from "${up}${to}";\n`;
  }
  const args = [DEPCRUISE, "--config", join(KIT, ".dependency-cruiser.js"), "."];
  return new Project(files).spawn(process.execPath, args).finished;
}

const inReference = (pair) => pair.map((file) => `reference-impl/${file}`);

test("imports that point down are accepted", async () => {
  const downwards = [
    ["index", "setups/bare"],
    ["setups/bare", "pipeline/dispatcher"],
    ["setups/bare", "views/redirect"],
    ["pipeline/dispatcher", "contracts/view"],
    ["views/redirect", "views/names"],
    ["views/redirect", "contracts/view"],
    ["contracts/view", "container/index"],
    ["container/request/request", "http/dates"],
    ["container/serving/lifecycle", "container/request/request"],
    ["invocation/results/bodies", "invocation/conversion/converters"],
  ].map(inReference);
  assertExit(
    await check([...downwards, ["adapters/koa/main", "adapters/node/index"], ["runner/main", "steps/play"]]),
    0,
  );
});

test("a circle is refused, though it has only type imports", async () => {
  const { code, stdout } = await check([
    ["tools/one", "tools/two"],
    ["tools/two", "tools/three"],
    ["tools/three", "tools/one"],
  ]);
  assert.notEqual(code, 0);
  assert.match(stdout, /no-circle: tools\/one\.ts/);
});

test("each import that points up or sideways is refused", async () => {
  const planted = [
    ...[
      ["setups/a", "index"],
      ["pipeline/b", "setups/b"],
      ["pipeline/c", "views/c"],
      ["views/d", "pipeline/d"],
      ["views/e", "flash/e"],
      ["unheard-of/deep/f", "mapping/f"],
      ["contracts/g", "mapping/g"],
      ["container/h", "contracts/h"],
      ["patterns/i", "container/i"],
      ["http/j", "container/j"],
      ["container/response/q", "container/request/q"],
      ["invocation/arguments/r", "invocation/results/r"],
    ].map(inReference),
    ["reference-impl/http/k", "protocol/k"],
    ["protocol/l", "steps/l"],
    ["steps/m", "runner/m"],
    ["steps/grammar/n", "steps/concepts/n"],
    ["adapters/koa/o", "adapters/express/o"],
    ["adapters/reference/p", "reference-impl/views/p"],
  ];
  const { code, stdout } = await check(planted);
  assert.notEqual(code, 0);
  assert.deepEqual(
    planted.filter(([from, to]) => !stdout.includes(`${from}.ts → ${to}.ts`)),
    [],
  );
});
