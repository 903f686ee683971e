import { type Markup, markup } from "./markup";
import { oneLine } from "./text";

export interface Outcome {
  element: "failure" | "error" | "skipped";
  message: string;
  /** CI services show this, and few show the message. It is the message where there is no more to say. */
  details?: string;
}

export interface TestCase {
  name: string;
  file?: string;
  /** Missing where nothing was timed. */
  milliseconds?: number;
  outcome?: Outcome;
}

export interface Suite {
  name: string;
  cases: TestCase[];
  output?: string;
}

/** Some readers show NaN for a missing time, so what was not timed has 0. */
function time(cases: TestCase[]): Markup {
  const total = cases.reduce((sum, { milliseconds = 0 }) => sum + Math.round(milliseconds), 0);
  return markup`time="${(total / 1000).toFixed(3)}"`;
}

function counts(cases: TestCase[]): Markup {
  const count = (element: Outcome["element"]): number =>
    cases.filter(({ outcome }) => outcome?.element === element).length;
  return markup`tests="${cases.length}" failures="${count("failure")}" errors="${count("error")}" skipped="${count("skipped")}" ${time(cases)}`;
}

function testCase(one: TestCase, suite: string): Markup {
  const { name, file, outcome } = one;
  const inside =
    outcome &&
    markup`<${outcome.element} message="${oneLine(outcome.message)}">${outcome.details ?? outcome.message}</${outcome.element}>`;
  return markup`    <testcase classname="${suite}" name="${name}"${file && markup` file="${file}"`} ${time([one])}>${inside}</testcase>\n`;
}

function testSuite({ name, cases, output }: Suite): Markup {
  const said = output && markup`    <system-out>${output}</system-out>\n`;
  return markup`  <testsuite name="${name}" ${counts(cases)}>\n${cases.map((one) => testCase(one, name))}${said}  </testsuite>\n`;
}

export const junitDocument = (name: string, suites: Suite[]): string =>
  markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="${name}" ${counts(suites.flatMap(({ cases }) => cases))}>
${suites.map(testSuite)}</testsuites>
`.source;
