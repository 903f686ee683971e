// A project of several modules on its own release of Boot and on another, and a class path too long for a command.
// It needs a JDK and Maven.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { jdkTool } from "../../runner/adapters/jvm";
import { assertExit, assertNoVerdict, KIT, Project } from "../support/project";

const id = (group, artifact) => `<groupId>${group}</groupId><artifactId>${artifact}</artifactId>`;
const pom = (parent, body) => `<project><modelVersion>4.0.0</modelVersion><parent>${parent}</parent>${body}</project>`;
const modulePom = (artifact, dependency) =>
  pom(
    `${id("com.example", "platform")}<version>1</version>`,
    `<artifactId>${artifact}</artifactId><dependencies><dependency>${dependency}</dependency></dependencies>`,
  );

const project = new Project({
  "pom.xml": pom(
    `${id("org.springframework.boot", "spring-boot-starter-parent")}<version>3.4.13</version><relativePath/>`,
    `${id("com.example", "platform")}<version>1</version><packaging>pom</packaging><modules><module>starter</module><module>web</module></modules>`,
  ),
  "starter/pom.xml": modulePom("starter", `${id("com.example", "web")}<version>1</version>`),
  "web/pom.xml": modulePom("web", id("org.springframework.boot", "spring-boot-starter-web")),
});
cpSync(join(KIT, "adapters", "spring", "example-team", "src"), project.path("web/src"), { recursive: true });
const boot = (...args) => project.run("--adapter", "spring", "--setup", "boot", "--timeout", "40", ...args);

test("a parent of modules names them", async () =>
  assertNoVerdict(await boot("--with", "."), /parent of modules.*starter, web/));

test("a module runs with its sibling, on its own release", async () => {
  assertExit(await boot("--with", "starter", "--only", "WRAP-5.1"), 1);
  const { implementation, account } = project.results();
  assert.match(implementation.version, /\+boot-3\.4\.13$/);
  assert.deepEqual([account.bootVersion, account.libraries], ["3.4.13", []]);
});

test("on another release it gets that one's libraries", async () => {
  assertExit(await boot("--with", "starter", "--boot-version", "3.5.16", "--only", "WRAP-5.1"), 1);
  assert.deepEqual(project.results().account.libraries, [
    {
      name: "org.springframework.boot:spring-boot-starter-web",
      version: "3.5.16",
      asked: "3.4.13",
      askedBy: "starter",
    },
  ]);
});

test("1,500 JARs in a folder with a colon reach both JVMs", async () => {
  const jar = (...args) => execFileSync(jdkTool("jar"), args, { cwd: project.folder });
  project.write("v1:2/lib/notes.txt", "");
  jar("cf", "v1:2/lib/starter.jar", "-C", "web/target/classes", ".");
  jar("cf", "idle.jar", "pom.xml");
  for (let index = 0; index < 1500; index++)
    cpSync(project.path("idle.jar"), project.path(`v1:2/lib/${"long".repeat(10)}${index}.jar`));
  assertExit(await boot("--with", "v1:2/lib", "--only", "SEC-1.1,WRAP-5.1"), 1);
  assert.deepEqual(project.verdicts(), { "SEC-1.1": "passed", "WRAP-5.1": "failed" });
});
