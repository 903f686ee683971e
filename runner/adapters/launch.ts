import type { Profile, SetupName } from "../../protocol";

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
}
