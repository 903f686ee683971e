import assert from "node:assert/strict";
import { test } from "node:test";
import { junitXml } from "../../reporters";
import { comparisonJunit } from "../../reporters/comparison/junit";
import { durationsIn } from "../../runner/results/durations";
import { comparison } from "../support/comparison";
import { passed, resultsOf } from "../support/results";

const timesIn = (xml) =>
  [...xml.matchAll(/<test(\w+) [^>]*?(?:time="(.*?)")?>/g)].map(([, tag, time]) => `${tag} ${time}`);

const played = (line, start, end) => [
  { pickle: { id: `pickle ${line}`, uri: "shop.feature", location: { line } } },
  { testCase: { id: `case ${line}`, pickleId: `pickle ${line}` } },
  { testCaseStarted: { id: `start ${line}`, testCaseId: `case ${line}`, timestamp: start } },
  { testCaseFinished: { testCaseStartedId: `start ${line}`, timestamp: end } },
];
const at = (seconds, milliseconds) => ({ seconds, nanos: milliseconds * 1e6 });

test("a case has the time of its scenario, or 0 if the stream has none, and a suite has their sum", () => {
  const results = resultsOf(["A-1.1", "A-1.2", "B-1.1", "B-1.2", "B-1.3"].map((id, line) => passed(id, { line })));
  const stream = [
    played(1, at(7, 0), at(7, 4)),
    played(0, at(7, 900), at(9, 150)),
    played(2, at(7, 0), undefined),
    played(3, at(7, 0), at(6, 0)),
  ].flat() as Parameters<typeof durationsIn>[0];
  assert.deepEqual(timesIn(junitXml(results, String, durationsIn(stream))), [
    "suites 1.254",
    ...["suite 1.254", "case 1.250", "case 0.004"],
    ...["suite 0.000", "case 0.000", "case 0.000", "case 0.000"],
  ]);
});

test("a comparison's verdict has all of its time", () => {
  const subject = { ...comparison({ gaps: [] }), ruleTitles: new Map() };
  assert.deepEqual(timesIn(comparisonJunit(subject, 2500.4)), [
    "suites 2.500",
    ...["suite 0.000", "case 0.000", "case 0.000"],
    ...["suite 2.500", "case 2.500"],
  ]);
});
