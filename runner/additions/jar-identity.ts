// Tells which library a JAR is that came as a file, and so without coordinates.
import { basename } from "node:path";
import { NoVerdictError } from "../ending/exit";
import { lookAt, readBytes } from "../files/find";
import { entriesIn, type JarEntry } from "../files/jar";
import type { Entry } from "./dependencies";
import { remembered } from "./once";

const MAVEN_NOTE = /^META-INF\/maven\/([^/]+)\/([^/]+)\/pom\.properties$/;
const FILE_NAME = /^(.+?)-(\d[\w.+-]*?)(?:-plain)?\.jar$/i;

interface Marks {
  /** As Maven noted it. Gradle and Ant note nothing, and they build Spring and Tomcat. */
  library?: string;
  /** Its name for Java's modules or for OSGi, which outlasts a renaming of the file. */
  module?: string;
  /** From the name of the file. */
  artifact?: string;
  version?: string;
}

function textOf(entry: JarEntry | undefined, path: string): string {
  try {
    return entry?.text() ?? "";
  } catch {
    throw new NoVerdictError(`--with: ${path} is damaged: its ${entry?.name} can't be read. Build or fetch it again.`);
  }
}

/** The JVM passes over what it can't read, and the run would then say that the addition changes nothing. */
function requireLibrary(entries: JarEntry[], path: string): void {
  if (entries.length === 0) throw new NoVerdictError(`--with: ${path} is not a JAR.`);
  if (entries.some(({ name }) => name.startsWith("BOOT-INF/")))
    throw new NoVerdictError(
      `--with: ${path} is a packaged application. Name its plain JAR, its classes or its pom.xml.`,
    );
}

const marksOf = remembered((path): Marks => {
  const entries = entriesIn(readBytes(path));
  requireLibrary(entries, path);
  const manifest = textOf(
    entries.find(({ name }) => name === "META-INF/MANIFEST.MF"),
    path,
  );
  const [main = ""] = manifest.replace(/\r?\n /g, "").split(/\r?\n\r?\n/);
  const header = (name: string): string | undefined => new RegExp(`^${name}: ([^;\\s]+)`, "m").exec(main)?.[1];
  const [, artifact, versionInName] = FILE_NAME.exec(basename(path)) ?? [];
  const module = header("Automatic-Module-Name") ?? header("Bundle-SymbolicName");

  // A JAR that has others shaded into it has their notes too, and perhaps none of its own.
  const notes = entries.filter(({ name }) => MAVEN_NOTE.test(name));
  const note = notes.find(({ name }) => (artifact ? name.endsWith(`/${artifact}/pom.properties`) : notes.length === 1));
  const noted = /^version=(\S+)/m.exec(textOf(note, path))?.[1];
  const classifier =
    noted && versionInName?.startsWith(`${noted}-`) ? versionInName.slice(noted.length + 1) : undefined;
  return {
    library: note?.name.replace(MAVEN_NOTE, classifier ? `$1:$2:${classifier}` : "$1:$2"),
    module,
    artifact,
    version: noted ?? versionInName ?? header("Implementation-Version") ?? header("Bundle-Version"),
  };
});

/** Boot's JARs are told by their modules, since the kit has only some of them to compare with. */
function libraryOfBoot({ module }: Marks): string | undefined {
  return module && /^spring\.boot(\.|$)/.test(module)
    ? `org.springframework.boot:${module.replaceAll(".", "-")}`
    : undefined;
}

/** `known` are the JARs whose coordinates Maven gave. One that is like none of them is named by its file, with no group. */
export function identify(path: string, known: Entry[]): Entry {
  const marks = marksOf(path);
  const isAlike = (other: Entry): boolean =>
    marks.artifact ? other.library?.endsWith(`:${marks.artifact}`) === true : isSameModule(other);
  const isSameModule = (other: Entry): boolean =>
    marks.module !== undefined && lookAt(other.path)?.isFile() === true && marksOf(other.path).module === marks.module;
  const library = marks.library ?? known.find(isAlike)?.library ?? libraryOfBoot(marks) ?? marks.artifact;
  return marks.version && library ? { path, library, version: marks.version, depth: 0 } : { path, depth: 0 };
}
