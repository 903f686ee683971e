// A baseline knows the scenarios as one release of the kit had them. A partial update can bring only part of it forward.
import { KIT_RELEASE, KIT_VERSION } from "../installation/kit";
import type { Baseline } from "./baseline-format";
import { amongWords, inFewWords } from "./id-words";

/** The first release that wrote down what is unsupported. */
const FORMAT_2_SINCE = "0.2";

type Age = Pick<Baseline, "format" | "kitVersion" | "migrated">;

/** Scenarios are added only in minor and major releases, so the patch number does not count. */
export function isLaterKit(version: string, than: string): boolean {
  const [major = 0, minor = 0] = version.split(".").map((part) => Number.parseInt(part, 10));
  const [otherMajor = 0, otherMinor = 0] = than.split(".").map((part) => Number.parseInt(part, 10));
  return major > otherMajor || (major === otherMajor && minor > otherMinor);
}

/** Tells for an id whether the baseline has been updated for it by this release, or a later one. */
export function seenSince({ kitVersion, migrated }: Age): (id: string, release: string) => boolean {
  const parts = migrated.map(({ release, words }) => ({ release, has: amongWords(words) }));
  return (id, release) =>
    !isLaterKit(release, kitVersion) || parts.some((part) => !isLaterKit(release, part.release) && part.has(id));
}

/** Tells for an id whether the baseline knows if that scenario is unsupported. */
export function knowsUnsupported(age: Age): (id: string) => boolean {
  const seen = seenSince(age);
  return (id) => age.format > 1 && (age.migrated.length === 0 || seen(id, FORMAT_2_SINCE));
}

/** The age of a baseline once it has been updated from the scenarios that ran, of all that it is for. */
export function ageAfter(old: Age | undefined, ran: Set<string>, all: string[]): Age {
  const current: Age = { format: 2, kitVersion: KIT_VERSION, migrated: [] };
  if (!old) return current;
  // Format 1 is of 0.1, whatever its "kit:" line has been edited to.
  const from = old.format === 1 && !isLaterKit(FORMAT_2_SINCE, old.kitVersion) ? { ...old, kitVersion: "0.1.0" } : old;
  const seen = seenSince(from);
  const isCurrent = (id: string): boolean => ran.has(id) || seen(id, KIT_VERSION);
  if (all.every(isCurrent)) return isLaterKit(from.kitVersion, KIT_VERSION) ? { ...from, format: 2 } : current;

  const release = KIT_RELEASE;
  const others = from.migrated.filter((part) => part.release !== release);
  const words = inFewWords(all, isCurrent, from.migrated.find((part) => part.release === release)?.words);
  return words.length > 0 ? { ...from, format: 2, migrated: [...others, { release, words }] } : from;
}
