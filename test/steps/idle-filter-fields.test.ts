import assert from "node:assert/strict";
import { test } from "node:test";
import { Draft } from "../../steps/draft";
import { idleFilterFields } from "../../steps/grammar/idle-filter-fields";

function definitionWith(fields) {
  const draft = new Draft();
  draft.declare({ list: "filters", fields, idleFields: idleFilterFields }, "gate");
  return draft.toDefinition();
}

test("a field that a filter of its kind would ignore is refused, by name", () => {
  assert.throws(() => definitionWith({ kind: "etag", user: "ann" }), /"gate" would ignore its user/);
  assert.throws(() => definitionWith({ cors: {}, before: [{ do: "refuse" }] }), /its before/);
  assert.throws(() => definitionWith({ kind: "etag", charset: "UTF-8", forced: true }), /its charset and forced/);
  assert.throws(() => definitionWith({ before: [], asksFor: ["async"] }), /its asksFor/);
});

test("a built-in filter takes the fields that every filter has", () => {
  const fields = { kind: "encoding", forced: true, once: true, asksFor: ["async"], dispatches: ["forward"] };
  assert.deepEqual(definitionWith(fields).filters, [{ name: "gate", ...fields }]);
});
