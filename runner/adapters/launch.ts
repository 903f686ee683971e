import { join } from "node:path";
import type { Profile, SetupName } from "../../protocol";
import type { Account } from "../../reporters";
import { KIT_ROOT, loaderModules, modulePath } from "../installation/kit";
import type { CatalogueEntry } from "../specification/catalogue";

/** How to start a program. Without `args`, `command` is a line for the shell. */
export interface Launch {
  command: string;
  args?: string[];
  cwd?: string;
  env?: Record<string, string | undefined>;
  /** How much of its output is kept, if more than usual. */
  logCharacters?: number;
  onOutput?(text: string): void;
  /** Called once the adapter listens. It says what took effect of a team's additions, and may have another adapter started for that. */
  takeAccount?(startAndStop: (other: Launch) => Promise<void>): Promise<Account>;
}

/** Which version of a bundled adapter to launch, and how it is configured. */
export interface BundledOptions {
  profile?: Profile;
  setup?: SetupName;
  adapterVersion?: string;
  /** A release of Spring Boot, to run with the libraries that it brings. */
  bootVersion?: string;
  /** A team's own files, JARs, folders of classes and Maven coordinates. */
  with?: string[];
  /** Its configuration classes. */
  import?: string[];
  /** The names of properties to take out of its files, for a replay. */
  omitted?: string[];
  /** No account is taken of the additions, and so none is refused for doing nothing. */
  quiet?: boolean;
  /** The account lists all names. */
  verbose?: boolean;
  /** The names that --header gave. The values are in no options, so that nothing can store them by mistake. */
  header?: string[];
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
