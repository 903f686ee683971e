// Gives each scenario that starts or stops holding to the note that tells of it. The two must cover each other.
import { PROFILES } from "../../protocol";
import type { UpgradeNote } from "../../reporters";
import type { CatalogueEntry } from "../../runner/specification/catalogue";
import { namesOf } from "../../runner/specification/ids";
import { holdsIn } from "../../runner/specification/version-tags";
import { type BootRecord, isVersioned, LINES, linesPassing, profileOf } from "./record";

export interface Evidence {
  /** Their verdict changes with the note's release of Boot, by the record. */
  inBoot: CatalogueEntry[];
  /** Their verdict changes with the profile of that release in bare Spring, by their tags. */
  inBare: CatalogueEntry[];
}

const profileOfNote = ({ release }: UpgradeNote): string => (LINES.includes(release) ? profileOf(release) : release);

/** The notes that name the scenario most closely. A rule may change in several releases of one profile. */
function claimants(notes: UpgradeNote[], { id }: CatalogueEntry): UpgradeNote[] {
  const name = namesOf(id).findLast((one) => notes.some(({ ids }) => ids.includes(one))) ?? "";
  return notes.filter(({ ids }) => ids.includes(name));
}

export function evidenceFor(
  catalogue: CatalogueEntry[],
  record: BootRecord,
  notes: UpgradeNote[],
): Map<UpgradeNote, Evidence> {
  const evidence = new Map<UpgradeNote, Evidence>(notes.map((note) => [note, { inBoot: [], inBare: [] }]));
  const problems: string[] = [];
  const complain = (entries: CatalogueEntry[], text: (ids: string) => string): void => {
    if (entries.length > 0) problems.push(text(entries.map(({ id }) => id).join(" ")));
  };
  const share = (step: string, changed: CatalogueEntry[], candidates: UpgradeNote[], where: keyof Evidence): void => {
    for (const entry of changed)
      for (const note of claimants(candidates, entry)) evidence.get(note)?.[where].push(entry);
    complain(
      changed.filter((entry) => claimants(candidates, entry).length === 0),
      (ids) => `No note for ${step} covers ${ids}.`,
    );
  };

  complain(
    catalogue.filter((entry) => isVersioned(entry) && !(entry.id in record.passesOn)),
    (ids) =>
      `Some scenarios with version tags have not been run on Boot's releases. Run: npm run upgrades -- --write --only ${ids}`,
  );
  const passing = new Map(catalogue.map((entry) => [entry, linesPassing(record, entry)]));
  for (const [index, line] of LINES.entries()) {
    const before = LINES[index - 1] ?? line;
    const changed = [...passing]
      .filter(([, lines]) => lines.includes(before) !== lines.includes(line))
      .map(([entry]) => entry);
    share(
      `Boot ${line}`,
      changed,
      notes.filter(({ release }) => release === line),
      "inBoot",
    );
  }
  for (const [index, profile] of PROFILES.entries()) {
    const before = PROFILES[index - 1] ?? profile;
    const changed = catalogue.filter(({ tags }) => holdsIn(before, tags, "bare") !== holdsIn(profile, tags, "bare"));
    share(
      profile,
      changed,
      notes.filter((note) => profileOfNote(note) === profile),
      "inBare",
    );
  }

  for (const [{ release, ids, likelihood, remedy }, { inBoot, inBare }] of evidence) {
    const isOfBoot = LINES.includes(release);
    const shown = isOfBoot && inBoot.length === 0 ? [] : [...inBoot, ...inBare];
    const idle = ids.filter((name) => !shown.some(({ id }) => namesOf(id).includes(name)));
    if (idle.length > 0) problems.push(`A note for ${release} names ${idle.join(" ")}, where nothing changes.`);
    if (isOfBoot && likelihood === "likely" && !remedy)
      problems.push(`The likely breakage ${ids.join(" ")} has no remedy.`);
  }
  if (problems.length > 0)
    throw new Error(["reporters/guide/upgrades does not fit the facts.", ...problems].join("\n"));
  return evidence;
}
