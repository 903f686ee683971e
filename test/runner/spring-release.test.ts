import assert from "node:assert/strict";
import { test } from "node:test";
import { connectAdapter, DEFAULT_ADAPTER_OPTIONS } from "../../runner/adapters/connect";
import { mavenFlags } from "../../runner/adapters/spring";
import { chooseRelease } from "../../runner/adapters/spring-release";
import { repeatAdapterFlags } from "../../runner/commands/adapter-options";

for (const [version, profile, why] of [
  ["5.3.10", "spring-5.3", "the profile of its line"],
  ["6.0.0", "spring-6.2", "the next profile above it"],
  ["6.1.21", "spring-6.2", "the next profile above it"],
  ["6.2.3", "spring-6.2", "the profile of its line"],
  ["7.0.0-RC1", "spring-7.0", "the profile of its line"],
  ["7.1.1", "spring-7.1", "the profile of its line"],
  ["7.10.0", "spring-7.1", "the newest profile"],
  ["10.0.0", "spring-7.1", "the newest profile"],
]) {
  test(`Spring ${version} is built for and judged by ${profile}, ${why}`, () => {
    const { boot: _boot, ...release } = chooseRelease({ adapterVersion: version });
    assert.deepEqual(release, {
      version,
      isStock: false,
      line: profile,
      judgedBy: profile,
      explanation: `Spring ${version} is judged by ${profile}, ${why}.`,
    });
  });
}

test("--profile chooses the judge, and not how a release is built", () => {
  const { line, judgedBy, explanation } = chooseRelease({ adapterVersion: "6.0.23", profile: "spring-5.3" });
  assert.deepEqual([line, judgedBy], ["spring-6.2", "spring-5.3"]);
  assert.match(explanation, /spring-5\.3, as --profile says/);
});

test("a release may be written as its tag is", () => {
  assert.equal(chooseRelease({ adapterVersion: "v6.1.5" }).version, "6.1.5");
});

for (const version of ["5.3.9", "5.2.25", "4.3.30.RELEASE", "6.1", "latest", '6.1.5"; ls']) {
  test(`the version ${version} is refused, with the oldest that is taken`, () => {
    assert.throws(() => chooseRelease({ adapterVersion: version }), /from 5\.3\.10 on/);
  });
}

for (const [typed, boot, profile] of [
  ["2.7.0", "2.7.0", "spring-5.3"],
  ["3.0.13", "3.0.13", "spring-6.2"],
  ["3.3.1", "3.3.1", "spring-6.2"],
  [" v3.4.5 ", "3.4.5", "spring-6.2"],
  ["3.4", "3.4.13", "spring-6.2"],
  ["3.2.x", "3.2.12", "spring-6.2"],
  ["2.7.18.RELEASE", "2.7.18", "spring-5.3"],
  ["4.0.0-rc1", "4.0.0-RC1", "spring-7.0"],
  ["4.1.1", "4.1.1", "spring-7.0"],
  ["4.2.0", "4.2.0", "spring-7.1"],
  ["4.10.0", "4.10.0", "spring-7.1"],
]) {
  test(`--boot-version "${typed}" is the stock ${boot}, judged by ${profile}`, () => {
    const release = chooseRelease({ bootVersion: typed });
    assert.deepEqual([release.boot, release.line, release.judgedBy], [boot, profile, profile]);
    const flags = mavenFlags({ ...release, container: "tomcat", setup: "boot" }).join(" ");
    assert.match(flags, /-P stock/);
    assert.doesNotMatch(flags, /pinned|spring\.version/);
    assert.equal(flags.includes("added-in-6.2=none"), /^(2|3\.[0-3])/.test(boot));
  });
}

test("the first line says which profile judges a release of Boot, and why", () => {
  const said = (options) => chooseRelease(options).explanation;
  assert.equal(
    said({ bootVersion: "3.2.12" }),
    "Boot 3.2.12 is on Spring 6.1, which is judged by spring-6.2, the next profile above it.",
  );
  assert.match(said({ bootVersion: "3.2.12", profile: "spring-5.3" }), /spring-5\.3, as --profile says/);
  assert.equal(said({ bootVersion: "5.0.0" }), "Boot 5.0.0 is judged by spring-7.1, the newest profile.");
});

for (const [spring, boot] of [
  ["5.3.39", "2.7.18"],
  ["6.0.0", "3.0.0"],
  ["6.0.23", "3.1.12"],
  ["6.1.5", "3.2.0"],
  ["6.1.21", "3.3.13"],
  ["6.2.3", "3.4.0"],
  ["6.2.19", "3.5.16"],
  ["7.0.2", "4.0.0"],
  ["7.2.0", "4.2.1"],
]) {
  test(`Spring ${spring} in the set-up boot runs with Boot ${boot}, and says so`, () => {
    const release = chooseRelease({ adapterVersion: spring, setup: "boot" });
    assert.deepEqual([release.version, release.boot, release.isStock], [spring, boot, false]);
    assert.ok(release.explanation.startsWith(`Spring ${spring}, with Boot ${boot}, is judged`));
  });
}

for (const [options, error] of [
  [{ bootVersion: "" }, /is not a release of Spring Boot/],
  [{ bootVersion: "3" }, /is not a release of Spring Boot/],
  [{ bootVersion: "latest" }, /is not a release of Spring Boot/],
  [{ bootVersion: '3.4.5"; ls' }, /is not a release of Spring Boot/],
  [{ bootVersion: "2.6.15" }, /2\.6\.15 is too old.*from 2\.7\.0 on/],
  [{ bootVersion: "2.3.12.RELEASE" }, /2\.3\.12 is too old/],
  [{ bootVersion: "3.6.0" }, /There is no Spring Boot 3\.6\. Its lines are 2\.7, 3\.0/],
  [{ bootVersion: "5.0" }, /by its three numbers/],
  [{ setup: "bare" }, /Leave out --setup bare/],
  [{ adapterVersion: "6.2.3" }, /leave out --adapter-version/],
  [{ adapter: "reference" }, /needs a bundled adapter for Spring/],
  [{ adapter: "quarkus" }, /needs a bundled adapter for Spring/],
  [{ command: "true" }, /needs a bundled adapter for Spring/],
  [{ adapter: "spring-jetty" }, /has no set-up boot/],
  [{ adapter: "spring-webflux", bootVersion: "3.3" }, /needs Spring 6\.2\. For Boot 3\.3, use --adapter spring/],
]) {
  test(`--boot-version is refused with ${JSON.stringify(options)}`, async () => {
    const chosen = { ...DEFAULT_ADAPTER_OPTIONS, adapter: "spring", bootVersion: "3.4.5", ...options };
    await assert.rejects(connectAdapter(chosen), error);
  });
}

test("--boot-version is repeated in the command that runs a scenario alone", () => {
  const options = { ...DEFAULT_ADAPTER_OPTIONS, adapter: "spring", bootVersion: "3.4.5" };
  assert.deepEqual(repeatAdapterFlags(options), ["--adapter", "spring", "--boot-version", "3.4.5"]);
});
