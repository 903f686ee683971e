// --with pom.xml: compiles a team's Maven project, with those of its sibling modules that it needs.
import { cpSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { digestOf } from "../adapters/build-cache";
import { requireJdk } from "../adapters/jvm";
import { mavenHome, quoted, runMaven } from "../adapters/maven";
import { NoVerdictError } from "../ending/exit";
import { lookAt, readBytes } from "../files/find";
import { withLock } from "../files/lock";
import { temporaryScratch } from "../files/scratch";
import { artifactsIn, type Entry, entriesOf, reporting, reportOn } from "./dependencies";
import { type Model, modelsIn, withoutProlog } from "./effective-pom";
import { remembered } from "./once";

const EFFECTIVE_POM = "org.apache.maven.plugins:maven-help-plugin:3.5.1:effective-pom";
const PATIENCE_MS = 10 * 60 * 1000;

export interface Project {
  model: Model;
  /** The other modules of its build that it needs at run time. */
  siblings: Model[];
  /** Its own, and then those of the siblings. */
  classes: Entry[];
  /** As its own build resolves them. */
  dependencies: Entry[];
  /** The release of Boot that it is built with, if any. */
  boot?: string;
}

/** Whether a POM lists this one among its modules, in a profile or not. */
function lists(aggregator: string, pom: string): boolean {
  if (!lookAt(aggregator)?.isFile()) return false;
  const modules = withoutProlog(readBytes(aggregator).toString()).matchAll(/<module>([^<]+)<\/module>/g);
  return [...modules].some(([, path = ""]) => [pom, dirname(pom)].includes(resolve(aggregator, "..", path.trim())));
}

/** The POM that builds this one with its siblings. Built alone, it would get those that were last installed. */
function rootOf(pom: string, folder = dirname(pom)): string {
  const above = dirname(folder);
  if (above === folder) return pom;
  const aggregator = join(above, "pom.xml");
  return lists(aggregator, pom) ? rootOf(aggregator) : rootOf(pom, above);
}

function refuseParent(typed: string, pom: string, { type, modules }: Model): void {
  if (type !== "pom" || modules.length === 0) return;
  const paths = modules.map((module) => relative(".", resolve(pom, "..", module.trim())));
  throw new NoVerdictError(
    `--with: ${typed} is a parent of modules. Name the one that services depend on, and the kit builds those that it needs: ${paths.join(", ")}.`,
  );
}

/** A POM may have its classes put among files that were written by hand, as in src/main/webapp/WEB-INF/classes. */
export const isDisposable = ({ classes, built }: Pick<Model, "classes" | "built">): boolean =>
  built !== "" && resolve(classes).startsWith(resolve(built) + sep) && !lookAt(join(built, "pom.xml"));

async function compile(pom: string, typed: string): Promise<Project> {
  requireJdk("javac", "Spring");
  const { folder } = temporaryScratch("project");
  const root = rootOf(pom);
  const selection = root === pom ? "-N" : `-am -pl ${quoted(relative(dirname(root), pom))}`;
  const run = (task: string, args: string): Promise<void> =>
    runMaven(`${task} ${relative(".", pom)}`, `${selection} ${args}`, root, mavenHome(pom)).catch((error: Error) => {
      if (!error.message.includes("[ERROR]")) throw error;
      throw new NoVerdictError(`${error.message}\nThe kit judges a project once "mvn compile" passes for it.`);
    });

  const effective = join(folder, "effective.xml");
  await run("Reading", `${EFFECTIVE_POM} ${quoted(`-Doutput=${effective}`)}`);
  const models = modelsIn(readFileSync(effective, "utf8"));
  // All the others are there because it needs them, so it is built last.
  const model = models.at(-1);
  if (!model) throw new NoVerdictError(`--with: Maven found no project in ${typed}.`);
  refuseParent(typed, pom, model);

  // Shards may share a checkout, so they compile in turn, and each runs on its own copy.
  const built = models.filter(({ type }) => type !== "pom");
  const copyOf = ({ artifact, classes }: Model): string => join(folder, artifact, basename(classes));
  await withLock(join(tmpdir(), `dispatch-tck-compiling-${digestOf(root)}`), PATIENCE_MS, async () => {
    // Maven leaves a resource there when its source is deleted. `clean` would also take the reports of a running build.
    for (const { classes } of built.filter(isDisposable)) rmSync(classes, { recursive: true, force: true });
    await run("Compiling", `process-classes ${reporting(folder)}`);
    for (const one of built) if (lookAt(one.classes)) cpSync(one.classes, copyOf(one), { recursive: true });
  });

  const report = reportOn(model.artifact, folder);
  const boot = artifactsIn(report).find(({ library }) => library === "org.springframework.boot:spring-boot")?.version;
  const entries = entriesOf(report, boot);
  const nameOf = ({ group, artifact }: Model): string => `${group}:${artifact}`;
  const needed = built.filter((one) => entries.some(({ library }) => library === nameOf(one)));
  return {
    model,
    siblings: models.filter((one) => one !== model && (one.type === "pom" || needed.includes(one))),
    classes: [model, ...needed]
      .filter((one) => lookAt(copyOf(one)))
      .map((one) => ({ path: copyOf(one), library: nameOf(one), version: one.version, depth: 0 })),
    dependencies: entries
      .filter(({ library }) => !needed.some((one) => nameOf(one) === library))
      // Its own build chose them, whichever BOM that imports.
      .map((entry) => ({ ...entry, depth: entry.depth + 1, isManaged: false })),
    boot,
  };
}

export const compileProject = remembered(compile);
