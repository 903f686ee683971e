import { expectThat, ScenarioError } from "../failures";
import { oneOf, parameter } from "../grammar/parameters";
import { type Keywords, means, UNTIMED } from "../grammar/step";
import { headerValue, members, sameMeaning } from "../http/header-meaning";
import type { LiveApp } from "../live-app";
import type { Scenario } from "../scenario";
import { type Expectation, show } from "./expectation";
import "../grammar/words";
import "./body-expectations";

declare module "../grammar/values" {
  interface ParameterValues {
    headerExpectation: Expectation;
    statuses: string[];
  }
}

const STATUS_CLASS = "[1-5]xx";
const OR_STATUS = String.raw`(?: or (?:\d{3}|${STATUS_CLASS}))`;

parameter({
  name: "statuses",
  summary: "A class of statuses, or several statuses and classes: `2xx`, `412 or 2xx`.",
  // One status alone is left to {int}, or two steps would fit.
  pattern: String.raw`(?:${STATUS_CLASS}${OR_STATUS}*|\d{3}${OR_STATUS}+)`,
  parse: (text) => text.split(" or "),
});

function headerFor(app: LiveApp, request: number, header: string): string | undefined {
  const response = app.exchanges[request - 1]?.response;
  if (!response) throw new ScenarioError(`Request ${request} has had no response to compare with.`);
  return headerValue(response, header);
}

const timesListed = (header: string, actual: string | undefined, member: string): number =>
  members(header, actual ?? "").filter((listed) => listed === members(header, member)[0]).length;

const amountsTo = (value: string, actual: string, app: LiveApp, header: string): boolean =>
  sameMeaning(header, app.expand(value), actual, app.requestUrl);

oneOf(
  "headerExpectation",
  "Lists such as Allow and Vary are compared as sets, dates as instants, and Location as a URL. `lists` wants each member once, and `includes` at least once. `repeats` holds too if that response had no such header.",
  {
    "is {string}": (value) => ({
      wording: show(value),
      holds: (actual, app, header) => actual !== undefined && amountsTo(value, actual, app, header),
    }),
    "is absent": () => ({ wording: "absent", holds: (actual) => actual === undefined }),
    "is absent or {string}": (value) => ({
      wording: `absent or ${show(value)}`,
      holds: (actual, app, header) => actual === undefined || amountsTo(value, actual, app, header),
    }),
    "lists {names}": (names) => ({
      wording: `a list with ${names.join(", ")}, each once`,
      holds: (actual, _app, header) => names.every((name) => timesListed(header, actual, name) === 1),
    }),
    "includes {names}": (names) => ({
      wording: `a list with ${names.join(", ")}`,
      holds: (actual, _app, header) => names.every((name) => timesListed(header, actual, name) > 0),
    }),
    "repeats any that request {int} got": (request) => ({
      wording: `the value that request ${request} got`,
      holds(actual, app, header) {
        const earlier = headerFor(app, request, header);
        return earlier === undefined || (actual !== undefined && sameMeaning(header, earlier, actual, app.requestUrl));
      },
    }),
    "does not list {names}": (names) => ({
      wording: `a list without ${names.join(", ")}`,
      holds: (actual, _app, header) => names.every((name) => timesListed(header, actual, name) === 0),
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

export function responseSteps({ Then }: Keywords): void {
  Then(
    "the status is {int}",
    UNTIMED,
    means("Checks the last response's status.", async (scenario, expected) => {
      const { status } = (await scenario.app()).response;
      expectThat(status === expected, { message: "The status differs.", expected: `${expected}`, actual: `${status}` });
    }),
  );
  Then(
    "the status is {statuses}",
    UNTIMED,
    means("The same, where several would be right.", async (scenario, allowed) => {
      const actual = `${(await scenario.app()).response.status}`;
      const holds = allowed.includes(actual) || allowed.includes(`${actual[0]}xx`);
      expectThat(holds, { message: "The status differs.", expected: allowed.join(" or "), actual });
    }),
  );
  Then(
    "the header {string} {headerExpectation}",
    UNTIMED,
    means("Checks one of its headers.", async (scenario, name, expectation) => {
      const app = await scenario.app();
      check(app, `The header ${name}`, headerValue(app.response, name), expectation, name);
    }),
  );
  Then(
    "if the status is {int}, the header {string} {headerExpectation}",
    UNTIMED,
    means("The same, for a header that only this status calls for.", async (scenario, status, name, expectation) => {
      const app = await scenario.app();
      if (app.response.status !== status) return;
      check(app, `The header ${name} of the ${status}`, headerValue(app.response, name), expectation, name);
    }),
  );
  Then(
    "the body {bodyExpectation}",
    UNTIMED,
    means("Checks its body.", async (scenario, expectation) => {
      const app = await scenario.app();
      check(app, "The body", app.response.body, expectation);
    }),
  );
  Then(
    "request {int} is still open",
    UNTIMED,
    means("A started request has had no whole response.", async (scenario, request) => {
      expectThat((await scenario.app()).isOpen(request), { message: `Request ${request} has already ended.` });
    }),
  );
  Then(
    "the application is refused as {string}",
    UNTIMED,
    means("The framework does not start the application, for a reason of this kind.", (scenario, kind) =>
      expectRefusal(scenario, kind),
    ),
  );
  Then(
    "the application is refused as {string}, naming {names}",
    UNTIMED,
    means("The same, and it names exactly these components.", (scenario, kind, names) =>
      expectRefusal(scenario, kind, names),
    ),
  );
}
