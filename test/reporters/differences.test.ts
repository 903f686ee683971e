import assert from "node:assert/strict";
import { test } from "node:test";
import { describeDifferences, differencesMarkdown } from "../../reporters";
import { differencesOf } from "../../reporters/differences";
import { lacking, passed, resultsOf, wrongStatus } from "../support/results";

const ENDINGS = {
  passed: [passed("A-1.1")],
  404: [wrongStatus("A-1.1", 404)],
  500: [wrongStatus("A-1.1", 500)],
  unsupported: [lacking("A-1.1", ["views"])],
  absent: [],
};

function kindOf(endings, nameOf) {
  const runs = endings
    .split(" ")
    .map((ending, index) => resultsOf(ENDINGS[ending], { implementation: { name: nameOf(index), version: "1" } }));
  return differencesOf(runs).rows[0].kind;
}

test("only a scenario that two runs played can differ", () => {
  const kinds = {
    "passed 404": "differs",
    "passed 404 unsupported absent": "differs",
    "passed unsupported": "unsupported",
    "unsupported 404": "unsupported",
    "passed passed unsupported absent": "unsupported",
    "passed absent": "absent",
    "absent 404 404": "absent",
    "unsupported absent": "absent",
    "passed passed": "alike",
    "404 404": "alike",
    "unsupported unsupported": "alike",
  };
  for (const [endings, kind] of Object.entries(kinds))
    for (const nameOf of [() => "one", String]) assert.equal(kindOf(endings, nameOf), kind, endings);
});

test("another way of failing is a difference within one implementation, and not between two", () => {
  assert.deepEqual([kindOf("404 500", () => "one"), kindOf("404 500", String)], ["differs", "alike"]);
});

test("each kind has its own count and table, and the scenarios of one profile are paired by their rule", () => {
  const [until, since] = [{ tags: ["@until-6.2"] }, { tags: ["@since-7.0"] }];
  const runs = [
    resultsOf([passed("A-1.1"), wrongStatus("A-1.2", 404), passed("A-1.3"), passed("A-2.1", until)]),
    resultsOf(
      [passed("A-1.1"), passed("A-1.2"), lacking("A-1.3", ["views"]), passed("A-2.2", since), passed("A-3.1", since)],
      { profile: "spring-7.0" },
    ),
  ];
  assert.deepEqual(describeDifferences(runs), [
    "Ended differently: 1.",
    "Unsupported on one side: 1.",
    "Not in every run: 3.",
    "Alike in every run: 1.",
    "Rules that each profile states in its own way: 1.",
  ]);
  const markdown = differencesMarkdown(runs);
  assert.deepEqual(markdown.match(/^### .*|^\| A-\S+/gm), [
    ...["### Ended differently", "| A-1.2", "### Unsupported on one side", "| A-1.3"],
    ...["### Rules that each profile states in its own way", "| A-2"],
  ]);
  assert.match(markdown, /\| Scenario \| mock 1\.0, profile spring-6\.2 \| mock 1\.0, profile spring-7\.0 \|/);
  assert.match(markdown, /\| A-2 A rule \| A-2\.1 A title \(passed\) \| A-2\.2 A title \(passed\) \|/);
});
