// Finds the user's Maven, and runs it as their own build would.
import { accessSync, constants, existsSync, readFileSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { NoVerdictError } from "../ending/exit";
import { buildStep } from "./build-cache";
import { utf8Locale } from "./jvm";
import type { Launch } from "./launch";

const IS_WINDOWS = process.platform === "win32";
const WRAPPER = IS_WINDOWS ? "mvnw.cmd" : "mvnw";
const TAKES_A_FILE = /^(-s|--settings|-gs|--global-settings)$/;

/** For the shell, through which Maven is started because on Windows it is a batch file. */
export const quoted = (word: string): string => (IS_WINDOWS ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`);

const isHome = (folder: string): boolean => [WRAPPER, ".mvn"].some((name) => existsSync(join(folder, name)));

function homeAbove(path: string): string | undefined {
  const folder = dirname(path);
  if (folder === path) return undefined;
  return isHome(folder) ? folder : homeAbove(folder);
}

/** The folder whose wrapper and .mvn count: the nearest above a project's POM, or else the current one. */
export const mavenHome = (pom?: string): string | undefined =>
  (pom && homeAbove(pom)) ?? (isHome(".") ? resolve(".") : undefined);

/** The flags that a home adds to every build. They may change what is built. */
export function flagsOfHome(home: string | undefined): string[] {
  const file = home && join(home, ".mvn", "maven.config");
  return file && existsSync(file) ? [readFileSync(file, "utf8")] : [];
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

function wrapperFor(home: string | undefined): string | undefined {
  const wrapper = [home ?? ".", "."].map((folder) => resolve(folder, WRAPPER)).find(existsSync);
  // A checkout that was made on Windows, or unpacked from a ZIP, has lost the bit.
  return wrapper && `${isExecutable(wrapper) ? "" : "sh "}${quoted(wrapper)}`;
}

/** Maven reads this variable only from 3.9 on, and would look for a file of settings where the kit has it run. */
const ownArguments = (): string[] =>
  (process.env.MAVEN_ARGS ?? "")
    .split(/\s+/)
    .filter(Boolean)
    .map((word, index, words) => quoted(TAKES_A_FILE.test(words[index - 1] ?? "") ? resolve(word) : word));

/** `project` is a POM or its folder. A build is too short to gain from the JVM's slower compiler. */
export const maven = (args: string, project: string, home = mavenHome()): Launch => ({
  command: [wrapperFor(home) ?? "mvn", "-B -q -f", quoted(resolve(project)), ...ownArguments(), args].join(" "),
  cwd: home ?? (/\.(xml|pom)$/i.test(project) ? dirname(project) : project),
  env: {
    ...utf8Locale([resolve(project)]),
    MAVEN_OPTS: `-XX:TieredStopAtLevel=1 ${process.env.MAVEN_OPTS ?? ""}`,
    MAVEN_ARGS: undefined,
    MAVEN_BASEDIR: home,
  },
});

const isOnPath = (): boolean =>
  (process.env.PATH ?? "")
    .split(delimiter)
    .some((folder) => (IS_WINDOWS ? ["mvn.cmd", "mvn.exe"] : ["mvn"]).some((name) => existsSync(join(folder, name))));

/** What Maven says of every failure, after what it says of this one. */
const BOILERPLATE =
  /\n {2}\| \[ERROR\] ?(-> \[Help \d\]|To see the full stack|Re-run Maven|For more information|\[Help \d\]|$).*/gm;

function adviceOn(output: string, home: string | undefined): string[] {
  if (!output.includes("[ERROR]")) {
    const wrapper = wrapperFor(home) ? `, and the wrapper ${wrapperFor(home)}` : "";
    return [`Maven did not get as far as the build. Check JAVA_HOME, MAVEN_OPTS, MAVEN_ARGS and ~/.mavenrc${wrapper}.`];
  }
  return /offline mode/.test(output) ? ["Maven is offline. Run the same command once while it is online."] : [];
}

/** `task` says what it is for, as in "Compiling pom.xml". */
export async function runMaven(task: string, args: string, project: string, home = mavenHome()): Promise<void> {
  if (!wrapperFor(home) && !isOnPath())
    throw new NoVerdictError(
      `${task} needs Maven, and "mvn" was not found. Install Maven 3.6.3 or newer (Debian: apt install maven; macOS: brew install maven), or run the kit in a folder that has the wrapper ${WRAPPER}.`,
    );
  try {
    await buildStep(`${task} with Maven`, maven(args, project, home));
  } catch (error) {
    if (!(error instanceof NoVerdictError)) throw error;
    throw new NoVerdictError([error.message.replace(BOILERPLATE, ""), ...adviceOn(error.message, home)].join("\n"));
  }
}
