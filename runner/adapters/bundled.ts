import { join } from "node:path";
import { NoVerdictError } from "../ending/exit";
import { KIT_ROOT, loaderModules, modulePath } from "../installation/kit";
import { flaskLaunch } from "./flask";
import type { BundledOptions, Launch } from "./launch";
import { springLaunch } from "./spring";
import { refuseAdditions } from "./team-additions";

function nodeLaunch(name: string, { adapterVersion }: BundledOptions): Launch {
  if (adapterVersion)
    throw new NoVerdictError(`The adapter "${name}" has only one version. Leave out --adapter-version.`);
  return {
    command: process.execPath,
    args: [...loaderModules().flatMap((loader) => ["-r", loader]), modulePath(`adapters/${name}/main`)],
    env: { TS_NODE_PROJECT: join(KIT_ROOT, "tsconfig.json") },
  };
}

function frameworkLaunch(name: string, options: BundledOptions): Launch {
  if (!options.adapterVersion) return nodeLaunch(name, options);
  throw new NoVerdictError(
    `The adapter "${name}" checks the copy that your project has installed. Install version ${options.adapterVersion} with npm, and leave out --adapter-version.`,
  );
}

const BUNDLED = new Map<string, (options: BundledOptions) => Launch | Promise<Launch>>([
  ["reference", (options) => nodeLaunch("reference", options)],
  ["spring", springLaunch],
  ["spring-jetty", (options) => springLaunch(options, "jetty")],
  ["express", (options) => frameworkLaunch("express", options)],
  ["fastify", (options) => frameworkLaunch("fastify", options)],
  ["nestjs", (options) => frameworkLaunch("nestjs", options)],
  ["flask", flaskLaunch],
]);

export const BUNDLED_NAMES = [...BUNDLED.keys()];

/** How to start a bundled adapter, once whatever it needs has been built. */
export async function bundledLaunch(name: string, options: BundledOptions): Promise<Launch> {
  const prepare = BUNDLED.get(name.trim().toLowerCase());
  if (prepare && (prepare !== springLaunch || options.setup !== "boot")) refuseAdditions(options);
  if (prepare) return prepare(options);
  throw new NoVerdictError(
    `There is no adapter "${name}". Name a bundled one (${BUNDLED_NAMES.join(", ")}), give the URL of a running one, or start yours with --command.`,
  );
}
