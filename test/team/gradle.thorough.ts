// The Gradle recipe of docs/ci.md. It needs a JDK, Maven and Gradle.
import assert from "node:assert/strict";
import { test } from "node:test";
import { breakGate, installExample } from "../support/example-team";
import { assertExit, Project } from "../support/project";

const JUNIT = "build/test-results/dispatchTck/TEST-dispatch-tck.xml";

test("gradle check holds and fails with the gate, and leaves the JUnit file", async () => {
  const project = new Project();
  installExample(project);
  const check = (...flags) => project.spawn("gradle", ["--no-daemon", "check", ...flags]).finished;
  assertExit(await check(), 0);
  assert.match(project.read(JUNIT), /WRAP-5\.1/);
  assert.doesNotMatch(project.read(JUNIT), /<failure/);

  breakGate(project, "build.gradle");
  assertExit(await check(), 1);
  assert.match(project.read(JUNIT), /<failure/);
  assertExit(await check("-x", "dispatchTck"), 0);
});
