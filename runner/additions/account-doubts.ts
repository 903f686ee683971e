// Which of a team's properties have no effect.
import { distance } from "fastest-levenshtein";
import type { Doubt } from "../../reporters";
import { nearest } from "../specification/nearest";
import type { Facts, KnownProperty, SetProperty } from "./account-facts";

const HAS_MEMBERS = /^java\.util\.|\[\]$|MultiValueMap/;
const OF_BOOT = /^(spring|server|management|logging)\./;
const MAX_SLIPS = 3;

/** Boot takes `maxFileSize` and `max_file_size` for `max-file-size`. An index or a key becomes a part of its own. */
export const uniform = (name: string): string =>
  name
    .toLowerCase()
    .replaceAll("[", ".")
    .replace(/[^\p{L}\p{N}.]/gu, "");

const ancestorsOf = (key: string): string[] => [...key.matchAll(/\./g)].map(({ index }) => key.slice(0, index));

const isDead = ({ deprecation }: KnownProperty): boolean => deprecation?.level === "error";

function knownByKey({ metadata }: Facts): Map<string, KnownProperty> {
  const all = metadata.flatMap(({ properties }) => properties);
  // One module may still take what another has dropped.
  return new Map([...all.filter(isDead), ...all.filter((one) => !isDead(one))].map((one) => [uniform(one.name), one]));
}

export function doubtsAbout(facts: Facts, placeOf: (property: SetProperty) => string | undefined): Doubt[] {
  const known = knownByKey(facts);
  const living = [...known.values()].filter((one) => !isDead(one)).map(({ name }) => name);
  const forced = new Set(facts.forced.map(uniform));

  function judge({ name, wasRead, isAsForced }: SetProperty): Pick<Doubt, "kind" | "instead"> | undefined {
    const key = uniform(name);
    if ([key, ...ancestorsOf(key)].some((one) => forced.has(one)))
      return isAsForced ? undefined : { kind: "overridden" };
    const around = ancestorsOf(key).flatMap((one) => known.get(one) ?? []);
    const meant = known.get(key) ?? around.findLast((one) => isDead(one) || HAS_MEMBERS.test(one.type ?? ""));
    if (meant) return isDead(meant) ? { kind: "dead", instead: meant.deprecation?.replacement } : undefined;
    // Nobody watched those that code adds, so only Boot's own names can be told to be wrong.
    if (wasRead ?? !OF_BOOT.test(key)) return undefined;
    const close = nearest(name, living, uniform);
    return { kind: "unknown", instead: close && distance(key, uniform(close)) <= MAX_SLIPS ? close : undefined };
  }

  return facts.properties.flatMap((property) => {
    const doubt = judge(property);
    return doubt ? [{ property: property.name, place: placeOf(property), ...doubt }] : [];
  });
}
