import { DEFAULT_PROFILE, PROFILES, type Profile } from "../../protocol";
import { NoVerdictError } from "../ending/exit";
import type { BundledOptions } from "./launch";

/** The patch version of each line on which the specification is verified. */
const VERIFIED: Record<Profile, string> = {
  "spring-5.3": "5.3.39",
  "spring-6.2": "6.2.19",
  "spring-7.0": "7.0.11",
  "spring-7.1": "7.1.0",
};

/** The release of Spring Boot that is built on each line. */
export const BOOT_RELEASES: Record<Profile, string> = {
  "spring-5.3": "2.7.18",
  "spring-6.2": "3.5.16",
  "spring-7.0": "4.0.10",
  "spring-7.1": "4.2.0",
};

/** The oldest release that has all that the adapter uses. */
const OLDEST = "5.3.10";

export interface SpringRelease {
  version: string;
  /** The profile whose container and sources the release is built with. */
  line: Profile;
  judgedBy: Profile;
  /** Tells the user which profile that is, and why, if they named a version. */
  explanation?: string;
}

const compare = new Intl.Collator("en", { numeric: true }).compare;

export const isAtLeast = (version: string, other: string): boolean => compare(version, other) >= 0;

function whyJudgedBy(line: Profile, own: string): string {
  if (line === own) return "the profile of its line";
  return compare(line, own) > 0 ? "the next profile above it" : "the newest profile";
}

export function chooseRelease({ profile, adapterVersion }: BundledOptions): SpringRelease {
  if (!adapterVersion) {
    const line = profile ?? DEFAULT_PROFILE;
    return { version: VERIFIED[line], line, judgedBy: line };
  }
  const [, version = "", minor] = /^v?((\d+\.\d+)\.\d+(?:-[\w.]+)?)$/i.exec(adapterVersion.trim()) ?? [];
  if (compare(version, OLDEST) < 0) {
    throw new NoVerdictError(
      `The Spring adapter can't build version "${adapterVersion}". Name a release from ${OLDEST} on by its three numbers, such as 6.1.21.`,
    );
  }
  const own = `spring-${minor}`;
  const line = PROFILES.reduceRight((above, candidate) => (compare(candidate, own) >= 0 ? candidate : above));
  const judgedBy = profile ?? line;
  const why = profile ? "as --profile says" : whyJudgedBy(line, own);
  return { version, line, judgedBy, explanation: `Spring ${version} is judged by ${judgedBy}, ${why}.` };
}
