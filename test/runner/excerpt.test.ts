import assert from "node:assert/strict";
import { test } from "node:test";
import { loadCatalogue } from "../../runner/specification/catalogue";
import { chooseFromExcerpt, chooseScenarios } from "../../runner/specification/choice";
import { select } from "../../runner/specification/selection";

const catalogue = loadCatalogue();
const idsOf = ({ selected }) => selected.map(({ id }) => id);

test("an id selects from the files that have it just what it does from all", () => {
  for (const only of [["INT-3.1"], ["int-1"], ["PATH"], ["PATH-7.1[literal]"], ["MAP-1,PATH-10", "@ARG-2"]]) {
    const excerpt = chooseFromExcerpt({ only });
    assert.deepEqual(idsOf(excerpt), idsOf(select(catalogue, { only })), only.join());
    assert.ok(excerpt.isExcerpt && excerpt.catalogue.length < catalogue.length / 4);
  }
});

test("a baseline, tags and a mistyped id get the whole catalogue", () => {
  for (const more of [{ baseline: "known.txt" }, { tags: "not @http" }])
    assert.equal(chooseScenarios([], { only: ["INT-3"], ...more }).catalogue.length, catalogue.length);
  assert.throws(() => chooseScenarios([], { only: ["IMT-3"] }), /The nearest is INT-3/);
});
