import { join } from "node:path";
import { DEFAULT_SETUP, PROFILES, type Profile, type SetupName } from "../../protocol";
import { withAccount } from "../additions/account-taking";
import { type Additions, isEmpty, NO_ADDITIONS } from "../additions/additions";
import { listing } from "../additions/dependencies";
import { homeFor, KIT_LISTING, kitIn, ownBootRelease, resolveAdditions } from "../additions/resolve";
import { NoVerdictError } from "../ending/exit";
import { isAtLeast, minorOf, missingBoot } from "./boot-releases";
import { cachedBuild, digestOf } from "./build-cache";
import { requireJdk, type Sources, writeSources } from "./jvm";
import type { BundledOptions, Launch } from "./launch";
import { flagsOfHome, runMaven } from "./maven";
import { compileHost, readHost } from "./own-host";
import { jvmLaunch } from "./spring-jvm";
import { chooseRelease, type SpringRelease } from "./spring-release";
import { readSources } from "./spring-sources";
import { readAdditions } from "./team-additions";

interface Platform {
  /** The lines of Spring that it can be built with. */
  lines: readonly Profile[];
  /** It sets Spring up itself, where the others host the set-up `bare`. */
  hasOwnSetup?: boolean;
  hasBoot?: boolean;
  lacksBare?: boolean;
}

/** What an application runs on. Each has a folder under src/ and a profile in the POM. */
const PLATFORMS = {
  tomcat: { lines: PROFILES, hasBoot: true },
  jetty: { lines: PROFILES.slice(1) },
  undertow: { lines: ["spring-6.2"] },
  mockmvc: { lines: ["spring-6.2"], hasOwnSetup: true, hasBoot: true },
  webflux: { lines: ["spring-6.2"], hasOwnSetup: true, hasBoot: true },
  lambda: { lines: ["spring-6.2"], hasBoot: true, lacksBare: true },
  own: { lines: PROFILES, hasBoot: true },
} satisfies Record<string, Platform>;

export type Container = keyof typeof PLATFORMS;

interface Target extends SpringRelease, Platform {
  container: Container;
  setup: SetupName;
}

export const mavenFlags = ({
  line,
  version,
  boot,
  isStock,
  container,
  setup,
  hasOwnSetup,
}: Omit<Target, "lines">): string[] => [
  `-P ${line}`,
  ...(setup === "boot" && container === "mockmvc" ? ["-P boot-mockmvc"] : []),
  ...(isStock ? ["-P stock"] : ["-P pinned", `"-Dspring.version=${version}"`]),
  `"-Dboot.version=${boot}"`,
  `-Dcontainer=${container}`,
  `-Dsetup=${setup}`,
  ...(setup === "bare" && hasOwnSetup ? ['"-Dsources.setup=none"'] : []),
  ...(isAtLeast(version, "6.2") ? [] : ['"-Dsources.added-in-6.2=none"']),
];

async function build(folder: string, sources: Sources, target: Omit<Target, "lines">, home?: string): Promise<void> {
  requireJdk("javac", "Spring");
  const boot = `Boot ${target.boot}`;
  const spring = `Spring ${target.version}${target.setup === "boot" ? ` and ${boot}` : ""}`;
  const task = `Building the adapter for ${target.isStock ? boot : spring}`;
  console.error(`${task} with Maven. Later runs will reuse the build.`);
  writeSources(folder, sources);
  await runMaven(task, `${mavenFlags(target).join(" ")} compile ${listing(KIT_LISTING)}`, folder, home).catch(
    (error: Error) => {
      throw target.isStock ? (missingBoot(target.boot, error.message) ?? error) : error;
    },
  );
}

export function builtFolder(target: Omit<Target, "lines">, home?: string): Promise<string> {
  const sources = readSources(target.line);
  const key = `spring-${target.version}-${target.container}-${target.setup}-${digestOf([mavenFlags(target), ...flagsOfHome(home), ...sources])}`;
  return cachedBuild(key, (scratch) => build(scratch, sources, target, home));
}

function requireBuildable({
  container,
  line,
  lines,
  version,
  boot,
  isStock,
  setup,
  hasOwnSetup,
  hasBoot,
  lacksBare,
}: Target): void {
  const name = container === "own" ? "--host" : `The adapter "spring-${container}"`;
  if (!lines.includes(line) || (hasOwnSetup && !isAtLeast(version, "6.2"))) {
    const needed = lines.length > 1 ? "Spring 6 or newer" : "Spring 6.2";
    const asked = isStock ? `Boot ${minorOf(boot)}` : minorOf(version);
    throw new NoVerdictError(`${name} needs ${needed}. For ${asked}, use --adapter spring.`);
  }
  if (setup === "boot" && !hasBoot)
    throw new NoVerdictError(`${name} has no set-up boot. Use --adapter spring, which runs Tomcat.`);
  if (setup === "bare" && lacksBare) throw new NoVerdictError(`${name} has no set-up bare. Use --setup boot.`);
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
  const named = readAdditions(options);
  const takesAnyBoot = container === "tomcat" || (container === "own" && options.setup === "boot");
  const isReleaseOpen = takesAnyBoot && options.bootVersion === undefined && !options.adapterVersion;
  const ownBoot = isReleaseOpen ? await ownBootRelease(named.code) : undefined;
  const target = {
    ...chooseRelease({ ...options, bootVersion: options.bootVersion ?? ownBoot }),
    ...PLATFORMS[container],
    container,
    setup: options.setup ?? DEFAULT_SETUP,
  };
  requireBuildable(target);
  if (options.unaltered) requireLoopback();
  const host = options.host === undefined ? undefined : readHost(options.host, named, target.setup);
  requireJdk("java", "Spring");
  if (target.explanation && !options.quiet) console.error(target.explanation);
  if (options.unaltered && !options.quiet) console.error(UNALTERED_WARNING);
  const home = homeFor(named.code);
  const folder = await builtFolder(target, home);
  const classes = join(folder, "target", "classes");
  const own = [classes, join(folder, "target", "dependency", "*")];
  const kit = kitIn(folder, target.boot);
  const { code, libraries, added, kept } = await resolveAdditions(named.code, kit, !host);
  const additions: Additions = { files: named.files, code, libraries, classes: named.classes };
  // The team's come first, as in their own service. A host's container may bring its own Servlet API.
  const joined = code.length === 0 ? own : [classes, ...[...added, ...kept].map(({ path }) => path)];
  const classPath = host ? [await compileHost(host, joined), ...joined] : joined;
  const properties = [
    `-Ddispatchtck.profile=${target.judgedBy}`,
    ...(host ? [`-Ddispatchtck.host=${host.className}`] : []),
  ];
  const launch = jvmLaunch(options, properties, classPath, additions);
  if (host || options.quiet || isEmpty(additions)) return launch;
  return withAccount(launch, jvmLaunch(options, properties, own, NO_ADDITIONS), additions, options, ownBoot);
}
