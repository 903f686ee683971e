import { NoVerdictError } from "../ending/exit";
import { flaskLaunch } from "./flask";
import { type BundledOptions, type Launch, moduleLaunch } from "./launch";
import { withOwnTemporaryFolder } from "./own-temporary-folder";
import { refuseUnaltered, springLaunch } from "./spring";
import { refuseBootVersion } from "./spring-release";
import { refuseAdditions } from "./team-additions";

const REFERENCE_CONCURRENCY = "32";

function nodeLaunch(name: string, { adapterVersion }: BundledOptions, ...args: string[]): Launch {
  if (adapterVersion)
    throw new NoVerdictError(`The adapter "${name}" has only one version. Leave out --adapter-version.`);
  return moduleLaunch(`adapters/${name}/main`, ...args);
}

function frameworkLaunch(name: string, options: BundledOptions): Launch {
  if (!options.adapterVersion) return nodeLaunch(name, options);
  throw new NoVerdictError(
    `The adapter "${name}" checks the copy that your project has installed. Install version ${options.adapterVersion} with npm, and leave out --adapter-version.`,
  );
}

const BUNDLED = new Map<string, (options: BundledOptions) => Launch | Promise<Launch>>([
  ["reference", (options) => nodeLaunch("reference", options, ...(options.served ? [] : [REFERENCE_CONCURRENCY]))],
  ["spring", springLaunch],
  ["spring-jetty", (options) => springLaunch(options, "jetty")],
  ["spring-undertow", (options) => springLaunch(options, "undertow")],
  ["spring-mockmvc", (options) => springLaunch(options, "mockmvc")],
  ["spring-webflux", (options) => springLaunch(options, "webflux")],
  ["spring-lambda", (options) => springLaunch({ ...options, setup: options.setup ?? "boot" }, "lambda")],
  // It reads every scenario, and so loads Cucumber and the vocabulary, which would delay `serve` by a third of a second.
  ["quarkus", (options) => (require("./quarkus") as typeof import("./quarkus")).quarkusLaunch(options)],
  ["express", (options) => frameworkLaunch("express", options)],
  ["fastify", (options) => frameworkLaunch("fastify", options)],
  ["nestjs", (options) => frameworkLaunch("nestjs", options)],
  ["flask", flaskLaunch],
]);

export const BUNDLED_NAMES = [...BUNDLED.keys()];

/** How to start a bundled adapter, once whatever it needs has been built. */
export async function bundledLaunch(name: string, options: BundledOptions): Promise<Launch> {
  const key = name.trim().toLowerCase();
  const prepare = BUNDLED.get(key);
  if (prepare && !key.startsWith("spring")) {
    refuseUnaltered(options);
    refuseBootVersion(options);
  }
  const takesAdditions = prepare === springLaunch && (options.setup === "boot" || options.host !== undefined);
  if (prepare && !takesAdditions) refuseAdditions(options);
  if (prepare) return withOwnTemporaryFolder(await prepare(options));
  throw new NoVerdictError(
    `There is no adapter "${name}". Name a bundled one (${BUNDLED_NAMES.join(", ")}), give the URL of a running one, or start yours with --command.`,
  );
}
