import { cookieNameOf } from "../../answers/headers";
import { FORWARDED_PREFIX } from "../../probes/dispatch/filters";
import type { Explanation, Sighting } from "../explanation";
import { membersOf } from "./answers";
import { goes, isOf, isOfHeader } from "./sightings";

/** The filter fails on a port that is no number, so it is there if that changes the answer. */
const hadForwardedFilter = ({ old, beside }: Sighting): boolean =>
  beside("malformed-forwarded-port").some((pair) => pair.old.status !== old.status);

function isOfLocaleCookie(seen: Sighting): boolean {
  const { change, beside } = seen;
  if (change.of !== "header" || change.name !== "set-cookie" || !change.old) return false;
  const name = cookieNameOf(change.old);
  const isSetAnyway = beside("unmapped").some(({ old }) => old.headers["set-cookie"]?.includes(`${name}=`));
  const isOfLocale = name.endsWith("CookieLocaleResolver.LOCALE") || (isOf(seen, "locale-switch") && !isSetAnyway);
  return isOfLocale && !/samesite/i.test(change.old) && /; SameSite=Lax/.test(change.new ?? "");
}

export const FILTERS_IN_UPGRADES: Explanation[] = [
  {
    title: "The cookie that keeps the locale now has `SameSite=Lax`.",
    rules: ["LOC-5.3"],
    note: ["3.0", "LOC-5"],
    fits: isOfLocaleCookie,
  },
  {
    title: "A forwarded port that is no number gives 400, where it gave 500.",
    rules: ["WRAP-4.11"],
    note: ["3.1", "WRAP-4"],
    fits: (seen) => isOf(seen, "malformed-forwarded-port") && goes(seen, 500, 400),
  },
  {
    title: "Behind a forwarded prefix, the `path` of an error's answer is now the outer one.",
    rules: ["BOOT-11.3", "BOOT-11.4"],
    note: ["3.2", "BOOT-11.3"],
    fits: (seen) =>
      isOf(seen, "forwarded-prefix") &&
      seen.change.of === "member" &&
      seen.change.path === "path" &&
      seen.change.old !== undefined &&
      membersOf(seen.new).path === FORWARDED_PREFIX + seen.probe.request.target &&
      hadForwardedFilter(seen),
  },
  {
    title: "The redirect that takes a trailing slash away now keeps the query.",
    rules: ["WRAP-6.6", "WRAP-6.7"],
    note: ["4.0", "WRAP-6"],
    fits: (seen) =>
      isOf(seen, "slash-before-query", "trailing-slash") &&
      isOfHeader(seen, "location") &&
      seen.new.headers.location === `${seen.old.headers.location}?${seen.probe.request.target.split("?")[1]}`,
  },
];
