import { unescape as decoded } from "node:querystring";
import { groupBy } from "../../../reporters";
import { fill } from "./patterns";

/** A path with more readings than this is off limits, as not all of them were looked at. */
const MAX_READINGS = 300;

/** Such a path has one reading, and most probes have such a path. */
const PLAIN_PATH = /^(\/[\w~-]+)+$/;

/** Upper case first, so that the letters which Java takes for an ASCII one become it. */
const folded = (text: string): string => text.normalize("NFKC").toUpperCase().toLowerCase();

/** A `..` that climbs above the service's URL stays. */
function withoutDotSegments(path: string): string {
  const kept: string[] = [];
  for (const segment of path.split("/").slice(1)) {
    if (segment === ".." && kept.length > 0 && kept.at(-1) !== "..") kept.pop();
    else if (segment !== ".") kept.push(segment);
  }
  return `/${kept.join("/")}`;
}

/** What a proxy, a container or a framework may do to a path. They may do so in any order, and more than once. */
const REWRITES: ((path: string) => string)[] = [
  (path) => folded(decoded(path)),
  (path) => path.replaceAll("\\", "/"),
  (path) => path.replace(/;[^/]*/g, ""),
  (path) => path.replace(/\/{2,}/g, "/"),
  withoutDotSegments,
  (path) => path.replace(/(?<=.)\/$/s, ""),
  // A suffix
  (path) => (path.lastIndexOf(".") > path.lastIndexOf("/") ? path.slice(0, path.lastIndexOf(".")) : path),
  // What ends a path once it is decoded
  (path) => path.replace(/[?#\0].*/s, ""),
  // Blanks around a segment
  (path) => path.replace(/[^/]+/g, (segment) => segment.trim()),
  // A broken escape or a control character, with the rest of its segment
  (path) => path.replace(/(%(?![0-7][\da-f])|[\p{Cc}\uFFFD])[^/]*/gu, ""),
  // A way out of the context path and back into it
  (path) => path.replace(/^((?:\/\.\.)*)\/\.\.(?:\/(?!\.\.(?:\/|$))[^/]*|$)/, "$1") || "/",
  (path) => path.replace(/^\/\.\.(?=\/)/, ""),
];

function readingsOf(path: string): Set<string> {
  const readings = new Set([folded(path)]);
  if (PLAIN_PATH.test(path)) return readings;
  for (const reading of readings) {
    if (readings.size > MAX_READINGS) break;
    for (const rewrite of REWRITES) readings.add(rewrite(reading));
  }
  return readings;
}

/** Only the latest `star` is ever tried again, so the time is at worst the product of the two lengths. */
function matches(
  pattern: string[],
  items: string[],
  star: string,
  fits: (part: string, item: string) => boolean,
): boolean {
  let [next, lastStar, resumeAt] = [0, -1, 0];
  for (let index = 0; index < items.length; ) {
    const part = pattern[next];
    if (part === star) [lastStar, resumeAt] = [next++, index];
    else if (part !== undefined && fits(part, items[index] ?? "")) [next, index] = [next + 1, index + 1];
    else if (lastStar >= 0) [next, index] = [lastStar + 1, ++resumeAt];
    else return false;
  }
  while (pattern[next] === star) next++;
  return next === pattern.length;
}

const fitsCharacter = (part: string, character: string): boolean => part === "?" || part === character;
const fitsSegment = (part: string, segment: string): boolean =>
  part === segment || (/[*?]/.test(part) && matches([...part], [...segment], "*", fitsCharacter));

/** A pattern's segments, with `*`, `?` and `**` as their only holes. A regex is not run: it counts as `*`. */
function globOf(pattern: string): string[] {
  const glob = fill(pattern, ({ text, regex, takesRest }) => {
    if (takesRest) return "**";
    return text === "?" || text === "*" ? text : regex === undefined ? "?*" : "*";
  });
  const path = folded(decoded(glob))
    .replaceAll("\\", "/")
    .replace(/;[^/]*/g, "");
  return withoutDotSegments(`/${path}`)
    .split("/")
    .filter((segment) => segment !== "")
    .flatMap((segment) => {
      const wide = segment.indexOf("**");
      return wide < 0 || segment === "**" ? [segment] : [`${segment.slice(0, wide)}*`, "**"];
    });
}

/** Tells whether a request's target could reach, by any spelling, a path that one of the patterns names. */
export function offLimits(patterns: string[]): (target: string) => boolean {
  const startOf = ([first = "*"]: string[]): string => (/[*?]/.test(first) ? "*" : first);
  const byStart = new Map(groupBy(patterns.map(globOf), startOf).map((globs) => [startOf(globs[0]), globs]));
  const isNamed = (path: string): boolean => {
    const segments = path.split("/").slice(1);
    const fits = (glob: string[]): boolean => matches(glob.length > 0 ? glob : [""], segments, "**", fitsSegment);
    return [segments[0] ?? "", "*"].some((start) => byStart.get(start)?.some(fits));
  };
  return (target) => {
    if (patterns.length === 0) return false;
    const path = target.replace(/^[a-z][a-z\d+.-]*:\/\/[^/?]*/i, "").replace(/\?.*/s, "");
    const readings = readingsOf(path.startsWith("/") ? path : `/${path}`);
    return readings.size > MAX_READINGS || [...readings].some(isNamed);
  };
}

/** As `offLimits`, for a user's patterns, which may or may not start with the path of the service's URL. */
export function offLimitsBelow(basePath: string, patterns: string[]): (target: string) => boolean {
  const isOff = offLimits(patterns);
  return (target) => isOff(target) || (basePath !== "" && isOff(basePath + target));
}
