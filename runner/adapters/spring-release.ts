import { DEFAULT_PROFILE, PROFILES, type Profile } from "../../protocol";
import { NoVerdictError } from "../ending/exit";
import { bootReleaseNamed, bootThatFits, isAtLeast, minorOf, springLineOf } from "./boot-releases";
import type { BundledOptions } from "./launch";

/** The patch version of each line on which the specification is verified. */
const VERIFIED: Record<Profile, string> = {
  "spring-5.3": "5.3.39",
  "spring-6.2": "6.2.19",
  "spring-7.0": "7.0.11",
  "spring-7.1": "7.1.0",
};

/** The release of Spring Boot that each line has by default. */
const BOOT_RELEASES: Record<Profile, string> = {
  "spring-5.3": "2.7.18",
  "spring-6.2": "3.5.16",
  "spring-7.0": "4.0.10",
  "spring-7.1": "4.2.0",
};

/** The oldest release that has all that the adapter uses. */
const OLDEST = "5.3.10";

/** Stands for the Spring of a Boot that is newer than the kit. It sorts after every number. */
const LATER = "later";

export interface SpringRelease {
  /** Of Spring. For a stock release of Boot it is only the line, such as "6.1", since Boot chooses the rest. */
  version: string;
  /** The release of Boot. It manages some libraries of the set-up `bare` too. */
  boot: string;
  /** Boot brings its own Spring, Tomcat and Jackson, in place of those that the adapter's POM names. */
  isStock: boolean;
  /** The profile whose container and sources the release is built with. */
  line: Profile;
  judgedBy: Profile;
  /** Tells the user which profile that is, and why, if they named a version. */
  explanation?: string;
}

/** `subject` is the release in a sentence. */
function judgement(
  subject: string,
  springLine: string,
  profile?: Profile,
): Pick<SpringRelease, "line" | "judgedBy" | "explanation"> {
  const own = `spring-${springLine}`;
  const line = PROFILES.reduceRight((above, candidate) => (isAtLeast(candidate, own) ? candidate : above));
  const judgedBy = profile ?? line;
  const ofAnother = isAtLeast(line, own) ? "the next profile above it" : "the newest profile";
  const why = profile ? "as --profile says" : line === own ? "the profile of its line" : ofAnother;
  return { line, judgedBy, explanation: `${subject} is judged by ${judgedBy}, ${why}.` };
}

/** A release of Boot with the libraries that it brings, as `--boot-version` or a project's POM names it. */
export function stockBoot(named: string, profile?: Profile): SpringRelease {
  const boot = bootReleaseNamed(named);
  const known = springLineOf(boot);
  const version = known ?? LATER;
  const subject = known ? `Boot ${boot} is on Spring ${known}, which` : `Boot ${boot}`;
  return { version, boot, isStock: true, ...judgement(subject, version, profile) };
}

function namedSpring(named: string, { profile, setup }: BundledOptions): SpringRelease {
  const [, version = ""] = /^v?(\d+\.\d+\.\d+(?:-[\w.]+)?)$/i.exec(named.trim()) ?? [];
  if (!isAtLeast(version, OLDEST)) {
    throw new NoVerdictError(
      `The Spring adapter can't build version "${named}". Name a release from ${OLDEST} on by its three numbers, such as 6.1.21, or one of Boot with --boot-version.`,
    );
  }
  const fitting = setup === "boot" ? bootThatFits(version) : undefined;
  const judged = judgement(`Spring ${version}${fitting ? `, with Boot ${fitting},` : ""}`, minorOf(version), profile);
  return { version, boot: fitting ?? BOOT_RELEASES[judged.line], isStock: false, ...judged };
}

export function chooseRelease(options: BundledOptions): SpringRelease {
  const { profile, adapterVersion, bootVersion } = options;
  if (bootVersion !== undefined) return stockBoot(bootVersion, profile);
  if (adapterVersion) return namedSpring(adapterVersion, options);
  const line = profile ?? DEFAULT_PROFILE;
  return { version: VERIFIED[line], boot: BOOT_RELEASES[line], isStock: false, line, judgedBy: line };
}

/** `--boot-version` implies the set-up `boot`, and leaves no choice of Spring. */
export function withImpliedSetup<Options extends BundledOptions>(options: Options): Options {
  if (options.bootVersion === undefined) return options;
  if (options.setup === "bare")
    throw new NoVerdictError(
      "--boot-version runs the set-up boot. Leave out --setup bare, or name a release of bare Spring with --adapter-version.",
    );
  if (options.adapterVersion)
    throw new NoVerdictError(
      "--boot-version runs the Spring that its release brings, so leave out --adapter-version. Or keep that with --setup boot, and the kit chooses a Boot that fits.",
    );
  return { ...options, setup: "boot" };
}

export function refuseBootVersion({ bootVersion }: BundledOptions): void {
  if (bootVersion === undefined) return;
  throw new NoVerdictError(
    "--boot-version needs a bundled adapter for Spring, such as --adapter spring. For one that you attach to, give it to serve.",
  );
}
