// What --with takes, on real Maven and Spring Boot. It needs a JDK and Maven. Each run checks several things.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { assertExit, KIT, Project } from "../support/project";

const BOOT = ["run", "--out", "out", "--adapter", "spring", "--setup", "boot", "--timeout", "40"];
const TOMCAT = "org.apache.tomcat.embed:tomcat-embed-core";
const each = (flag, values) => values.flatMap((value) => [flag, value]);
const namesIn = (project) => project.results().account.properties.map(({ name }) => name);

test("Boot finds files at any path, with their siblings and imports, and the shell only fills placeholders", async () => {
  const odd = "a #1 50%20?;,*$" + "{x} [é]";
  const project = new Project({
    [`${odd}/App.YML`]: "spring.profiles.active: ci\nspring.config.import: ../shared.properties\n",
    [`${odd}/App-ci.YML`]: "team.sibling: 1\n",
    "shared.properties": "team.imported=1\n",
    [`${odd}/b;c,d.properties`]: "spring.config.import=near.yml\n",
    [`${odd}/b;c,d-ci.properties`]: "team.second-sibling=1\n",
    [`${odd}/near.yml`]: "team.near: 1\n",
    "only/application.properties": "spring.servlet.multipart.max-file-size=$" + "{SERVER_LIMIT}\n",
  });
  const shell = {
    LC_ALL: "C",
    SERVER_LIMIT: "2MB",
    SPRING_MVC_SERVLET_PATH: "/secret-a",
    SPRING_APPLICATION_JSON: '{"spring.mvc.servlet.path":"/secret-b"}',
    "spring.mvc.servlet.path": "/secret-c",
    JAVA_TOOL_OPTIONS: "-Dspring.mvc.servlet.path=/secret-d",
  };
  const additions = each("--with", [`${odd}/App.YML`, `${odd}/b;c,d.properties`, "only"]);
  const outcome = await project.tck([...BOOT, ...additions, "--only", "BOOT-6.2,WRAP-5.1"], shell);
  assertExit(outcome, 1);
  assert.deepEqual(project.verdicts(), { "BOOT-6.2": "failed", "WRAP-5.1": "passed" });
  assert.deepEqual(
    namesIn(project)
      .filter((name) => name.startsWith("team."))
      .sort(),
    ["team.imported", "team.near", "team.second-sibling", "team.sibling"],
  );
  assert.match(outcome.stderr, /^Set aside.*SPRING_MVC_SERVLET_PATH.*-Dspring.mvc.servlet.path in JAVA_TOOL_OPTIONS/m);
  assert.doesNotMatch(outcome.all + project.read("out/adapter.log"), /secret-/);
});

test("a project is compiled afresh, and runs with its own Tomcat and logging", async () => {
  const project = new Project({ "target/classes/application.properties": "stale.resource=1\n" });
  const example = join(KIT, "adapters", "spring", "example-team");
  cpSync(join(example, "src"), project.path("src"), { recursive: true });
  cpSync(join(example, "pom.xml"), project.path("pom.xml"));
  const tomcat = "<tomcat.version>10.1.40</tomcat.version>";
  project.write("pom.xml", project.read("pom.xml").replace("<properties>", `<properties>${tomcat}`));
  project.write("src/main/resources/config/application.properties", "team.fresh=1\n");

  const additions = each("--with", ["pom.xml", "org.springframework.boot:spring-boot-starter-log4j2"]);
  const outcome = await project.tck([...BOOT, ...additions, "--only", "WRAP-5.1"]);
  assertExit(outcome, 1);
  assert.deepEqual(project.verdicts(), { "WRAP-5.1": "failed" });
  assert.deepEqual(namesIn(project), ["team.fresh"]);
  assert.equal(project.results().account.libraries.find(({ name }) => name === TOMCAT).version, "10.1.40");
  assert.match(project.read("out/adapter.log"), /Apache Tomcat\/10\.1\.40/);
  assert.doesNotMatch(project.read("out/adapter.log"), /multiple SLF4J/);
});
