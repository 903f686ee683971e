import { readdirSync, readFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { DEFAULT_PROFILE, DEFAULT_SETUP, type SetupName } from "../../protocol";
import { NoVerdictError } from "../ending/exit";
import { modulePath } from "../installation/kit";
import { loadCatalogue } from "../specification/catalogue";
import { forProfile } from "../specification/selection";
import { exportOf } from "../trial/exporting";
import { buildStep, cachedBuild, digestOf } from "./build-cache";
import { JVM_FLAGS, jdkTool, projectIn, requireJdk, type Sources, writeSources } from "./jvm";
import { type BundledOptions, type Launch, moduleLaunch } from "./launch";
import { runMaven } from "./maven";

const GENERATOR = "adapters/quarkus/generate";

function generatorSources(): string[] {
  const main = modulePath(GENERATOR);
  const names = readdirSync(dirname(main)).filter((name) => extname(name) === extname(main));
  return names.sort().map((name) => readFileSync(join(dirname(main), name), "utf8"));
}

async function build(folder: string, sources: Sources, definitions: Sources, setup: SetupName): Promise<void> {
  requireJdk("javac", "Quarkus");
  const task = "Building the adapter for Quarkus";
  console.error(`${task} with Maven. Later runs will reuse the build.`);
  writeSources(folder, sources);
  writeSources(join(folder, "definitions"), definitions);
  await buildStep(
    "Generating controllers for Quarkus",
    moduleLaunch(GENERATOR, join(folder, "definitions"), folder, setup),
  );
  await runMaven(task, "compile quarkus:build", folder);
}

/** Quarkus fixes its routes when it is built, so each set of scenarios has a build of its own. */
export async function quarkusLaunch(options: BundledOptions): Promise<Launch> {
  const { adapterVersion, setup = DEFAULT_SETUP, profile = DEFAULT_PROFILE, ownScenarios } = options;
  if (adapterVersion)
    throw new NoVerdictError('The adapter "quarkus" has only one version. Leave out --adapter-version.');
  requireJdk("java", "Quarkus");
  const sources = projectIn(join("adapters", "quarkus"));
  const definitions = exportOf(forProfile(ownScenarios ?? loadCatalogue(), profile, setup));
  const key = `quarkus-${setup}-${digestOf([[...sources], [...definitions.keys()].sort(), generatorSources()])}`;
  const folder = await cachedBuild(key, (scratch) => build(scratch, sources, definitions, setup));
  return {
    command: jdkTool("java"),
    args: [...JVM_FLAGS, "-jar", join(folder, "target", "quarkus-app", "quarkus-run.jar")],
    // Quarkus would read .env and config/application.properties in the user's folder.
    cwd: folder,
  };
}
