// --with and --import on real Spring Boot, around the example of docs/own-starter.md. It needs a JDK and Maven.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { before, test } from "node:test";
import { assertExit, assertNoVerdict, KIT, Project } from "../support/project";

const project = new Project({
  "limit.yml": "spring:\n  servlet:\n    multipart:\n      max-file-size: 2MB\n",
  "messages.properties": "server.error.include-message=never\n",
  "broken.properties": "spring.servlet.multipart.max-file-size=plenty\n",
  "text.jar": "not a JAR",
});
const boot = (...args) => project.run("--adapter", "spring", "--setup", "boot", ...args);

before(() => {
  cpSync(join(KIT, "adapters", "spring", "example-team"), project.folder, { recursive: true });
  execFileSync("mvn", ["--quiet", "--batch-mode", "package"], { cwd: project.folder });
});

test("the example changes just what its baseline lists", async () => {
  const additions = ["--with", "target/platform-starter-1.0.jar", "--with", "application.properties"];
  assertExit(await boot(additions, "--only", "BOOT-1,BOOT-8,RES-2,WRAP-5", "--baseline", "baseline.txt"), 0);
  const failed = Object.entries(project.verdicts()).filter(([, verdict]) => verdict !== "passed");
  assert.deepEqual(
    failed.map(([id]) => id).sort(),
    project
      .read("baseline.txt")
      .match(/^[A-Z]+-\S+/gm)
      .sort(),
  );
});

test("an update with additions pins, unasked", async () => {
  const update = ["--only", "BOOT-6.2", "--baseline", "pinned.txt", "--update-baseline"];
  assertExit(await boot("--with", "limit.yml", update), 0);
  assert.match(project.read("pinned.txt"), /^BOOT-6\.2 => .* status \d+ {2}# /m);
});

test("--import applies a class that no auto-configuration names", async () => {
  cpSync(project.path("target/classes/com"), project.path("plain/com"), { recursive: true });
  const flags = ["--with", "plain", "--only", "WRAP-5.1"];
  assertExit(await boot(flags), 0);
  assertExit(await boot(flags, "--import", "com.example.platform.NoStoreFilter"), 1);
});

test("YAML applies, and a scenario's own setting wins over a property", async () => {
  await boot("--with", "limit.yml", "--with", "messages.properties", "--only", "BOOT-6.2,BOOT-2.3");
  assert.deepEqual(project.verdicts(), { "BOOT-2.3": "passed", "BOOT-6.2": "failed" });
});

test("Maven coordinates bring their auto-configuration: here a login, which leaves nothing to judge", async () =>
  assertNoVerdict(await boot("--with", "org.springframework.boot:spring-boot-starter-security:3.5.16"), /status 401/));

for (const [what, flags, cause] of [
  ["a missing file", ["--with", "nowhere.properties"], /no file or folder at "nowhere.properties"/],
  ["a JAR that is none", ["--with", "text.jar"], /text\.jar is not a JAR/],
  ["a missing class", ["--import", "com.example.Missing"], /no class com\.example\.Missing/],
  ["a missing artifact", ["--with", "com.example:no-such-starter:1.0"], /no-such-starter/],
  ["a configuration that fails at start-up", ["--with", "broken.properties"], /max-file-size/],
]) {
  test(`${what} ends the run with its cause`, async () => assertNoVerdict(await boot(flags), cause));
}
