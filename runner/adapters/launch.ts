import type { Profile } from "../../protocol";

/** How to start a program. Without `args`, `command` is a line for the shell. */
export interface Launch {
  command: string;
  args?: string[];
  cwd?: string;
  env?: Record<string, string | undefined>;
  onOutput?(text: string): void;
}

/** Which version of a bundled adapter to launch. */
export interface BundledOptions {
  profile?: Profile;
  adapterVersion?: string;
}
