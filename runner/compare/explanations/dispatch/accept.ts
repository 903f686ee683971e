import { cookieNameOf, headerOf, mediaTypeOf } from "../../answers/headers";
import { RANGE_OF_HIGHER_QUALITY, RANGE_OF_OTHER_FAMILY, UNHEARD_OF } from "../../probes/dispatch/accept";
import type { Explanation, Pair, Sighting } from "../explanation";
import { areAlike, succeeds } from "./answers";
import {
  gains,
  goes,
  isAsPlain,
  isOf,
  isOfHeader,
  isOfKind,
  isOfStatus,
  loses,
  plainSucceeds,
  stays,
} from "./sightings";

const UNACCEPTABLE = ["wrong-accept", "malformed-accept", "long-accept", "repeated-parameter-accept"];

/** That is a 406, unless an exception handler or Spring Security makes something else of it. */
const isNowMalformed = (seen: Sighting): boolean =>
  (isOfStatus(seen) || isOfKind(seen)) &&
  seen.old.status === seen.plain?.old.status &&
  !isAsPlain(seen, "new") &&
  seen.new.status >= 400 &&
  seen.beside("malformed-accept").some((pair) => areAlike(seen.new, pair.new) && !areAlike(seen.old, pair.old));

const keepsItsType = (pair: Pair): boolean => mediaTypeOf(pair.old) === mediaTypeOf(pair.new);

/** The route still has the same types to choose from. */
const isRankedAnew = (seen: Sighting, accept: string): boolean =>
  seen.probe.request.headers.accept === accept && isOfKind(seen) && seen.beside("browser-accept").some(keepsItsType);

/** OLD wrote its text under whatever type was asked for, and NEW has one type for all. */
const keepsHandlersType = ({ plain, beside }: Sighting): boolean =>
  beside("wrong-accept").some(
    (pair) => succeeds(pair.new) && mediaTypeOf(pair.old) === UNHEARD_OF && areAlike(pair.new, plain?.new),
  );

/** A header of the route's usual answer, which now goes out with an error too. */
function showsEntitysHeader(seen: Sighting): boolean {
  const { change, plain } = seen;
  if (change.of !== "header" || change.new === undefined || !plain) return false;
  const start = change.name === "set-cookie" ? `${cookieNameOf(change.new)}=` : "";
  const isUsual = [plain.old, plain.new].every((answer) => headerOf(answer, change.name)?.includes(start));
  return (
    isOf(seen, ...UNACCEPTABLE) && seen.old.status >= 400 && gains(seen, change.name) && isUsual && plainSucceeds(seen)
  );
}

export const ACCEPT_IN_UPGRADES: Explanation[] = [
  {
    title: "A 406 now lists in `Accept` the types that would have done.",
    rules: ["MAP-11.7", "MAP-11.8", "RET-3.20"],
    note: ["3.0", "MAP-11"],
    fits: (seen) => stays(seen, 406) && gains(seen, "accept"),
  },
  {
    title:
      "In `Accept`, a range of higher quality now goes before a concrete type, so such a client no longer gets HTML.",
    rules: ["MAP-8.4", "MAP-8.5"],
    note: ["3.0", "MAP-8"],
    fits: (seen) =>
      isRankedAnew(seen, RANGE_OF_HIGHER_QUALITY) && mediaTypeOf(seen.old) === "text/html" && isAsPlain(seen, "new"),
  },
  {
    title: "In `Accept`, a concrete type now goes before a range of another family.",
    rules: ["RET-3.11", "RET-3.12"],
    note: ["3.0", "MAP-8"],
    fits: (seen) => isRankedAnew(seen, RANGE_OF_OTHER_FAMILY) && mediaTypeOf(seen.new) === "image/png",
  },
  {
    title: "An `Accept` of over 50 types is now refused as a malformed one is.",
    rules: ["MAP-19.4"],
    note: ["3.1", "MAP-19"],
    // A filter that reads Accept by itself may fail on the malformed one, which then is no witness.
    fits: (seen) =>
      isOf(seen, "long-accept") && (isNowMalformed(seen) || (goes(seen, 200, 406) && stays(seen.plain, 200))),
  },
  {
    title: "A `Content-Type` that the handler sets as a header is now kept, where the type went by `Accept`.",
    rules: ["RET-3.6"],
    note: ["3.4", "RET-3.6"],
    fits: (seen) =>
      succeeds(seen.new) &&
      (seen.change.of === "kind" || isOfHeader(seen, "content-type") || seen.old.status === 406) &&
      keepsHandlersType(seen),
  },
  {
    title: "An `Accept` of many ranges no longer gives 500.",
    rules: ["RET-3.18"],
    note: ["3.5", "RET-3.18"],
    fits: (seen) =>
      isOf(seen, "many-ranges-accept") && seen.old.status === 500 && succeeds(seen.new) && plainSucceeds(seen),
  },
  {
    title: "An entity's headers now go out even if the client accepts no type for its body.",
    rules: ["RET-8.4"],
    note: ["4.0", "RET-8.4"],
    fits: showsEntitysHeader,
  },
  {
    title: "An `Accept` whose type has a parameter twice is now refused as malformed.",
    rules: ["MAP-19.2[last-agrees]", "MAP-19.1[repeated-refused]"],
    note: ["4.2", "MAP-19"],
    fits: (seen) => isOf(seen, "repeated-parameter-accept") && isNowMalformed(seen),
  },
];

const isNowServed = (seen: Sighting): boolean => seen.old.status === 406 && plainSucceeds(seen) && succeeds(seen.new);

export const ACCEPT_IN_PORTS: Explanation[] = [
  {
    title: "A client that accepts none of the route's types is served all the same, where Spring gives 406.",
    rules: ["MAP-11.5[other]", "RET-3.5[other-type]"],
    fits: (seen) => isOf(seen, "wrong-accept", "ranked-accept") && isNowServed(seen) && isAsPlain(seen, "new"),
  },
  {
    title: "A malformed `Accept` is let through, where Spring gives 406.",
    rules: ["MAP-11.5[malformed]", "RET-3.5[malformed]"],
    fits: (seen) => isOf(seen, "malformed-accept") && isNowServed(seen),
  },
  {
    title: "An `Accept` of over 50 types no longer gives 406.",
    rules: ["MAP-19.4[too-many]"],
    fits: (seen) => isOf(seen, "long-accept") && (isNowServed(seen) || (goes(seen, 406, 500) && plainSucceeds(seen))),
  },
  {
    title: "A 406 no longer lists in `Accept` the types that would have done.",
    rules: ["MAP-11.7", "RET-3.20"],
    fits: (seen) => stays(seen, 406) && loses(seen, "accept"),
  },
  {
    title: "An entity's headers go out with a 406, where Spring before 7.0 holds them back.",
    rules: ["RET-8.4[held-back]"],
    fits: (seen) => stays(seen, 406) && showsEntitysHeader(seen),
  },
];
