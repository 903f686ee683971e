import assert from "node:assert/strict";
import { test } from "node:test";
import { allCapabilities } from "../../protocol";
import { AREAS, casesOf, generateCase, seedOfCase } from "../../runner/fuzz/cases";
import { fitTo, isSound } from "../../runner/fuzz/soundness";
import { isEmpty } from "../../runner/fuzz/statements";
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

test("a run of one area says which parts of the protocol it never generated", async () => {
  const outcome = await new Project().tck(["fuzz", "--area", "uploads", "--seed", "2", "--cases", "10"]);
  assertExit(outcome, 0);
  assert.deepEqual(outcome.stdout.match(/^\w+(?= +10 )/gm), ["uploads", "all"]);
  const [, never, undeclared] = outcome.stdout.split(/Never generated:|Not declared by both sides:/);
  assert.match(never, /\bdeferredResults,/);
  assert.doesNotMatch(never, /\bmultipartResolvers,|\bjvm\b/);
  assert.match(undeclared, /\bjvm\b/);
});

test("with --keep-going, every difference is a scenario of one feature", async () => {
  const project = new Project();
  const fault = withFault("wrong-method-gives-404");
  const found = await project.tck([
    "fuzz",
    ...fault,
    "--area",
    "conditions",
    "--seed",
    "1",
    "--cases",
    "25",
    "--keep-going",
  ]);
  assertExit(found, 1);
  const { length } = found.stdout.match(/^ {2}Scenario: /gm);
  assert.ok(length > 1, found.stdout);
  assert.match(found.stderr, new RegExp(`A difference in ${length} of 25 cases`));
  project.write("found.feature", found.stdout);
  assert.match((await project.run("found.feature")).stdout, new RegExp(`${length} passed, 0 failed`));
});

for (const [flags, cause] of [
  [["--cases", "0"], /whole number from 1/],
  [["--seed", "1.5"], /whole number from 0/],
  [["--against", "sprung"], /no adapter "sprung"/],
  [["--area", "upload"], /The areas are .*uploads/],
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
  for (let index = 0; index < 250; index++) {
    const { area, statements } = generateCase(seedOfCase(3, index));
    const fitted = fitTo(few, statements);
    const requests = (some) => some.filter(({ keyword }) => keyword === "When");
    assert.ok(isSound(fitted, few));
    assert.deepEqual(requests(fitted), requests(statements));
    areas.add(area);
  }
  assert.equal(areas.size, AREAS.length);
});

test("no generated step is dropped for an adapter that can do everything", () => {
  const all = new Set(allCapabilities().keys());
  for (const { seed, statements } of casesOf(4, 300)) {
    assert.deepEqual(
      fitTo(all, statements),
      statements.filter((statement) => !isEmpty(statement)),
      `seed ${seed}`,
    );
  }
});
