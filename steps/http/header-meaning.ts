import type { HttpResponse } from "../../protocol";

/** All the lines of one header as one value, or undefined if it is absent. */
export function headerValue({ headers }: HttpResponse, name: string): string | undefined {
  const values = headers.filter(([other]) => other === name.toLowerCase()).map(([, value]) => value);
  return values.length > 0 ? values.join(", ") : undefined;
}

const METHOD_LISTS = /^(allow|access-control-allow-methods)$/;
const OTHER_LISTS =
  /^(vary|cache-control|content-language|accept(-patch|-query)?|access-control-(allow|expose)-headers)$/;
const DATES = /^(last-modified|date|expires)$/;

/** The members of a list header. Methods are case-sensitive; the members of the other lists are not. */
export function members(name: string, value: string): string[] {
  const text = METHOD_LISTS.test(name.toLowerCase()) ? value : value.toLowerCase();
  return text
    .split(",")
    .map((member) => member.trim())
    .filter(Boolean);
}

/** Whether two values of a header mean the same. `requestUrl` is what a relative Location is relative to. */
export function sameMeaning(header: string, expected: string, actual: string, requestUrl: URL): boolean {
  const name = header.toLowerCase();
  const meaning = (value: string): unknown => {
    if (METHOD_LISTS.test(name) || OTHER_LISTS.test(name)) return [...new Set(members(name, value))].sort().join();
    if (DATES.test(name)) return Number.isNaN(Date.parse(value)) ? value : Date.parse(value);
    if (name === "location") return URL.canParse(value, requestUrl.href) ? new URL(value, requestUrl).href : value;
    if (name !== "content-type") return value;
    // A scenario that names no parameter does not care about the charset.
    return (expected.includes(";") ? value : value.replace(/;.*/, "")).replaceAll(" ", "").toLowerCase();
  };
  return meaning(expected) === meaning(actual);
}
