// What a folder that --with names puts on the class path.
import { readdirSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { NoVerdictError } from "../ending/exit";
import { filesBelow, lookAt, readBytes } from "../files/find";

const JAR = /(?<!-sources|-javadoc)\.jar$/i;
const SOURCE = /\.(java|kt|groovy|scala)$/;
/** These lie outside the folders of their packages. */
const MISPLACED_CLASS = /[\\/](META-INF[\\/]|module-info\.class$)/;
const GRADLE_FILES = ["build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts"];
/** In the order in which Boot lets one override the other. */
const APPLICATION_FILES = ["application.yaml", "application.yml", "application.properties"];
const APPLICATION_FILE = /^application(-.+)?\.(properties|ya?ml)$/;

export const isGradleFile = (path: string): boolean => GRADLE_FILES.includes(basename(path));

const isGradleProject = (folder: string): boolean => GRADLE_FILES.some((file) => lookAt(join(folder, file)));

export const gradleRefusal = (typed: string): NoVerdictError =>
  new NoVerdictError(
    `--with: ${typed} is a Gradle build, which the kit does not run. Build it, and name its plain JAR and a folder with the JARs of its runtimeClasspath. Or publish it to Maven's local repository, and name its coordinates.`,
  );

/** As the JVM reads `lib/*`: without those of the folders below. */
export const jarsDirectlyIn = (folder: string): string[] =>
  filesBelow(folder, JAR).filter((jar) => resolve(dirname(jar)) === resolve(folder));

/** The files that Boot would read, if the folder has nothing but its configuration. */
export function applicationFilesIn(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => !name.startsWith("."));
  if (!names.every((name) => APPLICATION_FILE.test(name))) return [];
  return APPLICATION_FILES.filter((name) => names.includes(name)).map((name) => join(folder, name));
}

/** The folder in which a class's package starts. A class has its own name among its constants, each after its length. */
function rootOf(classFile: string): string | undefined {
  const bytes = readBytes(classFile);
  const steps = classFile.replace(/\.class$/, "").split(sep);
  const start = steps.findIndex((_, index) => {
    const name = Buffer.from(steps.slice(index).join("/"));
    return index > 0 && bytes.includes(Buffer.concat([Buffer.of(1, name.length >> 8, name.length & 0xff), name]));
  });
  return start < 0 ? undefined : steps.slice(0, start).join(sep) + (start === 1 ? sep : "");
}

const isInside = (path: string, folder: string): boolean => (path + sep).startsWith(folder + sep);

function classRootsOf(files: string[]): string[] {
  const roots: string[] = [];
  for (const file of files.filter((one) => one.endsWith(".class") && !MISPLACED_CLASS.test(one))) {
    const root = roots.some((known) => isInside(file, known)) ? undefined : rootOf(file);
    if (root) roots.push(root);
  }
  return roots;
}

/** A build's output has the same classes twice, beside those of its tests, and lacks their dependencies. */
function refuseBuildFolders(typed: string): void {
  const above = join(typed, "..");
  if (isGradleProject(typed)) throw gradleRefusal(typed);
  const name = basename(resolve(typed));
  if (name === "target" && lookAt(join(above, "pom.xml")))
    throw new NoVerdictError(
      `--with: ${typed} is all that Maven has built. Name ${join(above, "pom.xml")} for the project with its dependencies, or ${join(typed, "classes")} for its classes alone.`,
    );
  if (name === "build" && isGradleProject(above))
    throw new NoVerdictError(
      `--with: ${typed} is all that Gradle has built. Name the plain JAR in ${join(typed, "libs")}.`,
    );
}

/** Its classes, and then every JAR in or below it. The paths are absolute. */
export function classPathOfFolder(typed: string): string[] {
  refuseBuildFolders(typed);
  const folder = resolve(typed);
  const files = filesBelow(folder, /./);
  if (files.every((file) => basename(file).startsWith(".")))
    throw new NoVerdictError(`--with: the folder ${typed} is empty. Build your project first, or name its pom.xml.`);
  const jars = files.filter((file) => JAR.test(file));
  const roots = classRootsOf(files);
  if (roots.includes(folder)) return [folder, ...jars];
  if (roots.length > 1 || roots.some((root) => !isInside(root, folder))) {
    const shown = roots.map((root) => join(typed, relative(folder, root))).join(" and in ");
    throw new NoVerdictError(`--with: the packages of the classes in ${typed} start in ${shown}. Name such a folder.`);
  }
  if (roots.length === 1) return [...roots, ...jars];
  if (jars.length === 0 && files.some((file) => SOURCE.test(file)))
    throw new NoVerdictError(
      `--with: ${typed} has sources, and no classes. Name the project's pom.xml, or compile them and name the classes.`,
    );
  // What is left are resources, such as messages or a configuration for the log.
  return files.every((file) => /\.jar$/i.test(file)) ? jars : [folder, ...jars];
}
