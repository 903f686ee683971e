import type { Answer } from "../../../reporters/comparison/model";
import { cookieMeaning, sameMeaning } from "../../../steps/http/header-meaning";
import { OWN_ORIGIN } from "../asking/answer";
import { isJsonType } from "../probes/plain";
import type { Change } from "./change";
import { type Spot, spotOfStretch } from "./spot";
import { AS_A_URL, stretchesBetween } from "./words";

/** These belong to the connection or the moment, and not to the answer. */
const OF_THE_TRANSPORT = new Set(["date", "connection", "keep-alive", "transfer-encoding", "content-length"]);
/** In these a generated word stands among others that matter. */
const OF_SEVERAL_WORDS = /^(location|content-location|link|refresh|content-disposition|set-cookie)$/;
const SOME_ORIGIN = new URL("http://service.invalid");

export const headerOf = ({ headers }: Answer, name: string): string | undefined =>
  Object.hasOwn(headers, name) ? headers[name] : undefined;

export const mediaTypeOf = (answer: Answer): string =>
  (headerOf(answer, "content-type") ?? "").replace(/;.*/s, "").trim().toLowerCase();

/** A value without what never changes its meaning. */
function essenceOf(name: string, value: string): string {
  if (name === "set-cookie") return cookieMeaning(value);
  if (name !== "content-type") return value.replaceAll(`${OWN_ORIGIN}/`, "/");
  const [type = "", ...parameters] = value.toLowerCase().replace(/["\s]/g, "").split(";");
  const matters = (parameter: string): boolean =>
    !parameter.startsWith("boundary=") && !(parameter === "charset=utf-8" && isJsonType(type));
  // The last semicolon has `sameMeaning` mind the parameters.
  return `${[type, ...parameters.filter(matters).sort()].join(";")};`;
}

function spotsOfHeader(name: string, old: string | undefined, newer: string | undefined, place = name): Spot[] {
  if (old === newer) return [];
  const change: Change = { of: "header", name, old, new: newer };
  if (old === undefined || newer === undefined) return [{ change, key: `presence of header ${place}` }];
  const values: [string, string] = [essenceOf(name, old), essenceOf(name, newer)];
  if (sameMeaning(name, [values[0]], [values[1]], SOME_ORIGIN)) return [];
  if (!OF_SEVERAL_WORDS.test(name)) return [{ change, key: `value of header ${place}`, values }];
  return stretchesBetween(...values, AS_A_URL).map((stretch) => spotOfStretch(change, `header ${place}`, stretch));
}

export const cookieNameOf = (line: string): string => line.replace(/[=;].*/s, "").trim();

function cookieSpots(old: Answer, newer: Answer): Spot[] {
  const [oldCookies, newCookies] = [old, newer].map(
    (answer) => new Map((headerOf(answer, "set-cookie")?.split("\n") ?? []).map((line) => [cookieNameOf(line), line])),
  ) as [Map<string, string>, Map<string, string>];
  return [...new Set([...oldCookies.keys(), ...newCookies.keys()])].flatMap((cookie) =>
    spotsOfHeader("set-cookie", oldCookies.get(cookie), newCookies.get(cookie), `set-cookie ${cookie}`),
  );
}

export function headerSpots(old: Answer, newer: Answer, method: string): Spot[] {
  const spots: Spot[] = [];
  for (const name of Object.keys({ ...old.headers, ...newer.headers })) {
    const [before, after] = [headerOf(old, name), headerOf(newer, name)];
    if (before === after) continue;
    // HEAD has no body to compare, and a length of 0 tells a client that GET has none either.
    const tellsOfTheBody = name === "content-length" && method === "HEAD" && (before === "0" || after === "0");
    if (name === "set-cookie") spots.push(...cookieSpots(old, newer));
    else if (tellsOfTheBody || !OF_THE_TRANSPORT.has(name)) spots.push(...spotsOfHeader(name, before, after));
  }
  return spots;
}
