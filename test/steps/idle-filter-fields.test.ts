import assert from "node:assert/strict";
import { test } from "node:test";
import { Draft } from "../../steps/draft";
import { idleFilterFields } from "../../steps/grammar/idle-filter-fields";

function draftWith(fields) {
  const draft = new Draft();
  draft.declare({ list: "filters", fields, idleFields: idleFilterFields }, "gate");
  return draft;
}

const doubtsAbout = (fields) => draftWith(fields).idleFields().join();

test("a field that a filter of its kind ignores is named", () => {
  assert.match(doubtsAbout({ kind: "etag", user: "ann" }), /"gate" ignores its user/);
  assert.match(doubtsAbout({ cors: {}, before: [{ do: "refuse" }] }), /its before/);
  assert.match(doubtsAbout({ kind: "etag", charset: "UTF-8", forced: true }), /its charset and forced/);
  assert.match(doubtsAbout({ before: [], asksFor: ["async"] }), /its asksFor/);
});

test("an application with such a field still exists, since users' features may have one", () => {
  const fields = { kind: "etag", user: "ann" };
  assert.deepEqual(draftWith(fields).toDefinition().filters, [{ name: "gate", ...fields }]);
});

test("a built-in filter takes the fields that every filter has", () => {
  const fields = { kind: "encoding", forced: true, once: true, asksFor: ["async"], dispatches: ["forward"] };
  assert.equal(doubtsAbout(fields), "");
});
