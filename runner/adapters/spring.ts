import { join } from "node:path";
import { DEFAULT_SETUP, PROFILES, type Profile, type SetupName } from "../../protocol";
import { withAccount } from "../additions/account-taking";
import { type Additions, isEmpty, NO_ADDITIONS } from "../additions/additions";
import { NoVerdictError } from "../ending/exit";
import { buildStep, cachedBuild, digestOf } from "./build-cache";
import { requireJdk, type Sources, writeSources } from "./jvm";
import type { BundledOptions, Launch } from "./launch";
import { maven, requireMaven, resolveArtifacts } from "./maven";
import { compileHost, readHost } from "./own-host";
import { jvmLaunch } from "./spring-jvm";
import { BOOT_RELEASES, chooseRelease, isAtLeast, type SpringRelease } from "./spring-release";
import { readSources } from "./spring-sources";
import { readAdditions } from "./team-additions";

interface Platform {
  /** The lines of Spring that it can be built with. */
  lines: readonly Profile[];
  /** It sets Spring up itself, where the others host the set-up `bare`. */
  hasOwnSetup?: boolean;
  hasBoot?: boolean;
}

/** What an application runs on. Each has a folder under src/ and a profile in the POM. */
const PLATFORMS = {
  tomcat: { lines: PROFILES, hasBoot: true },
  jetty: { lines: PROFILES.slice(1) },
  undertow: { lines: ["spring-6.2"] },
  mockmvc: { lines: ["spring-6.2"], hasOwnSetup: true, hasBoot: true },
  webflux: { lines: ["spring-6.2"], hasOwnSetup: true, hasBoot: true },
  own: { lines: PROFILES },
} satisfies Record<string, Platform>;

export type Container = keyof typeof PLATFORMS;

interface Target extends SpringRelease, Platform {
  container: Container;
  setup: SetupName;
}

export const mavenFlags = ({ line, version, container, setup, hasOwnSetup }: Omit<Target, "lines">): string[] => [
  `-P ${line}`,
  ...(setup === "boot" && container === "mockmvc" ? ["-P boot-mockmvc"] : []),
  `"-Dspring.version=${version}"`,
  `"-Dboot.version=${BOOT_RELEASES[line]}"`,
  `-Dcontainer=${container}`,
  `-Dsetup=${setup}`,
  ...(setup === "bare" && hasOwnSetup ? ['"-Dsources.setup=none"'] : []),
  ...(isAtLeast(version, "6.2") ? [] : ['"-Dsources.added-in-6.2=none"']),
];

async function build(folder: string, sources: Sources, target: Target): Promise<void> {
  requireJdk("javac", "Spring");
  requireMaven();
  const boot = target.setup === "boot" ? ` and Boot ${BOOT_RELEASES[target.line]}` : "";
  const task = `Building the adapter for Spring ${target.version}${boot} with Maven`;
  console.error(`${task}. Later runs will reuse the build.`);
  writeSources(folder, sources);
  await buildStep(task, maven(`${mavenFlags(target).join(" ")} compile`, folder));
}

function requireBuildable({ container, line, lines, version, setup, hasOwnSetup, hasBoot }: Target): void {
  const name = container === "own" ? "--host" : `The adapter "spring-${container}"`;
  if (!lines.includes(line) || (hasOwnSetup && !isAtLeast(version, "6.2"))) {
    const needed = lines.length > 1 ? "Spring 6 or newer" : "Spring 6.2";
    throw new NoVerdictError(
      `${name} needs ${needed}. For ${version.replace(/\.\d+[^.]*$/, "")}, use --adapter spring.`,
    );
  }
  if (setup === "boot" && !hasBoot)
    throw new NoVerdictError(`${name} has no set-up boot. Use --adapter spring, which runs Tomcat.`);
}

const UNALTERED_WARNING =
  "With --unaltered, Spring evaluates a definition's texts: the features, and whoever reaches the adapter's port, can run code as you.";

function requireLoopback(): void {
  const address = process.env.DISPATCH_TCK_HOST;
  if (address === undefined || address === "127.0.0.1") return;
  throw new NoVerdictError(
    `--unaltered lets a definition run code, so the adapter listens only on 127.0.0.1. Unset DISPATCH_TCK_HOST, which is "${address}".`,
  );
}

export function refuseUnaltered({ unaltered }: BundledOptions): void {
  if (!unaltered) return;
  throw new NoVerdictError(
    "--unaltered needs a bundled adapter for Spring, such as --adapter spring. For one that you attach to, give it to serve.",
  );
}

export async function springLaunch(options: BundledOptions, platform: Container = "tomcat"): Promise<Launch> {
  const container = options.host === undefined ? platform : "own";
  const target = {
    ...chooseRelease(options),
    ...PLATFORMS[container],
    container,
    setup: options.setup ?? DEFAULT_SETUP,
  };
  requireBuildable(target);
  if (options.unaltered) requireLoopback();
  const named = readAdditions(options);
  const host = options.host === undefined ? undefined : readHost(options.host, named);
  requireJdk("java", "Spring");
  if (target.explanation && !options.quiet) console.error(target.explanation);
  if (options.unaltered && !options.quiet) console.error(UNALTERED_WARNING);
  const bom = `org.springframework.boot:spring-boot-dependencies:${BOOT_RELEASES[target.line]}`;
  const code = [...named.code];
  for (const name of named.coordinates) code.push({ name, classPath: await resolveArtifacts([name], bom) });
  const additions: Additions = { files: named.files, code, libraries: [], classes: named.classes };
  const sources = readSources(target.line);
  const key = `spring-${target.version}-${container}-${target.setup}-${digestOf([mavenFlags(target), ...sources])}`;
  const folder = await cachedBuild(key, (scratch) => build(scratch, sources, target));
  const own = [join(folder, "target", "classes"), join(folder, "target", "dependency", "*")];
  const added = code.flatMap(({ classPath }) => classPath);
  // A container may bring its own Servlet API, which then has to be found first.
  const classPath = host ? [await compileHost(host, [...added, ...own]), ...added, ...own] : [...own, ...added];
  const properties = [
    `-Ddispatchtck.profile=${target.judgedBy}`,
    ...(host ? [`-Ddispatchtck.host=${host.className}`] : []),
  ];
  const launch = jvmLaunch(options, properties, classPath, additions);
  if (host || options.quiet || isEmpty(additions)) return launch;
  return withAccount(launch, jvmLaunch(options, properties, own, NO_ADDITIONS), additions, options);
}
