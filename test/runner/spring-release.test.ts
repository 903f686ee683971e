import assert from "node:assert/strict";
import { test } from "node:test";
import { chooseRelease } from "../../runner/adapters/spring-release";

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
    assert.deepEqual(chooseRelease({ adapterVersion: version }), {
      version,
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
