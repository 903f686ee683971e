// Looks names up in the JARs that the Spring adapter runs on, with the JDK's own tools.
import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, delimiter, join } from "node:path";
import { promisify } from "node:util";
import type { Profile } from "../../protocol";
import { partsOf } from "../../reporters";
import { buildStep } from "../../runner/adapters/build-cache";
import { jdkTool, writeSources } from "../../runner/adapters/jvm";
import { maven } from "../../runner/adapters/maven";
import { mavenFlags } from "../../runner/adapters/spring";
import { chooseRelease } from "../../runner/adapters/spring-release";
import { NoVerdictError } from "../../runner/ending/exit";
import { readProjectFile } from "../documents/generated";

const SEARCHED_JAR = /^(spring-(?!boot-starter|jcl|expression)|tomcat-embed-core-)/;
const ANNOTATION = / extends java\.lang\.annotation\.Annotation /;

interface JavaClass {
  jar: string;
  /** With its package, and a `$` before a nested class. */
  binaryName: string;
}

interface ListedClass extends JavaClass {
  listing: string;
}

async function runTool(tool: string, args: string[]): Promise<string> {
  const options = { maxBuffer: 256 * 1024 * 1024 };
  return (await promisify(execFile)(jdkTool(tool), ["-J-XX:TieredStopAtLevel=1", ...args], options)).stdout;
}

/** Boot's class path has all that a bare dispatcher's has, and the optional libraries. */
async function jarsOf(profile: Profile): Promise<string[]> {
  const folder = mkdtempSync(join(tmpdir(), "dispatch-tck-names-"));
  try {
    writeSources(folder, new Map([["pom.xml", readProjectFile("adapters/spring/pom.xml")]]));
    const flags = mavenFlags({ ...chooseRelease({ profile }), container: "tomcat", setup: "boot" }).join(" ");
    const goal = 'dependency:build-classpath "-Dmdep.outputFile=classpath"';
    await buildStep(`Finding the JARs of ${profile} with Maven`, maven(`${flags} ${goal}`, folder));
    const jars = readFileSync(join(folder, "classpath"), "utf8").trim().split(delimiter);
    return jars.filter((jar) => SEARCHED_JAR.test(basename(jar)));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Without WebFlux's, and the copy of CGLIB, which have names in common with the others. */
async function classesIn(jar: string): Promise<JavaClass[]> {
  const files = (await runTool("jar", ["tf", jar])).matchAll(/^((?!META-INF|.*\/(?:reactive|cglib)\/).+)\.class\r?$/gm);
  return [...files].map(([, file = ""]) => ({ jar, binaryName: file.replaceAll("/", ".") }));
}

const endingOf = (type: string): string => `.${type.replace("@", "").replace(/(?<=[A-Z]\w*)\./g, "$")}`;

/** What javap says of these classes. */
async function listed(classes: JavaClass[], jars: string[]): Promise<ListedClass[]> {
  const names = classes.map(({ binaryName }) => binaryName);
  const listings = (await runTool("javap", ["-p", "-l", "-cp", jars.join(delimiter), ...names])).split(/^}/m);
  return classes.map((one, index) => ({ ...one, listing: String(listings[index]) }));
}

/** Where several have a class of one name, a reader takes it for the Framework's, or else for Tomcat's, or else for Boot's. */
function findClass(classes: ListedClass[], type: string): ListedClass | undefined {
  const fitting = classes.filter(
    ({ binaryName, listing }) =>
      binaryName.endsWith(endingOf(type)) && ANNOTATION.test(listing) === type.startsWith("@"),
  );
  const inJars = (names: RegExp): ListedClass[] => fitting.filter(({ jar }) => names.test(basename(jar)));
  const ranked = [/^spring-(?!boot|security)/, /^tomcat/, /^spring-boot/].map(inJars);
  const found = ranked.find(({ length }) => length > 0) ?? fitting;
  if (found.length < 2) return found[0];
  const candidates = found.map(({ binaryName }) => binaryName).join(" or ");
  throw new NoVerdictError(`${type} may be ${candidates}. Put the end of its package in front.`);
}

/** The first line of a method that the class itself declares. Of several with one name, the longest does the work. */
function firstLineOf(listing: string, method: string): number | undefined {
  const [longest] = listing
    .split(/\r?\n(?= {2}\S)/)
    .filter((member) => new RegExp(String.raw`^ {2}\S.* ${method}\(`).test(member))
    .map((member) => [...member.matchAll(/^ +line (\d+):/gm)].map(([, line]) => Number(line)))
    .sort((one, other) => other.length - one.length);
  return longest && (longest.length > 0 ? Math.min(...longest) : 0);
}

/** A cell of the table of sources for each name, in this profile. */
export async function lookUp(names: string[], profile: Profile): Promise<string[]> {
  const jars = await jarsOf(profile);
  const classes: JavaClass[] = [];
  for (const jar of jars) classes.push(...(await classesIn(jar)));
  const endings = [...new Set(names.map((name) => endingOf(partsOf(name).type)))];
  const candidates = await listed(
    classes.filter(({ binaryName }) => endings.some((ending) => binaryName.endsWith(ending))),
    jars,
  );
  return names.map((name) => {
    const { type, method } = partsOf(name);
    const found = findClass(candidates, type);
    if (!found) return "";
    if (method) return String(firstLineOf(found.listing, method) ?? "");
    return `${basename(found.jar, ".jar")} ${found.binaryName.replace(/\.[^.]+$/, "")}`;
  });
}
