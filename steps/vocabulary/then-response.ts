import { expectThat } from "../failures";
import { parameter } from "../grammar/parameters";
import { type Keywords, means, UNTIMED } from "../grammar/step";
import { headerLines } from "../http/header-meaning";
import type { Scenario } from "../scenario";
import { show } from "./expectation";
import { type HeaderExpectation, showLines } from "./header-expectations";
import "../grammar/words";
import "./body-expectations";

declare module "../grammar/values" {
  interface ParameterValues {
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

async function checkHeader(
  scenario: Scenario,
  header: string,
  expectation: HeaderExpectation,
  subject = header,
): Promise<void> {
  if (expectation.wording.includes("{context}")) scenario.requireContextPath();
  const app = await scenario.app();
  const lines = headerLines(app.response, header);
  const expected = app.expand(expectation.wording);
  // A failure in which the two read alike would explain nothing.
  const actual = showLines(lines) === expected ? "all of that on one line" : showLines(lines);
  expectThat(expectation.holds(lines, app, header), {
    message: `The header ${subject} is not as expected.`,
    expected,
    actual,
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
    means("Checks one of its headers.", (scenario, name, expectation) => checkHeader(scenario, name, expectation)),
  );
  Then(
    "if the status is {int}, the header {string} {headerExpectation}",
    UNTIMED,
    means("The same, for a header that only this status calls for.", async (scenario, status, name, expectation) => {
      const app = await scenario.app();
      if (app.response.status !== status) return;
      await checkHeader(scenario, name, expectation, `${name} of the ${status}`);
    }),
  );
  Then(
    "the body {bodyExpectation}",
    UNTIMED,
    means("Checks its body.", async (scenario, expectation) => {
      const app = await scenario.app();
      const { body } = app.response;
      expectThat(expectation.holds(body, app), {
        message: "The body is not as expected.",
        expected: app.expand(expectation.wording),
        actual: show(body),
      });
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
