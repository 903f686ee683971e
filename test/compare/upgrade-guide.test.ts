import assert from "node:assert/strict";
import { test } from "node:test";
import { UPGRADE_NOTES } from "../../reporters";
import { PROBE_KINDS } from "../../runner/compare/probes";
import { PLAIN } from "../../runner/compare/probes/probe";
import { SIGHTS } from "../../tools/documents/probes";
import { keyOf } from "../../tools/documents/probes/sight";

const ruleOf = (id) => id.replace(/\..*/, "");

test("a note is known by its release and first id, and each line of the table is a note's", () => {
  const keys = UPGRADE_NOTES.map(keyOf);
  assert.equal(new Set(keys).size, keys.length);
  assert.deepEqual(
    Object.keys(SIGHTS).filter((key) => !keys.includes(key)),
    [],
  );
});

test("each change in the upgrade guide has a probe that shows it, or a reason why none can", () => {
  const isCovered = (sight) => (Array.isArray(sight) ? sight.length > 0 : /^[A-Z].+\.$/.test(sight?.unseen ?? ""));
  assert.deepEqual(
    UPGRADE_NOTES.map(keyOf).filter((key) => !isCovered(SIGHTS[key])),
    [],
    "Add these to a table in tools/documents/probes.",
  );
});

test("a kind of probe that is said to show a change exists, and names one of that change's rules", () => {
  const misfits = UPGRADE_NOTES.flatMap((note) => {
    const sight = SIGHTS[keyOf(note)];
    const rules = note.ids.map(ruleOf);
    // The plain request can show whatever a handler does.
    const shows = (name) =>
      name === PLAIN || PROBE_KINDS.find((kind) => kind.name === name)?.rules.some((id) => rules.includes(ruleOf(id)));
    return Array.isArray(sight) ? sight.filter((name) => !shows(name)).map((name) => `${keyOf(note)}: ${name}`) : [];
  });
  assert.deepEqual(misfits, []);
});
