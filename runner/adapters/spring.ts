import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import type { Profile } from "../../protocol";
import { NoVerdictError } from "../ending/exit";
import { KIT_ROOT } from "../installation/kit";
import { buildStep, cachedBuild, digestOf } from "./build-cache";
import type { BundledOptions, Launch } from "./launch";
import { chooseRelease, type SpringRelease } from "./spring-release";

const SOURCES = join(KIT_ROOT, "adapters", "spring");
const OLDEST_JAVA = 17;

type Container = "tomcat" | "jetty";

interface Target extends SpringRelease {
  container: Container;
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

function requireMaven(): void {
  // Through the shell, because on Windows mvn is a batch file.
  if (spawnSync("mvn -version", { shell: true, stdio: "ignore" }).status === 0) return;
  throw new NoVerdictError(
    'The Spring adapter is built with Maven on first use, and "mvn" was not found. Install Maven 3.6.3 or newer (Debian: apt install maven; macOS: brew install maven).',
  );
}

function readSources(line: Profile): Map<string, string> {
  const inSource = readdirSync(join(SOURCES, "src"), { recursive: true, encoding: "utf8" }).map((file) =>
    join("src", file),
  );
  const files = ["pom.xml", ...inSource.sort()].filter((file) => statSync(join(SOURCES, file)).isFile());
  const servletPackage = line === "spring-5.3" ? "javax.servlet" : "jakarta.servlet";
  const jettyPackage = line.startsWith("spring-7") ? "org.eclipse.jetty.ee11" : "org.eclipse.jetty.ee10";
  return new Map(
    files.map((file) => [
      file,
      readFileSync(join(SOURCES, file), "utf8")
        .replaceAll("jakarta.servlet", servletPackage)
        .replaceAll("org.eclipse.jetty.ee10", jettyPackage),
    ]),
  );
}

async function build(
  folder: string,
  sources: Map<string, string>,
  { line, version, container }: Target,
): Promise<void> {
  requireJdk("javac");
  requireMaven();
  console.error(`Building the adapter for Spring ${version} with Maven. Later runs will reuse the build.`);
  for (const [file, text] of sources) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
  await buildStep(`Building the adapter for Spring ${version} with Maven`, {
    command: `mvn -B -q -P ${line} "-Dspring.version=${version}" -Dcontainer=${container} compile`,
    cwd: folder,
  });
}

export async function springLaunch(options: BundledOptions, container: Container = "tomcat"): Promise<Launch> {
  const target = { ...chooseRelease(options), container };
  if (container === "jetty" && target.line === "spring-5.3") {
    throw new NoVerdictError('The adapter "spring-jetty" needs Spring 6 or newer. For 5.3, use --adapter spring.');
  }
  requireJdk("java");
  if (target.explanation) console.error(target.explanation);
  const sources = readSources(target.line);
  const key = `spring-${target.version}-${container}-${digestOf([...sources])}`;
  const folder = await cachedBuild(key, (scratch) => build(scratch, sources, target));
  const classPath = [join(folder, "target", "classes"), join(folder, "target", "dependency", "*")].join(delimiter);
  // A run is over in seconds, so quick compilation beats good compilation.
  const tuning = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx512m"];
  const properties = ["-Duser.language=en", "-Duser.country=", `-Ddispatchtck.profile=${target.judgedBy}`];
  return { command: jdkTool("java"), args: [...tuning, ...properties, "-cp", classPath, "dispatchtck.spring.Main"] };
}
