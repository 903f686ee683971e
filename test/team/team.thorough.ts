// --with and --import on real Spring Boot, around the example of docs/own-starter.md. It needs a JDK and Maven.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { before, test } from "node:test";
import { breakGate, installExample } from "../support/example-team";
import { assertExit, assertNoVerdict, Project } from "../support/project";
import { assertNowhere } from "../support/written";

const project = new Project({
  "limit.yml": "spring:\n  servlet:\n    multipart:\n      max-file-size: 2MB\n",
  "messages.properties": "server.error.include-message=never\n",
  "broken.properties": "spring.servlet.multipart.max-file-size=plenty\n",
  "login.properties": [
    "spring.security.user.name=ann",
    "spring.security.user.password=zq7marker",
    // Tomcat then logs each request as it arrived.
    "logging.level.org.apache.coyote.http11.Http11InputBuffer=TRACE",
  ].join("\n"),
  "text.jar": "not a JAR",
});
const boot = (...args) => project.run("--adapter", "spring", "--setup", "boot", ...args);

const JUNIT = "target/failsafe-reports/TEST-dispatch-tck.xml";
const verify = (where, ...flags) => where.spawn("mvn", ["--quiet", "--batch-mode", "verify", ...flags]).finished;

before(async () => {
  installExample(project);
  assertExit(await verify(project, "-DskipTests"), 0);
  assert.ok(!project.has(JUNIT), "-DskipTests skips the gate");
});

test("mvn verify runs the gate, and the example changes just what its baseline lists", async () => {
  assertExit(await verify(project), 0);
  const failed = Object.entries(project.verdicts("target/dispatch-tck")).filter(([, verdict]) => verdict !== "passed");
  assert.deepEqual(
    failed.map(([id]) => id).sort(),
    project
      .read("baseline.txt")
      .match(/^[A-Z]+-\S+/gm)
      .sort(),
  );
  assert.match(project.read(JUNIT), /WRAP-5\.1/);
  assert.doesNotMatch(project.read(JUNIT), /<failure/);
});

test("mvn verify fails with the gate, and without a verdict, unless it is told to skip it", async () => {
  const red = new Project();
  installExample(red);
  breakGate(red, "pom.xml");
  assertExit(await verify(red), 1);
  assert.match(red.read(JUNIT), /<failure/);

  red.write("baseline.txt", "NO-1.1\n");
  const undecided = await verify(red);
  assertExit(undecided, 1);
  assert.match(undecided.all, /Exit value: 2/);
  assert.ok(!red.has(JUNIT), "the results of the run before are gone");
  assertExit(await verify(red, "-DskipITs"), 0);
});

test("classes that no auto-configuration names give no verdict, until --import applies one", async () => {
  cpSync(project.path("target/classes/com"), project.path("plain/com"), { recursive: true });
  const flags = ["--with", "plain", "--only", "WRAP-5.1"];
  assertNoVerdict(await boot(flags), /Nothing of plain takes effect/);
  assertExit(await boot(flags, "--import", "com.example.platform.NoStoreFilter"), 1);
});

test("YAML applies, a scenario's own setting wins over a property, and an update with additions pins", async () => {
  const update = ["--only", "BOOT-6.2,BOOT-2.3", "--baseline", "pinned.txt", "--update-baseline"];
  assertExit(await boot("--with", "limit.yml", "--with", "messages.properties", update), 0);
  assert.deepEqual(project.verdicts(), { "BOOT-2.3": "passed", "BOOT-6.2": "failed" });
  assert.match(project.read("pinned.txt"), /^BOOT-6\.2 => .* status \d+ {2}# /m);
});

test("Maven coordinates bring their auto-configuration: here a login, which --header gets through", async () => {
  const security = ["--with", "org.springframework.boot:spring-boot-starter-security:3.5.16"];
  const flags = [...security, "--with", "login.properties", "--only", "INT-1.1,RES-2.3[post]"];
  assertNoVerdict(await boot(flags), /status 401\. .*Give credentials with --header/);

  const credential = btoa("ann:zq7marker");
  const outcome = await boot(flags, "--header", `Authorization: Basic ${credential}`);
  // The POST has no CSRF token.
  assert.deepEqual(project.verdicts(), { "INT-1.1": "passed", "RES-2.3[post]": "failed" });
  assert.match(project.read("out/adapter.log"), /Basic \{concealed\}/);
  assertNowhere(new RegExp(`zq7marker|${credential.slice(0, 10)}`), outcome, project.path("out"));
});

for (const [what, flags, cause] of [
  ["a missing file", ["--with", "nowhere.properties"], /no file or folder at "nowhere.properties"/],
  ["a JAR that is none", ["--with", "text.jar"], /text\.jar is not a JAR/],
  ["a missing class", ["--import", "com.example.Missing"], /no class com\.example\.Missing/],
  ["a missing artifact", ["--with", "com.example:no-such-starter:1.0"], /no-such-starter/],
  ["a configuration that fails at start-up", ["--with", "broken.properties"], /max-file-size/],
]) {
  test(`${what} ends the run with its cause`, async () => assertNoVerdict(await boot(flags), cause));
}
