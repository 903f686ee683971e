// --boot-version on one real release. boot-lines.thorough.ts has the others. It needs a JDK and Maven.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertExit, assertNoVerdict, Project } from "../support/project";

const project = new Project({});

test("Boot 2.7 runs with the Spring and the Tomcat that it brings, judged by the profile of that Spring", async () => {
  const run = await project.run("--adapter", "spring", "--boot-version", "v2.7", "--only", "BOOT-1.1,PART-14");
  assertExit(run, 1);
  assert.match(run.stderr, /^Boot 2\.7\.18 is on Spring 5\.3, which is judged by spring-5\.3/);
  const { implementation, profile, setup, command, summary } = project.results();
  assert.deepEqual([implementation.version, profile, setup], ["5.3.31+boot-2.7.18", "spring-5.3", "boot"]);
  assert.match(command, /--boot-version v2\.7/);
  assert.equal(summary.error, 0);
  // Its Tomcat has no limit on parts yet, unlike that of the profile.
  const failed = Object.entries(project.verdicts()).filter(([, verdict]) => verdict !== "passed");
  assert.deepEqual([...new Set(failed.map(([id]) => id.split(".")[0]))], ["PART-14"]);
});

test("a release that does not exist is named as such", async () => {
  const run = await project.run("--adapter", "spring", "--boot-version", "3.4.99");
  assertNoVerdict(run, /no Spring Boot 3\.4\.99.*3\.4\.13/);
});
