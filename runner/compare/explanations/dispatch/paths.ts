import { mediaTypeOf } from "../../answers/headers";
import { isSafe } from "../../probes/probe";
import type { Explanation, Sighting } from "../explanation";
import { areAlike, isFile, isTomcatPage, listIn, succeeds } from "./answers";
import { hasRelease, isPortEitherWay } from "./platforms";
import { isAsPlain, isAsUnmapped, isOf, isOfStatus, isStillMapped, type Side, stays } from "./sightings";

/** Whether a side answers another spelling of the path as it does the path itself. */
function reachesRoute(seen: Sighting, side: Side): boolean {
  const { probe, plain, beside } = seen;
  if (probe.request.method === "OPTIONS") return beside("options").some((pair) => areAlike(seen[side], pair[side]));
  // A second write may find that its thing is gone, or is there already.
  if (!isSafe(probe.request))
    return !!plain && !isAsUnmapped(seen, side) && [plain[side].status, 404, 409].includes(seen[side].status);
  return probe.request.method === plain?.probe.request.method && isAsPlain(seen, side);
}

/** A spelling that one side takes for the route's path, and the other for a path that no route has. */
const isFoundOnlyBy = (seen: Sighting, finding: Side, missing: Side): boolean =>
  reachesRoute(seen, finding) &&
  !isAsUnmapped(seen, finding) &&
  isAsUnmapped(seen, missing) &&
  !reachesRoute(seen, missing) &&
  !isAsPlain(seen, missing);

const isRefusedByContainer = (seen: Sighting, side: Side): boolean =>
  seen[side].status === 400 && seen.beside("broken-path-escape").some((pair) => areAlike(seen[side], pair[side]));

/** Boot 3 has a setting that keeps the old way, and Boot 4 has none. So this may come with any step. */
export const TRAILING_SLASH: Explanation = {
  title: "A path with a trailing slash no longer reaches its route, and is answered like one that no route has.",
  rules: ["PATH-7.1", "PATH-7.2"],
  note: ["3.0", "PATH-7.1"],
  fits: (seen) => isOf(seen, "trailing-slash") && isFoundOnlyBy(seen, "old", "new") && !isPortEitherWay(seen),
};

/** Where a route such as `/{name}/**` fits the path too, that one answers in place of a 404. */
function goesToWiderRoute(seen: Sighting): boolean {
  const [own] = seen.probe.request.method === "OPTIONS" ? seen.beside("options") : [seen.plain];
  if (!seen.probe.facts?.fitsWiderRoute || !own || own.old.status !== own.new.status) return false;
  const isAsOwn = (side: Side): boolean =>
    areAlike(seen[side], own[side]) &&
    `${listIn(seen[side].headers.allow).sort()}` === `${listIn(own[side].headers.allow).sort()}`;
  return isAsOwn("old") && !isAsOwn("new");
}

export const PATHS_IN_UPGRADES: Explanation[] = [
  {
    title: "A path with a trailing slash no longer reaches its route, and is left to a route that ends in a wildcard.",
    rules: ["PATH-7.1", "PATH-7.2"],
    note: ["3.0", "PATH-7.1"],
    fits: (seen) => isOf(seen, "trailing-slash") && goesToWiderRoute(seen),
  },
  {
    title: "A path whose escapes are no UTF-8 is now refused by Tomcat with 400, before the application sees it.",
    rules: ["PATH-10.3[latin-1]", "PATH-10.3[no-utf-8]"],
    note: ["3.0", "PATH-10"],
    fits: (seen) =>
      isOf(seen, "latin-1-path-escape") &&
      stays(seen.beside("broken-path-escape")[0], 400) &&
      isRefusedByContainer(seen, "new") &&
      !isRefusedByContainer(seen, "old"),
  },
  {
    title: "`GET //` no longer gets the welcome page.",
    rules: ["BOOT-8.12", "BOOT-8.13"],
    note: ["3.0", "BOOT-8"],
    fits: (seen) =>
      isOf(seen, "doubled-root") &&
      isOfStatus(seen) &&
      succeeds(seen.old) &&
      mediaTypeOf(seen.old) === "text/html" &&
      (seen.new.status === 404 || isAsUnmapped(seen, "new")) &&
      stays(seen.beside("welcome-page")[0], 200),
  },
  {
    title: "A path with a doubled slash no longer reaches its route, as parsed patterns have replaced Ant patterns.",
    rules: ["PATH-1.4", "PATH-1.5"],
    note: ["spring-6.2", "PATH-1"],
    fits: (seen) => isOf(seen, "doubled-slash") && isStillMapped(seen) && isFoundOnlyBy(seen, "old", "new"),
  },
];

const nowFound = (kind: string, title: string, rule: string): Explanation => ({
  title: `${title} now reaches the route, where Spring takes it for another path.`,
  rules: [rule],
  fits: (seen) => isOf(seen, kind) && isOfStatus(seen) && isFoundOnlyBy(seen, "new", "old"),
});

const letThrough = (kind: string, what: string, rule: string): Explanation => ({
  title: `A path with ${what} is no longer refused with 400.`,
  rules: [rule],
  fits: (seen) => isOf(seen, kind) && isOfStatus(seen) && seen.old.status === 400 && isTomcatPage(seen.old),
});

export const PATHS_IN_PORTS: Explanation[] = [
  nowFound("trailing-slash", "A path with a trailing slash", "PATH-7.1"),
  nowFound("doubled-slash", "A path with a doubled slash", "PATH-1.4"),
  nowFound("capital-letter", "A path in another letter case", "PATH-1.1[letter-case]"),
  {
    title: "A path with a trailing slash no longer reaches its route, where Spring 5.3 lets it.",
    rules: ["PATH-7.2"],
    // A static file is found with a trailing slash in every release.
    fits: (seen) =>
      isOf(seen, "trailing-slash") &&
      isOfStatus(seen) &&
      !isFile(seen.old) &&
      hasRelease(seen, "old", "3.0") !== true &&
      isFoundOnlyBy(seen, "old", "new"),
  },
  {
    title: "What follows a semicolon in a path now counts as part of it, where Spring sets it aside.",
    rules: ["PATH-6.1"],
    fits: (seen) =>
      isOf(seen, "semicolon") &&
      isStillMapped(seen) &&
      isAsPlain(seen, "old") &&
      [400, 404].includes(seen.new.status) &&
      isOfStatus(seen),
  },
  letThrough("broken-path-escape", "a malformed escape", "PATH-5.4[malformed]"),
  letThrough("escaped-slash", "an escaped slash", "PATH-5.4[slash]"),
  letThrough("latin-1-path-escape", "an escape that is no UTF-8", "PATH-10.3[no-utf-8]"),
];
