import type { HttpResponse } from "../../protocol";

/** The lines of one header, as they were sent. */
export const headerLines = ({ headers }: Pick<HttpResponse, "headers">, name: string): string[] =>
  headers.filter(([other]) => other === name.toLowerCase()).map(([, value]) => value);

/** All the lines of one header as one text, or undefined if it is absent. Only a list means the same after that. */
export function headerValue(response: HttpResponse, name: string): string | undefined {
  const lines = headerLines(response, name);
  return lines.length > 0 ? lines.join(", ") : undefined;
}

const METHOD_LISTS = /^(allow|access-control-allow-methods)$/;
const OTHER_LISTS =
  /^(vary|cache-control|content-language|accept(-patch|-query)?|access-control-(allow|expose)-headers)$/;
const DATES = /^(last-modified|date|expires)$/;

/** A comma, or something that may hold one of its own: a quoted text, a link's target, or the start of a date. */
const COMMA_OR_HOLDER = /"(?:[^"\\]|\\.)*"|<[^<>]*>|\b(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*, *\d\d?[ -][a-z]{3}|,/gi;
const URL_START = /^(\/|[a-z][a-z\d+.-]*:\/\/)/i;
/** These are no lists, and a value may hold a bare comma. So only a comma, a space and a new start end one. */
const VALUE_STARTS = new Map([
  ["set-cookie", /^[^\s=;,]+=/],
  ["location", URL_START],
  ["content-location", URL_START],
  ["content-type", /^[\w.+-]+\//],
  ["content-disposition", /^(inline|attachment)\b/i],
  ["etag", /^(W\/)?"/],
  ["refresh", /^\d+ *(;|$)/],
]);

/** The whole values that a text names. A header that is not known here counts as a list, as it does for a proxy. */
function valuesIn(name: string, text: string): string[] {
  const start = VALUE_STARTS.get(name);
  const isEnd = (after: string): boolean => !start || (after.startsWith(" ") && start.test(after.trimStart()));
  const ends = [...text.matchAll(COMMA_OR_HOLDER)]
    .filter(({ 0: found, index }) => found === "," && isEnd(text.slice(index + 1)))
    .map(({ index }) => index);
  return [-1, ...ends].map((before, place) => text.slice(before + 1, ends[place]).trim());
}

/** No value spans two lines. A browser takes each line of Set-Cookie for one cookie, whatever commas it has. */
const valuesOn = (name: string, lines: string[]): string[] =>
  name === "set-cookie" ? lines : lines.flatMap((line) => valuesIn(name, line));

/** The lines that a scenario means by one text: itself, or a line for each cookie. */
export const linesMeantBy = (header: string, text: string): string[] =>
  header.toLowerCase() === "set-cookie" ? valuesIn("set-cookie", text) : [text];

/** A cookie's attributes count in any order and letter case, and Expires not at all beside Max-Age (RFC 6265, 5.3). */
export function cookieMeaning(line: string): string {
  const [pair, ...spelt] = line.split(";").map((part) => part.trim());
  const attributes = spelt.map((part) => part.replace(/^samesite=.*|^[^=]*/i, (name) => name.toLowerCase()));
  const hasMaxAge = attributes.some((part) => part.startsWith("max-age="));
  return [pair, ...attributes.filter((part) => !hasMaxAge || !part.startsWith("expires=")).sort()].join("; ");
}

/** The members of a list header. Methods are case-sensitive; the members of the other lists are not. */
export function members(header: string, lines: string[]): string[] {
  const name = header.toLowerCase();
  const values = valuesOn(name, lines).filter(Boolean);
  if (name === "set-cookie") return values.map((value) => cookieMeaning(value).toLowerCase());
  return METHOD_LISTS.test(name) ? values : values.map((value) => value.toLowerCase());
}

function sameValue(name: string, expected: string, actual: string, requestUrl: URL): boolean {
  const meaning = (value: string): unknown => {
    if (DATES.test(name)) return Number.isNaN(Date.parse(value)) ? value : Date.parse(value);
    if (name === "set-cookie") return cookieMeaning(value);
    if (name === "location") return URL.canParse(value, requestUrl.href) ? new URL(value, requestUrl).href : value;
    if (name !== "content-type") return value;
    // A scenario that names no parameter does not care about the charset.
    const types = valuesIn(name, value).map((type) => (expected.includes(";") ? type : type.replace(/;.*/, "")));
    return types.join().replaceAll(" ", "").toLowerCase();
  };
  return meaning(expected) === meaning(actual);
}

/** Whether two sets of a header's lines mean the same. `requestUrl` is what a relative Location is relative to. */
export function sameMeaning(header: string, expected: string[], actual: string[], requestUrl: URL): boolean {
  const name = header.toLowerCase();
  if (expected.length === 0 || actual.length === 0) return expected.length === actual.length;
  if (METHOD_LISTS.test(name) || OTHER_LISTS.test(name)) {
    const asSet = (lines: string[]): string => [...new Set(members(name, lines))].sort().join("\n");
    return asSet(expected) === asSet(actual);
  }
  const [wanted, got] =
    expected.length === 1 && actual.length === 1
      ? [expected, actual]
      : [valuesOn(name, expected), valuesOn(name, actual)];
  return (
    wanted.length === got.length && wanted.every((value, place) => sameValue(name, value, got[place] ?? "", requestUrl))
  );
}
