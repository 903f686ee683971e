import assert from "node:assert/strict";
import { test } from "node:test";
import { loadCatalogue } from "../../runner/specification/catalogue";
import { findingFor, findingsTable, surpriseIn } from "../../tools/regressions/findings";
import { REGRESSIONS } from "../../tools/regressions/known";

const fault = { broken: "6.0.2", fixed: "6.0.3", fault: "501", commit: "abc", rules: ["MAP-1"] };

test("only a scenario under a fault's own rules catches it", () => {
  const finding = findingFor(fault, ["MAP-1.1[a]", "MAP-1.1[b]", "MAP-11.2"]);
  assert.deepEqual(finding.others, ["MAP-11.2"]);
  assert.equal(surpriseIn(finding), undefined);
  assert.match(findingsTable([finding]), /\| MAP-1\.1 \|/);
});

test("a fault that is not caught needs its reason, and one that is may have none", () => {
  const excused = { ...fault, missedBecause: "No step can say it." };
  assert.match(surpriseIn(findingFor(fault, ["MAP-11.2"])), /No scenario catches it/);
  assert.match(surpriseIn(findingFor(excused, ["MAP-1.1"])), /listed as not caught/);
  assert.match(findingsTable([findingFor(excused, [])]), /Not caught.* No step can say it/);
});

test("every regression names rules that exist", () => {
  const known = new Set(loadCatalogue().map(({ rule }) => rule?.id));
  assert.deepEqual(
    REGRESSIONS.flatMap(({ rules }) => rules).filter((rule) => !known.has(rule)),
    [],
  );
});
