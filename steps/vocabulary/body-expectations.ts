import { isDeepStrictEqual } from "node:util";
import { stringify } from "lossless-json";
import { parseExactly } from "../../protocol/exact-json";
import { oneOf } from "../grammar/parameters";
import type { LiveApp } from "../live-app";
import { show } from "./expectation";
import "../grammar/words";

declare module "../grammar/values" {
  interface ParameterValues {
    bodyExpectation: { wording: string; holds(body: string, app: LiveApp): boolean };
  }
}

const contains = (actual: string, text: string, app: LiveApp): boolean =>
  actual.toLowerCase().includes(app.expand(text).toLowerCase());

function jsonIn(actual: string): unknown {
  try {
    return parseExactly(actual, BigInt);
  } catch {
    return undefined;
  }
}

const ownMember = (value: unknown, name: string): unknown =>
  typeof value === "object" && value !== null ? new Map(Object.entries(value)).get(name) : undefined;

/** A name with dots leads into objects and lists, unless a member has just that name. */
function memberAt(value: unknown, path: string): unknown {
  const named = ownMember(value, path);
  return named === undefined ? path.split(".").reduce(ownMember, value) : named;
}

/** A scenario has only texts, so a number counts by its digits. */
function memberOf(actual: string, path: string): string | undefined {
  const value = memberAt(jsonIn(actual), path);
  return value === undefined || typeof value === "string" ? value : stringify(value);
}

/** A stream's events as a browser reads them (HTML, section 9.2.6), each as its fields in the order of their names. */
function eventsIn(stream: string): string[] {
  const blocks = stream.replace(/\r\n?/g, "\n").split(/\n\n+/).slice(0, -1);
  return blocks
    .map((block) => {
      const fields = new Map<string, string>();
      for (const [, name = "", value = ""] of block.matchAll(/^(data|event|id|retry)(?:: ?(.*))?$/gm))
        fields.set(name, name === "data" && fields.has(name) ? `${fields.get(name)}\n${value}` : value);
      return [...fields]
        .sort()
        .map((field) => field.join("="))
        .join(", ");
    })
    .filter(Boolean);
}

oneOf(
  "bodyExpectation",
  [
    "A body is inflated if its Content-Encoding is gzip. It is read in the charset that its Content-Type names, or else as UTF-8.",
    "",
    "- `contains` ignores letter case.",
    "- Data is JSON, in any spelling. Whole numbers are compared by every digit.",
    "- In `has the data` and `has the members`, a name with dots leads into objects and lists: `errors.0.field`.",
    '- A server-sent event is written as its fields, sorted by name: `"data=hello, id=7"`.',
    "- After HEAD or a 304, the body is every byte that follows the headers on the wire. If the client keeps its connection, such bytes fail the next request instead.",
  ].join("\n"),
  {
    "is {string}": (text) => ({ wording: show(text), holds: (actual, app) => actual === app.expand(text) }),
    "is the data {entries}": (data) => ({
      wording: `JSON for ${JSON.stringify(data)}`,
      holds: (actual) => isDeepStrictEqual(jsonIn(actual), data),
    }),
    "has the data {entries}": (data) => ({
      wording: `JSON with ${JSON.stringify(data)}`,
      holds: (actual, app) =>
        Object.entries(data).every(([name, value]) => memberOf(actual, name) === app.expand(value)),
    }),
    "has the members {names}": (names) => ({
      wording: `JSON with the members ${names.join(", ")}`,
      holds: (actual) => names.every((name) => memberOf(actual, name) !== undefined),
    }),
    "has exactly the members {names}": (names) => ({
      wording: `JSON with just the members ${names.join(", ")}`,
      holds: (actual) => isDeepStrictEqual(Object.keys(Object(jsonIn(actual))).sort(), names.toSorted()),
    }),
    "is the events {names}": (events) => ({
      wording: `the events ${events.map(show).join(", ")}`,
      holds: (actual) => isDeepStrictEqual(eventsIn(actual), events),
    }),
    "is empty": () => ({ wording: "empty", holds: (actual) => actual === "" }),
    "contains {names}": (texts) => ({
      wording: `a text with ${texts.map(show).join(" and ")}`,
      holds: (actual, app) => texts.every((text) => contains(actual, text, app)),
    }),
    "does not contain {names}": (texts) => ({
      wording: `a text without ${texts.map(show).join(" or ")}`,
      holds: (actual, app) => !texts.some((text) => contains(actual, text, app)),
    }),
  },
);
