import { junitDocument, type Suite, type TestCase } from "../junit-document";
import { oneLine } from "../text";
import { AMPLE, causeDetails, gapDetails, otherDifferences } from "./details";
import type { Cause } from "./model";
import {
  COMMAND,
  describeExtent,
  describeGone,
  describeNoise,
  describeSide,
  describeVerdict,
  type Subject,
  titleOf,
} from "./wording";

/** CI services refuse a file of many megabytes. */
const MAX_CASES = 1000;

function casesOf(causes: Cause[], element: "failure" | "skipped", subject: Subject): TestCase[] {
  const lead = element === "skipped" ? "Accepted by the baseline: " : "";
  const cases = causes.slice(0, MAX_CASES).map((cause): TestCase => {
    const message = `${lead}${describeExtent(cause)}.`;
    const details = [message, ...causeDetails(cause, subject, AMPLE), ...otherDifferences(cause, AMPLE)].join("\n");
    return { name: titleOf(cause), outcome: { element, message, details } };
  });
  const message = `${lead}comparison.json has ${causes.length - cases.length} more.`;
  return causes.length > cases.length ? [...cases, { name: "Further causes", outcome: { element, message } }] : cases;
}

/** A test case fails just where the command does. A cause has no time of its own, so the verdict has all of it. */
export function comparisonJunit(subject: Subject, milliseconds?: number): string {
  const { causes, baseline, gaps, noVerdict } = subject;
  const verdict: TestCase = {
    name: "The comparison has a verdict",
    milliseconds,
    outcome: noVerdict === undefined ? undefined : { element: "error", message: `No verdict. ${noVerdict}` },
  };
  const output = [
    `OLD ${describeSide(subject.old)}`,
    `NEW ${describeSide(subject.new)}`,
    ...describeNoise(subject, AMPLE.items),
    ...(baseline ? describeGone(baseline, AMPLE.items) : []),
    describeVerdict(subject),
  ];
  const notCompared = gaps.map((gap): TestCase => {
    const details = [gap.reason, ...gapDetails(gap, AMPLE)].join("\n");
    return { name: oneLine(gap.reason), outcome: { element: "skipped", message: "Not compared.", details } };
  });
  const suites: Suite[] = [
    { name: "differences", cases: casesOf(causes, "failure", subject) },
    { name: "accepted", cases: casesOf(baseline?.accepted ?? [], "skipped", subject) },
    { name: "not compared", cases: notCompared },
    { name: "verdict", cases: [verdict], output: output.join("\n") },
  ];
  return junitDocument(
    COMMAND,
    suites.filter(({ cases }) => cases.length > 0),
  );
}
