// Each reason in Flask's baseline is shown on the bare framework. It needs Python.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { flaskLaunch } from "../../../runner/adapters/flask";
import { assertErrorNamesWork } from "../error-names";
import { testOwnWork } from "../own-work";
import { reasonsOf } from "../reasons/support";

test("flask tells a user's error from a built-in kind by more than a hyphen", () => assertErrorNamesWork("flask"));

testOwnWork("flask");

test("every group of Flask's baseline has a reason that bare Flask shows", async (context) => {
  const { command } = await flaskLaunch({});
  const output = execFileSync(command, ["-B", join(__dirname, "flask_reasons.py")], { encoding: "utf8" });
  const outcomes = output
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  for (const [reason, outcome] of outcomes) await context.test(reason, () => assert.equal(outcome, "shown"));
  assert.deepEqual(reasonsOf("flask").sort(), outcomes.map(([reason]) => reason).sort());
});
