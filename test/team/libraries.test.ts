// Which version of each library runs, from what Maven reports and what a JAR says of itself.
import assert from "node:assert/strict";
import { test } from "node:test";
import { joinClassPaths } from "../../runner/additions/class-path";
import { entriesOf } from "../../runner/additions/dependencies";
import { identify } from "../../runner/additions/jar-identity";
import { refuseMisfits } from "../../runner/additions/misfits";
import { ownBootRelease } from "../../runner/additions/resolve";
import { jarOf } from "../support/jars";
import { Project } from "../support/project";

const TOMCAT = "org.apache.tomcat.embed:tomcat-embed-core";
const LOGBACK = "ch.qos.logback:logback-classic";
const LOG4J = "org.apache.logging.log4j:log4j-slf4j2-impl";
const GSON = "com.google.code.gson:gson";
const BOOT = "org.springframework.boot:spring-boot";

const jar = (library, version, more = {}) => ({ library, version, path: `${library}:${version}`, depth: 0, ...more });
const kit = {
  boot: "3.5.16",
  entries: [
    jar(TOMCAT, "10.1.63"),
    jar(LOGBACK, "1.5.34"),
    jar(GSON, "2.13.2"),
    jar("org.springframework:spring-core", "6.2.19"),
  ],
  optional: [jar("io.projectreactor:reactor-core", "3.7.19")],
};

function joined(...additions) {
  const brought = additions.map((entries, index) => ({ name: `addition ${index + 1}`, entries }));
  const { added, kept, libraries } = joinClassPaths(brought, kit);
  refuseMisfits(brought, added, kit);
  return {
    versionsOf: (name) => [...added, ...kept].filter(({ library }) => library === name).map(({ version }) => version),
    changes: libraries.map(({ version, asked, askedBy }) => `${version}, not ${asked} of ${askedBy}`),
  };
}

test("a team's version takes the place of the kit's, and of an optional library's", () => {
  const { versionsOf, changes } = joined([jar(TOMCAT, "10.1.40"), jar("io.projectreactor:reactor-core", "3.7.0")]);
  assert.deepEqual(versionsOf(TOMCAT), ["10.1.40"]);
  assert.deepEqual(changes, ["3.7.0, not 3.7.19 of plain Boot", "10.1.40, not 10.1.63 of plain Boot"]);
});

test("a version that only Boot's BOM chose leaves the kit's alone", () => {
  const { versionsOf, changes } = joined([jar(TOMCAT, "10.1.55", { isManaged: true, asked: ["10.1.1"] })]);
  assert.deepEqual([versionsOf(TOMCAT), changes], [["10.1.63"], ["10.1.63, not 10.1.1 of addition 1"]]);
});

test("of two versions the nearer runs, and then the earlier", () => {
  const { versionsOf, changes } = joined([jar("a:b", "1", { depth: 2 })], [jar("a:b", "2")], [jar("a:b", "3")]);
  assert.deepEqual([versionsOf("a:b"), changes], [["2"], ["2, not 1 of addition 1", "2, not 3 of addition 3"]]);
});

test("the adapter keeps its Gson only if the team's is too old for it", () => {
  assert.deepEqual(joined([jar(GSON, "2.9.1")]).changes, ["2.13.2, not 2.9.1 of addition 1"]);
  assert.deepEqual(joined([jar(GSON, "2.11.0")]).versionsOf(GSON), ["2.11.0"]);
});

test("another back end sends Logback away, unless the same addition has both", () => {
  assert.deepEqual(joined([jar(LOGBACK, "1.5.34")], [jar(LOG4J, "2.24.3")]).versionsOf(LOGBACK), []);
  assert.deepEqual(joined([jar(LOGBACK, "1.5.34"), jar(LOG4J, "2.24.3")]).versionsOf(LOGBACK), ["1.5.34"]);
});

for (const [library, version, advice] of [
  [BOOT, "3.5.3", /--boot-version 3.5.3/],
  [`${BOOT}-actuator`, "3.2.12", /--boot-version 3.2.12/],
  ["org.springframework:spring-web", "6.1.21", /a release with Spring 6.1/],
  [TOMCAT, "9.0.83", /another Servlet API/],
  [`${BOOT}-starter-jetty`, "3.5.16", /only on Tomcat.*spring-jetty/],
]) {
  test(`${library} ${version} is refused on Boot 3.5.16`, () =>
    assert.throws(() => joined([jar(library, version)]), advice));
}

test("Maven's report tells what was asked for, but not what Boot's own libraries ask of each other", () => {
  const report = String.raw`d:addition-0:pom:1
\- com.example:starter:jar:1.0:compile
   +- a:managed:jar:2.0:compile (version managed from 1.0)
   |  \- a:inner:jar:native:5:runtime (version managed from 4)
   +- a:other:jar:1:compile
   |  \- (a:managed:jar:2.0:compile - version managed from 1.5; omitted for duplicate)
   \- (a:other:jar:0.9:compile - omitted for conflict with 1)

The following files have been resolved:
   a:managed:jar:2.0:compile:C:\my repository\managed.jar -- module managed [auto]
   a:inner:jar:native:5:runtime:/inner.jar (optional) -- module inner (auto)
   a:other:jar:1:compile:/other.jar
   a:tests:jar:1:test:/tests.jar`;
  assert.deepEqual(entriesOf(report, "3.5.16").map(Object.values), [
    ["C:\\my repository\\managed.jar", "a:managed", "2.0", 1, true, ["1.0", "1.5"]],
    ["/inner.jar", "a:inner:native", "5", 2, true, []],
    ["/other.jar", "a:other", "1", 1, false, ["1", "0.9"]],
  ]);
});

const manifest = (module, version) => ({
  "META-INF/MANIFEST.MF": `Bundle-SymbolicName: ${module}\r\nImplementation-Version: ${version}\r\n`,
});
const note = (library, version) => ({ [`META-INF/maven/${library}/pom.properties`]: `version=${version}\n` });
const files = new Project({
  "kit.jar": jarOf(manifest("org.apache.tomcat-embed-core", "10.1.63")),
  "tomcat-embed-core-10.1.40.jar": jarOf(),
  "tomcat.jar": jarOf(manifest("org.apache.tomcat-embed-core", "10.1.41")),
  "json.jar": Buffer.concat([Buffer.from("#!/bin/sh\n"), jarOf(note("com.google.code.gson/gson", "2.11.0"))]),
  "shaded-1.0.jar": jarOf(note("com.google.code.gson/gson", "2.11.0")),
  "boot.jar": jarOf(manifest("spring.boot", "3.2.12")),
  "app.jar": jarOf({ "BOOT-INF/classes/a": "" }),
  "empty.jar": "",
});
const identityOf = (file) => {
  const { library, version } = identify(files.path(file), [jar(TOMCAT, "10.1.63", { path: files.path("kit.jar") })]);
  return `${library} ${version}`;
};

test("a JAR is known by its name, its manifest or Maven's note, and not by what is shaded into it", () =>
  assert.deepEqual(["tomcat-embed-core-10.1.40.jar", "tomcat.jar", "json.jar", "shaded-1.0.jar"].map(identityOf), [
    `${TOMCAT} 10.1.40`,
    `${TOMCAT} 10.1.41`,
    `${GSON} 2.11.0`,
    "shaded 1.0",
  ]));

test("what the JVM would pass over is refused", () => {
  assert.throws(() => identityOf("empty.jar"), /empty.jar is not a JAR/);
  assert.throws(() => identityOf("app.jar"), /packaged application/);
});

test("Boot's own JAR among the additions chooses the release", async () =>
  assert.equal(await ownBootRelease([{ name: "lib", paths: [files.path("boot.jar")] }]), "3.2.12"));
