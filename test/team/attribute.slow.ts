// --attribute on real Spring Boot. It needs a JDK and Maven.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertExit, Project } from "../support/project";

const LOGBOOK = "org.zalando:logbook-spring-boot-starter:3.12.3";
const BOOT = ["--adapter", "spring", "--setup", "boot", "--attribute"];

const causesIn = (project) => Object.fromEntries(project.results().scenarios.map(({ id, causedBy }) => [id, causedBy]));

test("Logbook's fault is caught, and traced to Logbook and its logger's level", async () => {
  const project = new Project({ "trace.properties": "logging.level.org.zalando.logbook=TRACE\n" });
  assertExit(await project.run(BOOT, "--with", LOGBOOK, "--with", "trace.properties", "--only", "ARG-24.4"), 1);
  assert.deepEqual(causesIn(project), { "ARG-24.4": [LOGBOOK, "logging.level.org.zalando.logbook"] });
});

test("each failure gets its own line of a properties file, in the results and the baseline", async () => {
  const project = new Project({
    "team.properties": [
      "spring.servlet.multipart.max-file-size=2MB",
      "spring.application.name=shop",
      "spring.mvc.hiddenmethod.filter.enabled=true",
    ].join("\n"),
  });
  const update = ["--baseline", "known.txt", "--update-baseline"];
  assertExit(
    await project.run(BOOT, "--with", project.path("team.properties"), "--only", "BOOT-6.2,BOOT-8.2", update),
    0,
  );
  assert.deepEqual(causesIn(project), {
    "BOOT-6.2": ["spring.servlet.multipart.max-file-size"],
    "BOOT-8.2": ["spring.mvc.hiddenmethod.filter.enabled"],
  });
  const baseline = project.read("known.txt");
  assert.match(baseline, /^with: team\.properties$/m);
  assert.match(baseline, /^# Caused by \S+max-file-size \(team\.properties:1\): .*\nBOOT-6\.2 /m);
  assert.match(baseline, /^# Caused by \S+enabled \(team\.properties:3\): .*\nBOOT-8\.2 /m);
});
