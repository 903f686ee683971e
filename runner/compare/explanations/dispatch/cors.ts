import type { Answer } from "../../../../reporters/comparison/model";
import { FOREIGN_ORIGIN } from "../../probes/dispatch/cors";
import type { Explanation, Pair, Sighting } from "../explanation";
import { grantsOrigin, isCorsRefusal, isFile, listIn, succeeds, VARY_OF_CORS, variesByOrigin } from "./answers";
import { isPort } from "./platforms";
import { isAsUnmapped, isOf, isOfHeader, isOfStatus, isStillMapped, type Side } from "./sightings";

export const isOfCorsHeader = (seen: Sighting): boolean =>
  isOfHeader(seen, "vary") || (seen.change.of === "header" && seen.change.name.startsWith("access-control-"));

const showsCors = (answer: Answer): boolean => grantsOrigin(answer) || isCorsRefusal(answer);

const crossOriginOnes = ({ probe, beside }: Sighting): Pair[] =>
  beside(probe.route === undefined ? "unmapped-cross-origin" : "cross-origin");

/** Whether a side has CORS configuration for the route. A refused preflight does not tell, as it may have none. */
const hasCors = (seen: Sighting, side: Side): boolean =>
  crossOriginOnes(seen).some((pair) => showsCors(pair[side])) ||
  seen.beside("preflight").some((pair) => grantsOrigin(pair[side]));

/** WebFlux, and a proxy with pages of its own, send no telling text. No login refused it if OLD lets OPTIONS and the origin in. */
const wasRefusedAsPreflight = (seen: Sighting): boolean =>
  isCorsRefusal(seen.old) ||
  (seen.old.status === 403 &&
    seen.beside("options").some((pair) => succeeds(pair.old)) &&
    crossOriginOnes(seen).every((pair) => pair.old.status !== 403));

const wasRefusedForLackOfCors = (seen: Sighting): boolean =>
  isOf(seen, "preflight", "unmapped-preflight") &&
  isOfStatus(seen) &&
  wasRefusedAsPreflight(seen) &&
  !hasCors(seen, "old") &&
  !grantsOrigin(seen.new);

/** OLD looked at the origin too, and a foreign one that is well formed still gets through. */
const isRefusedForItsForm = (seen: Sighting): boolean =>
  isOfStatus(seen) &&
  variesByOrigin(seen.old) &&
  isCorsRefusal(seen.new) &&
  crossOriginOnes(seen).some(
    (pair) => pair.probe.request.headers.origin === FOREIGN_ORIGIN && !isCorsRefusal(pair.new),
  );

/** In Boot, a path that no route has is a missing static file. */
function isFileThatStopsVarying(seen: Sighting): boolean {
  if (!isOfHeader(seen, "vary") || !variesByOrigin(seen.old)) return false;
  const rest = listIn(seen.old.headers.vary).filter((name) => !VARY_OF_CORS.includes(name));
  if (`${rest.sort()}` !== `${listIn(seen.new.headers.vary).sort()}`) return false;
  if (seen.beside("unmapped-cross-origin").some((pair) => showsCors(pair.old))) return false;
  if (seen.old.status >= 400 && (seen.probe.route === undefined || isAsUnmapped(seen, "old"))) return true;
  // Another spelling of a route's path may lead to a file, and a file's 304 does not look like one.
  const isOfFile = [seen.old, seen.plain?.old].some((answer) => answer && isFile(answer) && variesByOrigin(answer));
  return isOfFile && !hasCors(seen, "old");
}

export const CORS_IN_UPGRADES: Explanation[] = [
  {
    title:
      "A preflight is now decided before the interceptors: one that they refuse has its CORS headers, and one from a foreign origin gets 403.",
    rules: ["CORS-7.3", "CORS-7.4", "CORS-7.5"],
    note: ["3.2", "CORS-7"],
    fits: (seen) =>
      isOf(seen, "preflight") &&
      seen.old.status >= 300 &&
      !variesByOrigin(seen.old) &&
      hasCors(seen, "old") &&
      (isOfStatus(seen) ? isCorsRefusal(seen.new) : isOfCorsHeader(seen) && grantsOrigin(seen.new)),
  },
  {
    title: "An `Origin` with a stray bracket now gets 403, even where other origins get through.",
    rules: ["CORS-10.2[bracket]"],
    note: ["3.2", "CORS-10.2[bracket]"],
    fits: (seen) => isOf(seen, "bracket-origin") && isRefusedForItsForm(seen),
  },
  {
    title: "An `Origin` that is no URI now gets 403, even where other origins get through.",
    rules: ["CORS-10.1[malformed]", "CORS-10.2[host]"],
    note: ["3.4", "CORS-10.1"],
    fits: (seen) => isOf(seen, "malformed-origin") && isRefusedForItsForm(seen),
  },
  {
    title: "A preflight for a path with no CORS configuration gets 200 and no CORS headers, where it got 403.",
    rules: ["CORS-4.1", "CORS-4.5"],
    note: ["4.0", "CORS-4"],
    fits: (seen) => seen.new.status === 200 && wasRefusedForLackOfCors(seen),
  },
  {
    title: "The answer for a static file, found or missing, no longer has `Vary: Origin`.",
    rules: ["RES-2.5", "RES-2.6"],
    note: ["4.0", "RES-2"],
    fits: isFileThatStopsVarying,
  },
];

/** NEW still grants some origin, so CORS was not switched off. */
const isNoLongerRefused = (seen: Sighting, witness: string): boolean =>
  isOfStatus(seen) &&
  isCorsRefusal(seen.old) &&
  !grantsOrigin(seen.new) &&
  seen.beside(witness).some((pair) => grantsOrigin(pair.old) && grantsOrigin(pair.new));

export const CORS_IN_PORTS: Explanation[] = [
  {
    title: "A request from an origin that is not allowed now reaches its handler, where Spring gives 403.",
    rules: ["CORS-6.3[origin]"],
    fits: (seen) =>
      isOf(seen, "cross-origin", "bracket-origin", "malformed-origin") &&
      isNoLongerRefused(seen, "cross-origin") &&
      seen.new.status === seen.plain?.new.status,
  },
  {
    title: "A preflight from an origin that is not allowed gets a 2xx that grants nothing, where Spring gives 403.",
    rules: ["CORS-3.2[origin]"],
    fits: (seen) => isOf(seen, "preflight") && isNoLongerRefused(seen, "preflight") && succeeds(seen.new),
  },
  {
    title: "A preflight for a path with no CORS configuration is not refused with 403. Spring before 7.0 refuses it.",
    rules: ["CORS-4.1"],
    fits: (seen) => wasRefusedForLackOfCors(seen) && (succeeds(seen.new) || isStillMapped(seen)) && isPort(seen),
  },
  {
    title: "The answer for a static file, found or missing, has no `Vary: Origin`. Spring before 7.0 sends that.",
    rules: ["RES-2.5"],
    fits: (seen) => isFileThatStopsVarying(seen) && isPort(seen),
  },
];
