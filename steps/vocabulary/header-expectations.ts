import { ScenarioError } from "../failures";
import { oneOf } from "../grammar/parameters";
import { headerLines, linesMeantBy, members, sameMeaning } from "../http/header-meaning";
import type { LiveApp } from "../live-app";
import { show } from "./expectation";
import "../grammar/words";

/** A header that is absent has no lines. */
export interface HeaderExpectation {
  wording: string;
  holds(lines: string[], app: LiveApp, header: string): boolean;
}

declare module "../grammar/values" {
  interface ParameterValues {
    headerExpectation: HeaderExpectation;
  }
}

export const showLines = (lines: string[]): string =>
  lines.length > 1 ? `${lines.length} lines: ${lines.map(show).join(" and ")}` : show(lines[0]);

function linesFor(app: LiveApp, request: number, header: string): string[] {
  const response = app.exchanges[request - 1]?.response;
  if (!response) throw new ScenarioError(`Request ${request} has had no response to compare with.`);
  return headerLines(response, header);
}

const amountsTo = (value: string, lines: string[], app: LiveApp, header: string): boolean =>
  sameMeaning(header, linesMeantBy(header, app.expand(value)), lines, app.requestUrl);

const eachListed =
  (names: string[], isRight: (times: number) => boolean): HeaderExpectation["holds"] =>
  (lines, _app, header) => {
    const listed = members(header, lines);
    // An empty name has no member, and is listed nowhere.
    const wanted = names.flatMap((name) => (name.trim() ? members(header, [name]) : name));
    return wanted.every((member) => isRight(listed.filter((other) => other === member).length));
  };

oneOf(
  "headerExpectation",
  [
    "Lists such as Allow and Vary are compared as sets, dates as instants, and Location as a URL.",
    "",
    "- `lists` requires each member exactly once, and `includes` at least once.",
    "- `repeats` also holds if the earlier response had no such header.",
    "- A list may be spread over several header lines, but a single value may not. A date, a quoted text, a URL or a cookie that is split at its comma does not match.",
    "- `is` compares all the lines of the header, in order.",
    '- Each line of Set-Cookie is one cookie, so `is "a=1, b=2"` requires two lines, and `includes "b=2"` finds one cookie among others. The attributes of a cookie may come in any order, and Expires is ignored if there is a Max-Age.',
  ].join("\n"),
  {
    "is {string}": (value) => ({
      wording: show(value),
      holds: (lines, app, header) => amountsTo(value, lines, app, header),
    }),
    "is present": () => ({ wording: "present", holds: (lines) => lines.length > 0 }),
    "is absent": () => ({ wording: "absent", holds: (lines) => lines.length === 0 }),
    "is absent or {string}": (value) => ({
      wording: `absent or ${show(value)}`,
      holds: (lines, app, header) => lines.length === 0 || amountsTo(value, lines, app, header),
    }),
    "lists {names}": (names) => ({
      wording: `a list with ${names.join(", ")}, each once`,
      holds: eachListed(names, (times) => times === 1),
    }),
    "includes {names}": (names) => ({
      wording: `a list with ${names.join(", ")}`,
      holds: eachListed(names, (times) => times > 0),
    }),
    "repeats any that request {int} got": (request) => ({
      wording: `the value that request ${request} got`,
      holds(lines, app, header) {
        const earlier = linesFor(app, request, header);
        return earlier.length === 0 || sameMeaning(header, earlier, lines, app.requestUrl);
      },
    }),
    "does not list {names}": (names) => ({
      wording: `a list without ${names.join(", ")}`,
      holds: eachListed(names, (times) => times === 0),
    }),
  },
);
