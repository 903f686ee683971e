import assert from "node:assert/strict";
import { test } from "node:test";
import { loadCatalogue } from "../../runner/specification/catalogue";
import { assertExit, assertNoVerdict, KIT, Project } from "../support/project";
import { assertErrorNamesWork } from "./error-names";
import { testOwnWork } from "./own-work";
import { baselineOf } from "./reasons/support";

const installed = (name, version) => ({ [`node_modules/${name}/package.json`]: JSON.stringify({ name, version }) });

test("the project's own copy of a framework is the one that is checked", async () => {
  const project = new Project({
    ...installed("express", "5.99.0"),
    "node_modules/express/index.js": `module.exports = require(${JSON.stringify(`${KIT}/node_modules/express`)});`,
  });
  assertExit(await project.run("--adapter", "express", "--only", "METH-2.1,METH-2.2,METH-2.3"), 1);
  assert.equal(project.results().implementation.version, "5.99.0");
  assert.deepEqual(project.verdicts(), { "METH-2.1": "passed", "METH-2.2": "passed", "METH-2.3": "failed" });
});

test("another major version, or a missing package, gets the command that installs the right ones", async () => {
  const old = new Project(installed("express", "4.21.0"));
  assertNoVerdict(await old.run("--adapter", "express"), /has version 4\.21\.0.*npm install --save-dev express@5/);
  const partial = new Project(installed("@nestjs/core", "12.0.0"));
  assertNoVerdict(
    await partial.run("--adapter", "nestjs"),
    /needs @nestjs\/common.*npm install --save-dev @nestjs\/core@12/,
  );
});

for (const [what, flags, message, env] of [
  ["a version of a Node framework", ["fastify", "--adapter-version", "5.0.0"], /Install version 5\.0\.0 with npm/],
  ["a version that is not of Flask 3", ["flask", "--adapter-version", "2.0; ls"], /release of Flask 3/],
  ["Flask without Python", ["flask"], /needs Python 3\.11/, { PYTHON: "no-such-python" }],
  ["Jetty with Spring 5.3", ["spring-jetty", "--profile", "spring-5.3"], /needs Spring 6 or newer/],
  ["MockMvc with Spring 7", ["spring-mockmvc", "--profile", "spring-7.0"], /needs Spring 6.2. For 7.0, use/],
  ["Undertow in Boot", ["spring-undertow", "--setup", "boot"], /has no set-up boot/],
  ["Lambda without Boot", ["spring-lambda", "--setup", "bare"], /has no set-up bare. Use --setup boot/],
  ["Lambda with Spring 7", ["spring-lambda", "--profile", "spring-7.0"], /needs Spring 6.2. For 7.0, use/],
  ["Lambda with Boot 2", ["spring-lambda", "--boot-version", "2.7"], /needs Spring 6.2. For Boot 2.7, use/],
  ["Lambda with additions", ["spring-lambda", "--with", "a:b:1"], /--with needs --adapter spring --setup boot/],
  ["Lambda by its library's version", ["spring-lambda", "--adapter-version", "2.1.4"], /Name a release from 5.3.10 on/],
  ["Quarkus in another version", ["quarkus", "--adapter-version", "3.0.0"], /has only one version/],
  ["the reference unaltered", ["reference", "--unaltered"], /--unaltered needs a bundled adapter for Spring/],
  ["Quarkus unaltered", ["quarkus", "--unaltered"], /--unaltered needs a bundled adapter for Spring/],
  ["a host for Jetty", ["spring-jetty", "--host", "Bridge.java"], /--host needs --adapter spring/],
  ["a host that is not there", ["spring", "--host", "Bridge.java"], /no Java file at "Bridge.java"/],
]) {
  test(`asking for ${what} gets advice`, async () => {
    assertNoVerdict(await new Project().tck(["serve", ...flags, "--port", "1"], env), message);
  });
}

for (const adapter of ["express", "fastify", "nestjs"]) {
  test(`${adapter} tells a user's error from a built-in kind by more than a hyphen`, () =>
    assertErrorNamesWork(adapter));
  testOwnWork(adapter);
}

for (const adapter of ["spring-jetty", "spring-undertow"]) {
  test(`${adapter} is known to fail only @container scenarios`, () => {
    const ofContainer = new Set(loadCatalogue().flatMap(({ id, tags }) => (tags.includes("@container") ? id : [])));
    const ids = baselineOf(adapter).groups.flatMap(({ entries }) =>
      entries.flatMap(({ id, declined }) => (declined ? [] : id)),
    );
    assert.ok(ids.length > 0);
    assert.deepEqual(
      ids.filter((id) => !ofContainer.has(id)),
      [],
    );
  });
}

for (const adapter of ["spring-undertow", "quarkus"]) {
  test(`${adapter} says what to install if there is no JDK`, async () => {
    const outcome = await new Project().tck(["run", "--adapter", adapter], { JAVA_HOME: "no-such-jdk" });
    assertNoVerdict(outcome, /needs a JDK, version 17 or newer.*apt install/);
  });
}
