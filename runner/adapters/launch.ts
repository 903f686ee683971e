import { join } from "node:path";
import type { Profile, SetupName } from "../../protocol";
import { KIT_ROOT, loaderModules, modulePath } from "../installation/kit";
import type { CatalogueEntry } from "../specification/catalogue";

/** How to start a program. Without `args`, `command` is a line for the shell. */
export interface Launch {
  command: string;
  args?: string[];
  cwd?: string;
  env?: Record<string, string | undefined>;
  onOutput?(text: string): void;
}

/** Which version of a bundled adapter to launch, and how it is configured. */
export interface BundledOptions {
  profile?: Profile;
  setup?: SetupName;
  adapterVersion?: string;
  /** A team's own files, JARs, folders of classes and Maven coordinates. */
  with?: string[];
  /** Its configuration classes. */
  import?: string[];
  /** The Java file of a user's own host for Spring. */
  host?: string;
  /** Spring runs without the alterations that its adapter can do without. */
  unaltered?: boolean;
  /** It is kept running for others. What they put in front of it may pass its info on, and not know what that asks for. */
  served?: boolean;
  /** The scenarios to come, if they are not the kit's. An adapter that routes at build time has to know them. */
  ownScenarios?: CatalogueEntry[];
}

/** Runs one of the kit's own modules in a process of its own. */
export const moduleLaunch = (name: string, ...args: string[]): Launch => ({
  command: process.execPath,
  args: [...loaderModules().flatMap((loader) => ["-r", loader]), modulePath(name), ...args],
  env: { TS_NODE_PROJECT: join(KIT_ROOT, "tsconfig.json") },
});
