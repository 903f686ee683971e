import assert from "node:assert/strict";
import { test } from "node:test";
import { CucumberExpression } from "@cucumber/cucumber-expressions";
import { compile, registry, valuesIn } from "../../steps/grammar/parameters";
import { sameMeaning } from "../../steps/http/header-meaning";
import "../../steps/vocabulary";

for (const [phrase, text] of [
  ["{string} is {int}", '"a" is -7'],
  ["{string} or {string}", `'"v1"' or ""`],
  ["{string}, then {word}", String.raw`"a \"b\" \d", then c`],
  ["a(n) {names} for {route}", 'an "x" and "y" for GET and PUT /a/{id}'],
]) {
  test(`${text} has the values that Cucumber finds in it`, () => {
    const found = new CucumberExpression(phrase, registry).match(text);
    assert.deepEqual(
      valuesIn(text, compile(phrase)),
      found.map((argument) => argument.getValue(null)),
    );
  });
}

test("a date that can't be read means the same as its own text, and as no other", () => {
  const same = (expected, actual) => sameMeaning("Last-Modified", expected, actual, new URL("http://127.0.0.1/"));
  assert.equal(same("yesterday", "yesterday"), true);
  assert.equal(same("yesterday", "today"), false);
  assert.equal(same("Thu, 01 Jan 1970 00:00:00 GMT", "Thu, 01 Jan 1970 01:00:00 +0100"), true);
});
