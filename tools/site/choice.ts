// What a reader chooses, and where a part of the site holds. The build and the browser both use this file.

import { PROFILES } from "../../protocol/profiles";
import type { SetupName } from "../../protocol/setups";
import { LEVELS, type Level } from "../../reporters/ranking/levels";
import { BOOT_LINES, minorOf } from "../../runner/adapters/boot-releases";

/** A line of Boot, and the line of Spring that it brings. */
export interface Version {
  boot: string;
  spring: string;
}

export interface View {
  version: Version;
  setup: SetupName;
}

export interface Choice extends View {
  /** The least essential level that is shown. */
  level: Level;
}

export const VERSIONS: Version[] = BOOT_LINES.map(({ first }) => ({
  boot: minorOf(first.boot),
  spring: minorOf(first.spring),
}));
export const SETUP_LABELS: Record<SetupName, string> = { boot: "With Boot", bare: "Bare Spring" };
export const LEVEL_LABELS: Record<Level, string> = { core: "Core", standard: "Standard", edge: "All levels" };
const SETUP_ORDER: SetupName[] = ["boot", "bare"];

export const VIEWS: View[] = SETUP_ORDER.flatMap((setup) => VERSIONS.map((version) => ({ version, setup })));

export const DEFAULT_CHOICE: Choice = {
  version: VERSIONS.find(({ boot }) => boot === "3.5") as Version,
  setup: "boot",
  level: "core",
};

/** Whether the kit has a profile for this very line of Spring. */
export const hasProfile = ({ spring }: Version): boolean => PROFILES.some((one) => one === `spring-${spring}`);

export const describeView = ({ version, setup }: View): string =>
  setup === "boot" ? `Boot ${version.boot}` : `bare Spring ${version.spring}`;

export const versionValue = ({ boot }: Version): string => `boot-${boot}`;
/** As `--level` spells it. */
export const levelValue = (level: Level): string => (level === "edge" ? "all" : level);

export const parametersOf = ({ version, setup, level }: Choice): Record<keyof Choice, string> => ({
  version: versionValue(version),
  setup,
  level: levelValue(level),
});

/** `boot-3.5`, `spring-6.2`, or a release's number alone. No number is both Boot's and Spring's. */
function versionNamed(typed: string): Version | undefined {
  const line = minorOf(typed.replace(/^(boot|spring)-/, ""));
  return VERSIONS.findLast(({ boot, spring }) => line === boot || line === spring);
}

/** The choice in an address, and those of its parameters that name nothing. The default stands in for them. */
export function readChoice(parameters: URLSearchParams): { choice: Choice; unknown: string[] } {
  const unknown: string[] = [];
  function read<K extends keyof Choice>(name: K, find: (typed: string) => Choice[K] | undefined): Choice[K] {
    const typed = parameters.get(name);
    const found = typed ? find(typed.toLowerCase()) : undefined;
    if (typed && !found) unknown.push(`${name}=${typed}`);
    return found ?? DEFAULT_CHOICE[name];
  }
  const choice = {
    version: read("version", versionNamed),
    setup: read("setup", (typed) => SETUP_ORDER.find((setup) => setup === typed)),
    level: read("level", (typed) => LEVELS.find((level) => typed === level || typed === levelValue(level))),
  };
  return { choice, unknown };
}
