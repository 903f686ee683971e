import { cookieNameOf, mediaTypeOf } from "../../answers/headers";
import type { Explanation, Sighting } from "../explanation";
import { hasRelease } from "./platforms";
import { loses } from "./sightings";

/** Lists that the framework makes up by itself, and Vary, which it still merges. */
const NOT_AN_ENTITYS = /^(vary|allow|accept|access-control-)/;
const SESSION_COOKIE = "JSESSIONID";

/** A team may as well shorten a header by hand, so this asks for proof of the step. */
function keepsOnlyLastValue(seen: Sighting): boolean {
  const { change } = seen;
  if (change.of !== "header" || NOT_AN_ENTITYS.test(change.name) || !change.new) return false;
  return (
    !!change.old?.endsWith(`, ${change.new}`) &&
    hasRelease(seen, "old", "4.0") === false &&
    hasRelease(seen, "new", "4.0") === true
  );
}

function losesSessionToOtherCookie(seen: Sighting): boolean {
  const { change, old, new: newer } = seen;
  if (change.of !== "header" || !loses(seen, "set-cookie")) return false;
  const [before = [], after = []] = [old, newer].map(({ headers }) =>
    headers["set-cookie"]?.split("\n").map(cookieNameOf),
  );
  return (
    cookieNameOf(change.old ?? "") === SESSION_COOKIE &&
    after.length > 0 &&
    after.every((name) => before.includes(name))
  );
}

const isOfEvents = ({ change, old }: Sighting): boolean =>
  change.of === "text" && mediaTypeOf(old) === "text/event-stream";
const withoutSpaces = (events: string): string => events.replace(/^(data|id|event|retry): /gm, "$1:");
const withDataFields = (events: string): string => events.replace(/^(?!(data|id|event|retry)?:|$)/gm, "data:");

export const RESPONSES_IN_UPGRADES: Explanation[] = [
  {
    title: "Each line of a server-sent event's text now has a `data` field.",
    rules: ["STREAM-3.4"],
    note: ["3.2", "STREAM-3.4"],
    fits: (seen) =>
      isOfEvents(seen) &&
      withDataFields(seen.old.body) !== seen.old.body &&
      withoutSpaces(withDataFields(seen.old.body)) === withoutSpaces(seen.new.body),
  },
  {
    title: "An entity's `Set-Cookie` now replaces the session's cookie.",
    rules: ["RET-8.1"],
    note: ["4.0", "RET-8.1"],
    fits: losesSessionToOtherCookie,
  },
  {
    title: "An entity's header now replaces one that the response already had, where it was added.",
    rules: ["RET-8.2[added]", "RET-8.2[replaced]"],
    note: ["4.0", "RET-8.1"],
    fits: keepsOnlyLastValue,
  },
  {
    title: "A space now follows `data:` in a server-sent event.",
    rules: ["STREAM-3.5", "STREAM-3.6"],
    note: ["4.2", "STREAM-3.5"],
    fits: (seen) => isOfEvents(seen) && withoutSpaces(seen.new.body) === seen.old.body,
  },
];
