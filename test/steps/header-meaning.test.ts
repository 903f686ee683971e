import assert from "node:assert/strict";
import { test } from "node:test";
import { sameMeaning } from "../../steps/http/header-meaning";

test("a date that can't be read means the same as its own text, and as no other", () => {
  const same = (expected, actual) => sameMeaning("Last-Modified", [expected], [actual], new URL("http://127.0.0.1/"));
  assert.equal(same("yesterday", "yesterday"), true);
  assert.equal(same("yesterday", "today"), false);
  assert.equal(same("Thu, 01 Jan 1970 00:00:00 GMT", "Thu, 01 Jan 1970 01:00:00 +0100"), true);
});
