import { readFileSync } from "node:fs";
import { extname, join, sep } from "node:path";

/** In a checkout the kit runs from its TypeScript sources; the package runs from dist/. */
const EXTENSION = extname(__filename);
export const RUNS_FROM_SOURCE = EXTENSION === ".ts";

const CODE_ROOT = join(__dirname, "..", "..");
export const KIT_ROOT = RUNS_FROM_SOURCE ? CODE_ROOT : join(CODE_ROOT, "..");
export const FEATURES_FOLDER = join(KIT_ROOT, "features");
export const isOfTheKit = (featurePath: string): boolean => featurePath.startsWith(FEATURES_FOLDER + sep);
export const KIT_VERSION: string = JSON.parse(readFileSync(join(KIT_ROOT, "package.json"), "utf8")).version;

/** The file of one of the kit's own modules, such as `runner/main`. */
export const modulePath = (name: string): string => join(CODE_ROOT, name + EXTENSION);

/** What another Node process must load before it can load `modulePath`. */
export const loaderModules = (): string[] => (RUNS_FROM_SOURCE ? [require.resolve("ts-node/register")] : []);

/** Scenarios are added and revised only in minor and major releases, so a release goes by these two numbers. */
export const KIT_RELEASE = KIT_VERSION.split(".", 2).join(".");
