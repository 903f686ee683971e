import { isDeepStrictEqual } from "node:util";
import { expectThat } from "../failures";
import { headerValue, members, sameMeaning } from "../http/header-meaning";
import type { LiveApp } from "../live-app";
import type { Scenario } from "../scenario";
import { oneOf, type Step, stepsOf } from "./grammar";
import "./words";

const show = (text: string | undefined): string => (text === undefined ? "absent" : JSON.stringify(text));

/** What is expected of a header or a body, which is undefined for a header that is absent. */
interface Expectation {
  wording: string;
  holds(actual: string | undefined, app: LiveApp, header: string): boolean;
}

const timesListed = (header: string, actual: string | undefined, member: string): number =>
  members(header, actual ?? "").filter((listed) => listed === members(header, member)[0]).length;

const means = (value: string, actual: string, app: LiveApp, header: string): boolean =>
  sameMeaning(header, app.expand(value), actual, app.requestUrl);

oneOf<Expectation>(
  "headerExpectation",
  "Lists such as Allow and Vary are compared as sets, dates as instants, and Location as a URL.",
  {
    "is {string}": (value: string) => ({
      wording: show(value),
      holds: (actual, app, header) => actual !== undefined && means(value, actual, app, header),
    }),
    "is absent": () => ({ wording: "absent", holds: (actual) => actual === undefined }),
    "is absent or {string}": (value: string) => ({
      wording: `absent or ${show(value)}`,
      holds: (actual, app, header) => actual === undefined || means(value, actual, app, header),
    }),
    "lists {names}": (names: string[]) => ({
      wording: `a list with ${names.join(", ")}, each once`,
      holds: (actual, _app, header) => names.every((name) => timesListed(header, actual, name) === 1),
    }),
    "does not list {names}": (names: string[]) => ({
      wording: `a list without ${names.join(", ")}`,
      holds: (actual, _app, header) => names.every((name) => timesListed(header, actual, name) === 0),
    }),
  },
);

const contains = (actual: string | undefined, text: string, app: LiveApp): boolean =>
  (actual ?? "").toLowerCase().includes(app.expand(text).toLowerCase());

function isJsonFor(actual: string | undefined, data: unknown): boolean {
  try {
    return isDeepStrictEqual(JSON.parse(actual ?? ""), data);
  } catch {
    return false;
  }
}

oneOf<Expectation>(
  "bodyExpectation",
  "`contains` ignores letter case, and data is JSON in any spelling. After HEAD or a 304, the body is every byte that follows the headers on the wire.",
  {
    "is {string}": (text: string) => ({ wording: show(text), holds: (actual, app) => actual === app.expand(text) }),
    "is the data {entries}": (data: Record<string, string>) => ({
      wording: `JSON for ${JSON.stringify(data)}`,
      holds: (actual) => isJsonFor(actual, data),
    }),
    "is empty": () => ({ wording: "empty", holds: (actual) => actual === "" }),
    "contains {names}": (texts: string[]) => ({
      wording: `a text with ${texts.map(show).join(" and ")}`,
      holds: (actual, app) => texts.every((text) => contains(actual, text, app)),
    }),
    "does not contain {names}": (texts: string[]) => ({
      wording: `a text without ${texts.map(show).join(" or ")}`,
      holds: (actual, app) => !texts.some((text) => contains(actual, text, app)),
    }),
  },
);

function check(app: LiveApp, subject: string, actual: string | undefined, expectation: Expectation, header = ""): void {
  expectThat(expectation.holds(actual, app, header), {
    message: `${subject} is not as expected.`,
    expected: app.expand(expectation.wording),
    actual: show(actual),
  });
}

async function expectRefusal(scenario: Scenario, kind: string, components?: string[]): Promise<void> {
  scenario.require("refusals");
  const creation = await scenario.create();
  const describe = (error: string, names: string[] = []): string =>
    `refused as ${error}${components ? `, naming ${names.toSorted().join(", ") || "nothing"}` : ""}`;
  const expected = describe(kind, components);
  const actual = creation.outcome === "created" ? "it starts" : describe(creation.error, creation.components);
  expectThat(actual === expected, { message: "The start-up went differently.", expected, actual });
}

const then = stepsOf("Then");

export const RESPONSE_STEPS: Step[] = [
  then("the status is {int}", "Checks the last response's status.", async (scenario, expected: number) => {
    const { status } = (await scenario.app()).response;
    expectThat(status === expected, { message: "The status differs.", expected: `${expected}`, actual: `${status}` });
  }),
  then(
    "the header {string} {headerExpectation}",
    "Checks one of its headers.",
    async (scenario, name: string, expectation: Expectation) => {
      const app = await scenario.app();
      check(app, `The header ${name}`, headerValue(app.response, name), expectation, name);
    },
  ),
  then("the body {bodyExpectation}", "Checks its body.", async (scenario, expectation: Expectation) => {
    const app = await scenario.app();
    check(app, "The body", app.response.body, expectation);
  }),
  then(
    "request {int} is still open",
    "A started request has had no whole response.",
    async (scenario, request: number) => {
      expectThat((await scenario.app()).isOpen(request), { message: `Request ${request} has already ended.` });
    },
  ),
  then(
    "the application is refused as {string}",
    "The framework does not start the application, for a reason of this kind.",
    (scenario, kind: string) => expectRefusal(scenario, kind),
  ),
  then(
    "the application is refused as {string}, naming {names}",
    "The same, and it names exactly these components.",
    expectRefusal,
  ),
];
