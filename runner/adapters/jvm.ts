// What the adapters for the JVM have in common: finding the JDK, and laying a Maven project out in the build cache.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { NoVerdictError } from "../ending/exit";
import { temporaryScratch } from "../files/scratch";
import { KIT_ROOT } from "../installation/kit";

const OLDEST_JAVA = 17;

/** A run is over in a minute or two, so quick compilation beats good compilation. */
export const JVM_FLAGS = [
  "-XX:TieredStopAtLevel=1",
  "-XX:+UseSerialGC",
  "-Xmx512m",
  "-Duser.language=en",
  "-Duser.country=",
];

/** Texts by their paths in a project. */
export type Sources = Map<string, string>;

/** The same choice of JDK as Maven makes. */
export const jdkTool = (name: string): string =>
  process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", name) : name;

/** `adapter` is its name in a sentence, such as "Spring". */
export function requireJdk(tool: "java" | "javac", adapter: string): void {
  const { stdout, stderr } = spawnSync(jdkTool(tool), ["-version"], { encoding: "utf8" });
  const major = Number(/(?:javac |version ")(\d+)/.exec(`${stdout}${stderr}`)?.[1]);
  if (major >= OLDEST_JAVA) return;
  throw new NoVerdictError(
    `The ${adapter} adapter needs a JDK, version ${OLDEST_JAVA} or newer, and "${jdkTool(tool)}" ${major ? "is older" : "was not found"}. Install one (Debian: apt install default-jdk-headless; macOS: brew install openjdk), and put it on PATH or in JAVA_HOME.`,
  );
}

/** All that lies under `src` in one of the kit's folders. */
export function sourcesIn(folder: string): Sources {
  const root = join(KIT_ROOT, folder);
  const paths = readdirSync(join(root, "src"), { recursive: true, encoding: "utf8" }).map((path) => join("src", path));
  const files = paths.sort().filter((path) => statSync(join(root, path)).isFile());
  return new Map(files.map((file) => [file, readFileSync(join(root, file), "utf8")]));
}

/** The Maven project in one of the kit's folders, with the helper's sources among its own. */
export const projectIn = (folder: string): Sources =>
  new Map([
    ["pom.xml", readFileSync(join(KIT_ROOT, folder, "pom.xml"), "utf8")],
    ...sourcesIn(join("adapters", "java")),
    ...sourcesIn(folder),
  ]);

export function writeSources(folder: string, sources: Sources): void {
  for (const [file, text] of sources) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
}

/** In a locale such as C, which containers often have, the JVM can't open a file whose path is not ASCII. */
export function utf8Locale(paths: string[]): Record<string, string> {
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  const isFine = process.platform !== "linux" || /utf-?8/i.test(LC_ALL || LC_CTYPE || LANG || "");
  return isFine || paths.every((path) => /^\p{ASCII}*$/u.test(path)) ? {} : { LC_ALL: "C.UTF-8" };
}

/** Windows takes 32,767 characters for a whole command or a variable, and Linux 128 KiB for each argument or variable. */
const LONGEST_TEXT = 24_000;

/** `text`, or if that is too long to hand to a program, "@" and the path of a file that holds `inFile`. */
export function orInFile(text: string, inFile = text): string {
  if (text.length <= LONGEST_TEXT) return text;
  const file = join(temporaryScratch("argument").folder, "argument");
  writeFileSync(file, inFile);
  return `@${file}`;
}

/** What follows -cp. In a file of arguments it is quoted, and a backslash escapes. */
export function classPathArgument(classPath: string[]): string {
  const text = classPath.join(delimiter);
  return orInFile(text, `"${text.replace(/["\\]/g, "\\$&")}"`);
}
