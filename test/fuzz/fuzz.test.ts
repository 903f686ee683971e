import assert from "node:assert/strict";
import { test } from "node:test";
import { allCapabilities } from "../../protocol";
import { AREAS, generateCase, seedOfCase } from "../../runner/fuzz/cases";
import { fitTo, isSound } from "../../runner/fuzz/soundness";
import { withFault } from "../support/faults";
import { assertExit, assertNoVerdict, Project } from "../support/project";

for (const fault of ["post-handle-runs-forwards", "wrong-method-gives-404"]) {
  test(`500 cases find that ${fault.replaceAll("-", " ")}, as a short scenario that run accepts`, async () => {
    const project = new Project();
    const found = await project.tck(["fuzz", ...withFault(fault), "--seed", "1", "--cases", "500"]);
    assertExit(found, 1);
    const steps = found.stdout.match(/^ {4}(Given|When|Then|And) /gm);
    assert.ok(steps.length <= 10, found.stdout);

    project.write("found.feature", found.stdout);
    assertExit(await project.run("found.feature"), 0);
    assertExit(await project.run("found.feature", withFault(fault)), 1);

    const [, seed] = /--seed (\d+) --cases 1$/m.exec(found.stdout);
    const again = await project.tck(["fuzz", ...withFault(fault), "--seed", seed, "--cases", "1"]);
    assert.equal(again.stdout, found.stdout);
  });
}

test("the reference does not differ from itself, and the run shows its spread", async () => {
  const outcome = await new Project().tck(["fuzz", "--seed", "2", "--cases", "40"]);
  assertExit(outcome, 0);
  assert.match(outcome.stdout, /^all +40 /m);
  assert.match(outcome.stdout, /No difference in \d+ cases/);
});

for (const [flags, cause] of [
  [["--cases", "0"], /whole number from 1/],
  [["--seed", "1.5"], /whole number from 0/],
  [["--against", "sprung"], /no adapter "sprung"/],
]) {
  test(`fuzz ${flags.join(" ")} is refused`, async () =>
    assertNoVerdict(await new Project().tck(["fuzz", ...flags]), cause));
}

test("cases are cut down to what both sides can express, and keep their requests", () => {
  const few = new Set(
    [...allCapabilities().keys()].filter((name) =>
      /^(handlers(\.methods)?|interceptors(\.preHandle)?|do\.body)$/.test(name),
    ),
  );
  const areas = new Set();
  for (let index = 0; index < 60; index++) {
    const { area, statements } = generateCase(seedOfCase(3, index));
    const fitted = fitTo(few, statements);
    const requests = (some) => some.filter(({ keyword }) => keyword === "When");
    assert.ok(isSound(fitted, few));
    assert.deepEqual(requests(fitted), requests(statements));
    areas.add(area);
  }
  assert.equal(areas.size, AREAS.length);
});
