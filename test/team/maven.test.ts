// Which Maven the kit runs, and what it says when that fails. Shell scripts stand in for Maven.
import assert from "node:assert/strict";
import { chmodSync } from "node:fs";
import { afterEach, test } from "node:test";
import { mavenHome, runMaven } from "../../runner/adapters/maven";
import { isDisposable } from "../../runner/additions/project";
import { resolveInService } from "../../runner/additions/service";
import { Project } from "../support/project";

const shell = { ...process.env };
afterEach(() => {
  process.env = { ...shell };
});

/** Makes a project the current folder, with `script` as the only mvn. */
function withMaven(script, files = {}) {
  const project = new Project({ "bin/mvn": `#!/bin/sh\n${script}`, ...files });
  chmodSync(project.path("bin/mvn"), 0o755);
  process.chdir(project.folder);
  process.env.PATH = `${project.path("bin")}:${shell.PATH}`;
  return project;
}

test("a Maven that can't start is shown in its own words", async () => {
  const project = withMaven("echo Unrecognized option: -Xbad >&2; exit 1");
  await assert.rejects(runMaven("Building", "compile", project.folder), /-Xbad\n.*Check JAVA_HOME, MAVEN_OPTS/);
});

test("only a Maven that is not there is not found", async () => {
  const project = withMaven("");
  process.env.PATH = project.folder;
  await assert.rejects(runMaven("Building", "compile", project.folder), /"mvn" was not found/);
});

test("the wrapper above a POM is used, though it is not executable, and gets MAVEN_ARGS once", async () => {
  const project = withMaven("exit 1", { "it's/mvnw": 'echo "$* [$MAVEN_ARGS]" > called', "it's/module/pom.xml": "" });
  const pom = project.path("it's/module/pom.xml");
  process.env.MAVEN_ARGS = "-o -s ci.xml";
  await runMaven("Building", "compile", pom, mavenHome(pom));
  assert.equal(project.read("it's/called"), `-B -q -f ${pom} -o -s ${project.path("ci.xml")} compile []\n`);
});

test("one start of the current folder's wrapper finds all artifacts, also for later replays", async () => {
  const mvnw = 'echo started >> starts; : > "$4/addition-0.txt"; : > "$4/addition-1.txt"';
  const project = withMaven("exit 1", { mvnw });
  const wanted = ["a", "b"].map((name) => ({ name, coordinates: { group: "g", artifact: name, version: "1" } }));
  for (const some of [wanted, wanted.slice(1), wanted.slice(0, 1)]) await resolveInService(some, "3.5.16");
  assert.equal(project.read("starts"), "started\n");
});

test("only a folder of classes that holds nothing but Maven's output is emptied", () => {
  const { path } = new Project({ "pom.xml": "" });
  const may = (classes, built) => isDisposable({ classes: path(classes), built: path(built) });
  assert.ok(may("target/classes", "target"));
  assert.ok(!may("src/main/webapp/WEB-INF/classes", "target"));
  assert.ok(!may("target", "target"));
  assert.ok(!may("src", "."));
});
