import assert from "node:assert/strict";
import { test } from "node:test";
import { manualCoveragePage } from "../../tools/documents/manual/coverage";

const CATALOGUE = [
  { rule: { id: "INT-1" }, file: "features/chain.feature", line: 9 },
  { rule: { id: "INT-1" }, file: "features/chain.feature", line: 20 },
];

const pageFor = (page) =>
  manualCoveragePage(CATALOGUE, [
    {
      title: "The dispatcher",
      linkTo: (at) => `https://manual.example/${at}`,
      pages: [{ at: "interception", title: "Interception", ...page }],
    },
  ]);

test("a page is linked with its rules, and says what is left out and why", () => {
  const text = pageFor({ rules: "INT-1", leftOut: { wiring: "XML", noRule: "time zones" } });
  const cells = text.trim().split("\n").at(-1).split("|").slice(1, -1);
  assert.deepEqual(
    cells.map((cell) => cell.trim()),
    [
      "[Interception](https://manual.example/interception)",
      "[INT-1](../features/chain.feature#L9)",
      "No rule: time zones. Wiring: XML.",
    ],
  );
  assert.match(text, /model-labelled/);
});

test("a reason is enough for a page that has no rules", () => {
  assert.match(pageFor({ leftOut: { overview: "the whole page" } }), /Overview: the whole page\./);
});

test("a rule that does not exist fails generation, and so does a scenario's id", () => {
  assert.throws(() => pageFor({ rules: "INT-1 INT-99" }), /"Interception" \(interception\) names INT-99, which no/);
  assert.throws(() => pageFor({ rules: "INT-1.1" }), /names INT-1\.1, which no feature has as a rule/);
});

test("a page with neither rules nor a reason fails generation", () => {
  for (const page of [{}, { rules: " ", leftOut: {} }, { leftOut: { noRule: " " } }])
    assert.throws(() => pageFor(page), /"Interception" \(interception\) has neither rules nor a reason/);
});
