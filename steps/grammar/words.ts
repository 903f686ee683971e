import type { Route } from "../draft";
import { ScenarioError } from "../failures";
import { listOf, oneOf, parameter, QUOTED } from "./parameters";

declare module "./values" {
  interface ParameterValues {
    method: string;
    path: string;
    header: string;
    names: string[];
    methods: string[];
    paths: string[];
    time: number;
    entries: Record<string, string>;
    route: Route;
    client: string;
  }
}

const UNKNOWN_TIME = -1;

const METHOD = "[A-Z][A-Z-]+";
// A path never ends in a comma or a colon: those belong to the sentence.
const PATH = String.raw`\/(?:\S*[^\s,:])?`;
const AND = ", | and ";

const verbatim = (text: string): string => text;
const quoted = { pattern: QUOTED, parse: (text: string) => text.slice(1, -1).replace(/\\(["'])/g, "$1") };

parameter({ name: "method", summary: "An HTTP method: `GET`.", pattern: METHOD, parse: verbatim });
parameter({
  name: "path",
  summary: "A path in the application, sent as written: `/orders?page=2`.",
  pattern: PATH,
  parse: verbatim,
});
parameter({ name: "header", summary: "A header's name: `If-Match`.", pattern: "[A-Z][A-Za-z-]*", parse: verbatim });
listOf("names", 'One or more quoted texts: `"log", "auth" and "audit"`.', quoted, AND);
listOf("methods", "One or more HTTP methods: `GET and PUT`.", { pattern: METHOD, parse: verbatim }, AND);
listOf("paths", "One or more path patterns: `/orders and /orders/{id}`.", { pattern: PATH, parse: verbatim }, " and ");

parameter({
  name: "time",
  summary:
    'A quoted date, with or without milliseconds: `"Fri, 01 Mar 2024 10:00:00.900 GMT"`. Or else `an unknown time`.',
  pattern: `(?:${QUOTED}|an unknown time)`,
  parse(text) {
    if (text === "an unknown time") return UNKNOWN_TIME;
    const time = Date.parse(quoted.parse(text));
    if (Number.isNaN(time)) throw new ScenarioError(`${text} is not a date. Write "Fri, 01 Mar 2024 10:00:00 GMT".`);
    return time;
  },
});

parameter({
  name: "entries",
  summary: 'Quoted names and values: `"id=7, state=open"`.',
  pattern: QUOTED,
  parse: (text) =>
    Object.fromEntries(
      quoted
        .parse(text)
        .split(", ")
        .filter(Boolean)
        .map((entry) => [entry.replace(/=.*/s, ""), entry.replace(/^[^=]*=?/, "")]),
    ),
});

export const route = oneOf("route", "What a handler is mapped to. With no method, it takes any.", {
  "{methods} {paths}": (methods, paths) => ({ methods, paths }),
  "{paths}": (paths) => ({ paths }),
});

oneOf("client", "Who sends a request. Each client keeps its own cookies.", {
  "the client": () => "",
  "the client {string}": (name) => name,
});
