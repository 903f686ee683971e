// The releases of Spring Boot, and the Spring that each is built on.
import { NoVerdictError } from "../ending/exit";

const compare = new Intl.Collator("en", { numeric: true }).compare;

export const isAtLeast = (version: string, other: string): boolean => compare(version, other) >= 0;

/** "3.4" of "3.4.5". */
export const minorOf = (version: string): string => version.split(".", 2).join(".");

interface BootRelease {
  boot: string;
  spring: string;
}

/** The first release of each line, and the last on which the kit is verified. */
export const BOOT_LINES: Record<"first" | "last", BootRelease>[] = [
  { first: { boot: "2.7.0", spring: "5.3.20" }, last: { boot: "2.7.18", spring: "5.3.31" } },
  { first: { boot: "3.0.0", spring: "6.0.2" }, last: { boot: "3.0.13", spring: "6.0.14" } },
  { first: { boot: "3.1.0", spring: "6.0.9" }, last: { boot: "3.1.12", spring: "6.0.21" } },
  { first: { boot: "3.2.0", spring: "6.1.1" }, last: { boot: "3.2.12", spring: "6.1.15" } },
  { first: { boot: "3.3.0", spring: "6.1.8" }, last: { boot: "3.3.13", spring: "6.1.21" } },
  { first: { boot: "3.4.0", spring: "6.2.0" }, last: { boot: "3.4.13", spring: "6.2.15" } },
  { first: { boot: "3.5.0", spring: "6.2.7" }, last: { boot: "3.5.16", spring: "6.2.19" } },
  { first: { boot: "4.0.0", spring: "7.0.1" }, last: { boot: "4.0.10", spring: "7.0.11" } },
  { first: { boot: "4.1.0", spring: "7.0.8" }, last: { boot: "4.1.3", spring: "7.0.11" } },
  { first: { boot: "4.2.0", spring: "7.1.0" }, last: { boot: "4.2.1", spring: "7.1.1" } },
];

const KNOWN = BOOT_LINES.flatMap(({ first, last }) => [first, last]);
const MINORS = BOOT_LINES.map(({ first }) => minorOf(first.boot));

const lineOf = (boot: string): (typeof BOOT_LINES)[number] | undefined => BOOT_LINES[MINORS.indexOf(minorOf(boot))];

/** The line of Spring that a release brings, such as "6.1". Unknown for a release beyond the kit's newest line. */
export function springLineOf(boot: string): string | undefined {
  const line = lineOf(boot);
  return line && minorOf(line.first.spring);
}

/** The release that a user or a POM means. A line, such as 3.4, stands for its last release. */
export function bootReleaseNamed(typed: string): string {
  const [, minor, patch] = /^v?(\d+\.\d+)(?:\.x|(\.\d+(?:-[\w.]+)?)(?:\.RELEASE)?)?$/i.exec(typed.trim()) ?? [];
  if (minor === undefined)
    throw new NoVerdictError(
      `"${typed}" is not a release of Spring Boot. Name one such as 3.4.5, or a line such as 3.4.`,
    );
  const named = minor + (patch?.toUpperCase() ?? "");
  if (!isAtLeast(minor, "2.7"))
    throw new NoVerdictError(`Spring Boot ${named} is too old for the kit, which runs the releases from 2.7.0 on.`);
  const line = lineOf(minor);
  if (line) return patch ? named : line.last.boot;
  if (MINORS.some((known) => isAtLeast(known, minor)))
    throw new NoVerdictError(`There is no Spring Boot ${minor}. Its lines are ${MINORS.join(", ")}.`);
  if (patch) return named;
  throw new NoVerdictError(
    `The kit knows the lines of Spring Boot up to ${MINORS.at(-1)}. Name a newer release by its three numbers, such as ${minor}.0.`,
  );
}

/** Boot may call whatever the Spring of its day has, so this is the newest that was built on no later one. */
export function bootThatFits(spring: string): string {
  const ofItsLine = KNOWN.filter((release) => minorOf(release.spring) === minorOf(spring));
  const notLater = (releases: BootRelease[]): BootRelease[] => releases.filter((one) => isAtLeast(spring, one.spring));
  return (notLater(ofItsLine).at(-1) ?? ofItsLine[0] ?? notLater(KNOWN).at(-1))?.boot ?? "2.7.0";
}

/** The error for a release that does not exist, if that is what Maven's output says. */
export function missingBoot(boot: string, mavenOutput: string): NoVerdictError | undefined {
  if (
    !/spring-boot-dependencies:pom:\S+ was not found|(not find artifact|Failure to find) \S+spring-boot-dependencies:/.test(
      mavenOutput,
    )
  )
    return undefined;
  const last = lineOf(boot)?.last.boot ?? KNOWN.at(-1)?.boot;
  return new NoVerdictError(
    `Maven's repositories have no Spring Boot ${boot}. Check the number. The nearest release that the kit is verified on is ${last}.`,
  );
}
