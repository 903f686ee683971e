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
  outcome?: Outcome;
}

export interface Suite {
  name: string;
  cases: TestCase[];
  output?: string;
}

function counts(cases: TestCase[]): Markup {
  const count = (element: Outcome["element"]): number =>
    cases.filter(({ outcome }) => outcome?.element === element).length;
  return markup`tests="${cases.length}" failures="${count("failure")}" errors="${count("error")}" skipped="${count("skipped")}"`;
}

function testCase({ name, file, outcome }: TestCase, suite: string): Markup {
  const inside =
    outcome &&
    markup`<${outcome.element} message="${oneLine(outcome.message)}">${outcome.details ?? outcome.message}</${outcome.element}>`;
  return markup`    <testcase classname="${suite}" name="${name}"${file && markup` file="${file}"`}>${inside}</testcase>\n`;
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
