// What --with makes of files, folders and coordinates, before Maven or a JVM is started.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { test } from "node:test";
import { classPathArgument } from "../../runner/adapters/jvm";
import { setAside } from "../../runner/adapters/shell-variables";
import { placesOf, readAdditions } from "../../runner/adapters/team-additions";
import { classNamed, jarOf } from "../support/jars";
import { Project } from "../support/project";

const FILTER = classNamed("com/example/Filter");
const project = new Project({
  "lib/a.jar": jarOf(),
  "lib/a-sources.jar": jarOf(),
  "lib/deep/B.JAR": jarOf(),
  "mixed/com/example/Filter.class": FILTER,
  "mixed/c.jar": jarOf(),
  "unpacked/classes/com/example/Filter.class": FILTER,
  "unpacked/lib/d.jar": jarOf(),
  "two/main/com/example/Filter.class": FILTER,
  "two/test/com/example/Filter.class": FILTER,
  "v1:2/e.jar": jarOf(),
  "maven/pom.xml": "<project/>",
  "maven/target/classes/com/example/Filter.class": FILTER,
  "maven/src/main/java/Filter.java": "",
  "gradle/build.gradle.kts": "",
  "gradle/build/libs/f.jar": jarOf(),
  "settings/application.properties": "a=1",
  "settings/application.yml": "a: 2",
  "settings/application-ci.yml": "a: 3",
  "resources/messages.properties": "a=1",
  "Loud.YML": "a: 1",
  "blank.properties": "\n",
});
mkdirSync(project.path("empty"));
process.chdir(project.folder);

const read = (...named) => readAdditions({ with: named });

for (const [typed, paths] of [
  ["lib", ["lib/a.jar", "lib/deep/B.JAR"]],
  ["lib/*", ["lib/a.jar"]],
  ["lib/*.jar", ["lib/a.jar"]],
  ["mixed", ["mixed", "mixed/c.jar"]],
  ["unpacked", ["unpacked/classes", "unpacked/lib/d.jar"]],
  ["resources", ["resources"]],
  ["v1:2/e.jar", ["v1:2/e.jar"]],
  ["lib/a.jar:mixed/c.jar", ["lib/a.jar", "mixed/c.jar"]],
  ["maven/target/classes;lib/*", ["maven/target/classes", "lib/a.jar"]],
]) {
  test(`${typed} puts ${paths.join(" and ")} on the class path`, () =>
    assert.deepEqual(read(typed).code, [{ name: typed, paths: paths.map(project.path) }]));
}

for (const [typed, advice] of [
  ["empty", /empty is empty/],
  ["empty/*", /no JAR at empty/],
  ["maven/target", /Name maven\/pom.xml .* or maven\/target\/classes/],
  ["maven/src", /has sources, and no classes/],
  ["mixed/com", /start in mixed\. /],
  ["two", /start in two\/main and in two\/test/],
  ["gradle", /Gradle build.*plain JAR/],
  ["gradle/build.gradle.kts", /Gradle build.*plain JAR/],
  ["gradle/build", /plain JAR in gradle\/build\/libs/],
  ["lib/a.jar:gone.jar", /no file or folder at "gone.jar"/],
  ["gone.jar:lost.jar", /no file or folder at "gone.jar:lost.jar"/],
]) {
  test(`${typed} is refused, with what to do`, () => assert.throws(() => read(typed), advice));
}

for (const [typed, version, classifier] of [
  ["com.example:lib", undefined, undefined],
  ["com.example:starter:1.0", "1.0", undefined],
  ["com.example:starter:1.0:jakarta", "1.0", "jakarta"],
  ["com.example:starter:jar:1.0", "1.0", undefined],
  ["com.example:starter:jar:jakarta:1.0", "1.0", "jakarta"],
]) {
  test(`${typed} are coordinates`, () => {
    const [{ coordinates }] = read(typed).code;
    assert.deepEqual([coordinates.version, coordinates.classifier], [version, classifier]);
  });
}

test("a project's folder is its POM, and stands for its sources and not for what was built", () => {
  assert.deepEqual(read("maven").code, [{ name: "maven", pom: project.path("maven/pom.xml") }]);
  assert.deepEqual(placesOf("maven"), ["maven/pom.xml", "maven/src/main"].map(project.path));
});

test("a folder of Boot's configuration is its files, of which the properties count most", () => {
  const { files, code } = read("settings");
  assert.deepEqual(
    files.map(({ path }) => relative(".", path)),
    ["settings/application.yml", "settings/application.properties"],
  );
  assert.deepEqual(code, []);
});

test("a file that ends in .YML gets the name that Boot opens, beside the same neighbours", () => {
  const [{ path }] = read("Loud.YML").files;
  assert.equal(basename(path), "Loud.yml");
  assert.equal(readFileSync(path, "utf8"), "a: 1");
  assert.equal(readFileSync(join(dirname(path), "settings", "application.yml"), "utf8"), "a: 2");
});

test("what is named twice is added once, and that and an empty file get a warning", (t) => {
  const { mock } = t.mock.method(console, "error", () => {});
  const { files, code } = read("blank.properties", "Loud.YML", "./blank.properties", "lib/a.jar", "./lib/a.jar");
  assert.deepEqual(
    [...files, ...code].map(({ name }) => name),
    ["Loud.YML", "./blank.properties", "lib/a.jar"],
  );
  const said = mock.calls.map((call) => call.arguments[0]).join("\n");
  assert.match(said, /blank.properties is empty.*blank.properties twice.*a.jar twice/s);
});

test("a class path that is too long for a command goes into a file", () => {
  const jars = Array.from({ length: 2000 }, (_, index) => `/a "b"/library-${index}.jar`);
  assert.match(readFileSync(classPathArgument(jars).slice(1), "utf8"), /^"\/a \\"b\\"\/library-0.jar:.*1999.jar"$/);
});

test("the shell's variables for Spring are set aside in every spelling, and no others", () => {
  const aside = ["DEBUG", "KUBERNETES_SERVICE_HOST", "SERVER_PORT", "Logging_Level_Root", "spring.mvc.servlet.path"];
  const shell = Object.fromEntries([...aside, "SERVERLESS", "DEBUG_PORT", "PATH"].map((name) => [name, "x"]));
  const { env, names } = setAside({ ...shell, _JAVA_OPTIONS: `-Dserver.a="b c" -Dproxy='d e' "-Dspring.f=g h"` });
  assert.deepEqual(names, [...aside.sort(), "-Dserver.a in _JAVA_OPTIONS", "-Dspring.f in _JAVA_OPTIONS"]);
  for (const name of aside) assert.deepEqual([name in env, env[name]], [true, undefined]);
  assert.equal(env._JAVA_OPTIONS, "-Dproxy='d e'");
});
