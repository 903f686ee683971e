// What the stock releases of Boot were seen to do. `npm run upgrades` writes it, and the upgrade guide is made from it.
import { PROFILES, type Profile } from "../../protocol";
import { BOOT_LINES, minorOf } from "../../runner/adapters/boot-releases";
import { stockBoot } from "../../runner/adapters/spring-release";
import type { CatalogueEntry } from "../../runner/specification/catalogue";
import { holdsIn } from "../../runner/specification/version-tags";

export const RECORD_FILE = "features/boot-releases.json";

/** The last release of each line. */
export const RELEASES = BOOT_LINES.map(({ last }) => last.boot);
export const LINES = RELEASES.map(minorOf);

export interface ReleaseFacts {
  boot: string;
  spring: string;
  tomcat: string;
  jackson: string;
  security: string;
  /** Whether every scenario was played on it, or only those whose verdict changes there. */
  playedAll: boolean;
  /** The properties of the web layer that the line before still read, each with its replacement or "". */
  droppedProperties: Record<string, string>;
}

export interface BootRecord {
  releases: Record<string, ReleaseFacts>;
  /** The lines on which a scenario passes, joined by spaces. One with no version tag is left out if it passes on all. */
  passesOn: Record<string, string>;
}

export const parseRecord = (text: string): BootRecord => (text ? JSON.parse(text) : { releases: {}, passesOn: {} });

const sorted = <T>(table: Record<string, T>): Record<string, T> =>
  Object.fromEntries(Object.entries(table).sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true })));

export const formatRecord = ({ releases, passesOn }: BootRecord): string =>
  `${JSON.stringify({ releases: sorted(releases), passesOn: sorted(passesOn) }, null, 2)}\n`;

export const isForBoot = ({ tags }: CatalogueEntry): boolean => PROFILES.some((one) => holdsIn(one, tags, "boot"));

/** Whether its tags say that it holds in some releases of Boot, and not in others. */
export const isVersioned = (entry: CatalogueEntry): boolean =>
  isForBoot(entry) && PROFILES.some((profile) => !holdsIn(profile, entry.tags, "boot"));

const PROFILE_OF_LINE = new Map(LINES.map((line) => [line, stockBoot(line).line]));

export const profileOf = (line: string): Profile => PROFILE_OF_LINE.get(line) ?? stockBoot(line).line;

const linesByTags = ({ tags }: CatalogueEntry): string[] =>
  LINES.filter((line) => holdsIn(profileOf(line), tags, "boot"));

/** Where it has not been played, its tags speak for it. */
export const linesPassing = ({ passesOn }: BootRecord, entry: CatalogueEntry): string[] =>
  passesOn[entry.id]?.split(" ").filter(Boolean) ?? linesByTags(entry);

/**
 * Whether a scenario has another verdict on a neighbouring line. Playing these, from the oldest line on, moves each
 * change from where the tags put it to the release that brings it.
 */
export function changesAt(record: BootRecord, entry: CatalogueEntry, line: string): boolean {
  const passing = linesPassing(record, entry);
  const neighbours = [-1, 1].map((step) => LINES[LINES.indexOf(line) + step] ?? line);
  return neighbours.some((other) => passing.includes(other) !== passing.includes(line));
}

export function noteVerdict(record: BootRecord, entry: CatalogueEntry, line: string, passed: boolean): void {
  const before = linesPassing(record, entry);
  const lines = LINES.filter((one) => (one === line ? passed : before.includes(one)));
  if (lines.length === LINES.length && !isVersioned(entry)) delete record.passesOn[entry.id];
  else record.passesOn[entry.id] = lines.join(" ");
}
