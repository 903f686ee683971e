import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { DEFAULT_SETUP, type SetupName } from "../../protocol";
import { NoVerdictError } from "../ending/exit";
import { buildStep, cachedBuild, digestOf } from "./build-cache";
import type { BundledOptions, Launch } from "./launch";
import { requireMaven, resolveArtifacts } from "./maven";
import { BOOT_RELEASES, chooseRelease, isAtLeast, type SpringRelease } from "./spring-release";
import { readSources } from "./spring-sources";
import { readAdditions } from "./team-additions";

const OLDEST_JAVA = 17;

type Container = "tomcat" | "jetty";

interface Target extends SpringRelease {
  container: Container;
  setup: SetupName;
}

/** The same choice of JDK as Maven makes. */
const jdkTool = (name: string): string => (process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", name) : name);

function requireJdk(tool: "java" | "javac"): void {
  const { stdout, stderr } = spawnSync(jdkTool(tool), ["-version"], { encoding: "utf8" });
  const major = Number(/(?:javac |version ")(\d+)/.exec(`${stdout}${stderr}`)?.[1]);
  if (major >= OLDEST_JAVA) return;
  throw new NoVerdictError(
    `The Spring adapter needs a JDK, version ${OLDEST_JAVA} or newer, and "${jdkTool(tool)}" ${major ? "is older" : "was not found"}. Install one (Debian: apt install default-jdk-headless; macOS: brew install openjdk), and put it on PATH or in JAVA_HOME.`,
  );
}

const mavenFlags = ({ line, version, container, setup }: Target): string[] => [
  `-P ${line}`,
  `"-Dspring.version=${version}"`,
  `"-Dboot.version=${BOOT_RELEASES[line]}"`,
  `-Dcontainer=${container}`,
  `-Dsetup=${setup}`,
  ...(isAtLeast(version, "6.2") ? [] : ['"-Dsources.added-in-6.2=none"']),
];

async function build(folder: string, sources: Map<string, string>, target: Target): Promise<void> {
  requireJdk("javac");
  requireMaven();
  const boot = target.setup === "boot" ? ` and Boot ${BOOT_RELEASES[target.line]}` : "";
  const task = `Building the adapter for Spring ${target.version}${boot} with Maven`;
  console.error(`${task}. Later runs will reuse the build.`);
  for (const [file, text] of sources) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
  await buildStep(task, { command: `mvn -B -q ${mavenFlags(target).join(" ")} compile`, cwd: folder });
}

function requireBuildable({ container, line, setup }: Target): void {
  if (container !== "jetty") return;
  if (line === "spring-5.3")
    throw new NoVerdictError('The adapter "spring-jetty" needs Spring 6 or newer. For 5.3, use --adapter spring.');
  if (setup === "boot")
    throw new NoVerdictError('The adapter "spring-jetty" has no set-up boot. Use --adapter spring, which runs Tomcat.');
}

export async function springLaunch(options: BundledOptions, container: Container = "tomcat"): Promise<Launch> {
  const target = { ...chooseRelease(options), container, setup: options.setup ?? DEFAULT_SETUP };
  requireBuildable(target);
  const additions = readAdditions(options);
  requireJdk("java");
  if (target.explanation) console.error(target.explanation);
  const bom = `org.springframework.boot:spring-boot-dependencies:${BOOT_RELEASES[target.line]}`;
  const artifacts = await resolveArtifacts(additions.coordinates, bom);
  const sources = readSources(target.line);
  const key = `spring-${target.version}-${container}-${target.setup}-${digestOf([mavenFlags(target), ...sources])}`;
  const folder = await cachedBuild(key, (scratch) => build(scratch, sources, target));
  const own = [join(folder, "target", "classes"), join(folder, "target", "dependency", "*")];
  const classPath = [...own, ...additions.classPath, ...artifacts].join(delimiter);
  // A run is over in a minute or two, so quick compilation beats good compilation.
  const tuning = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx512m"];
  const properties = ["-Duser.language=en", "-Duser.country=", `-Ddispatchtck.profile=${target.judgedBy}`];
  return {
    command: jdkTool("java"),
    args: [...tuning, ...properties, "-cp", classPath, "dispatchtck.spring.Main"],
    env: { DISPATCH_TCK_ADDITIONS: JSON.stringify(additions) },
  };
}
