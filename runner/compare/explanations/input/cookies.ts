import { isOf } from "../dispatch/sightings";
import type { Explanation, Sighting } from "../explanation";
import { answersLike, factOf, holds, isRefused, namesake, textAt, withIt } from "./evidence";

/** NEW's answer shows the quotes, or refuses the number or the like as it does any malformed one. */
function showsQuotes(sighting: Sighting): boolean {
  if (sighting.change.of === "status")
    return (
      isRefused(sighting.new) &&
      holds(withIt(sighting), sighting.new) &&
      answersLike(sighting, "new", namesake(sighting, "malformed-parameter"))
    );
  const quoted = `"${factOf(sighting, "value")}"`;
  const [old, newer] = [textAt(sighting, "old"), textAt(sighting, "new").replaceAll("&quot;", '"')];
  return newer.split(quoted).length > old.split(quoted).length;
}

export const COOKIES: Explanation[] = [
  {
    title: "The quotes around a cookie's value are part of it, where they were dropped.",
    rules: ["ARG-20.1[quoted]", "ARG-20.1[unquoted]"],
    note: ["4.0", "ARG-20"],
    fits: (sighting) =>
      isOf(sighting, "quoted-cookie") && answersLike(sighting, "old", withIt(sighting)) && showsQuotes(sighting),
  },
];
