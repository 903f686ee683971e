import { PROFILES, type Profile, SETUPS, type SetupName } from "../../protocol";
import { groupBy } from "../../reporters";
import type { CatalogueEntry } from "../../runner/specification/catalogue";
import { namesOf } from "../../runner/specification/ids";
import { holdsIn } from "../../runner/specification/version-tags";
import { termLinker } from "./glossary";
import { CHANGES, type Change, type Upgrade } from "./upgrade-notes";

const version = (profile: Profile): string => profile.replace("spring-", "");

const HEADINGS: Record<keyof Upgrade, string> = {
  likely: "Likely to break an application",
  rare: "May break one that relies on a detail",
  added: "New",
};

/** Gives each changed scenario to the sentence that names it most closely. The two must cover each other. */
function evidenceFor(changes: Change[], changed: CatalogueEntry[], step: string): Map<Change, CatalogueEntry[]> {
  const claims = new Map(changes.flatMap((change) => change[0].split(" ").map((id) => [id, change] as const)));
  const claimOf = ({ id }: CatalogueEntry): string | undefined => namesOf(id).findLast((name) => claims.has(name));
  const unexplained = changed.filter((entry) => !claimOf(entry)).map(({ id }) => id);
  if (unexplained.length > 0)
    throw new Error(`${step}, no sentence in upgrade-notes.ts covers ${unexplained.join(" ")}.`);
  const idle = [...claims.keys()].filter((id) => !changed.some((entry) => claimOf(entry) === id));
  if (idle.length > 0) throw new Error(`${step}, upgrade-notes.ts names ${idle.join(" ")}, where nothing changes.`);
  return new Map(
    changes.map((change) => [change, changed.filter((entry) => claims.get(String(claimOf(entry))) === change)]),
  );
}

export function upgradeSection(
  catalogue: CatalogueEntry[],
  [from, to]: [Profile, Profile],
  upgrade: Upgrade,
  withTerms = (text: string) => text,
): string[] {
  const step = `From ${version(from)} to ${version(to)}`;
  const changesIn = (setup: SetupName, { tags }: CatalogueEntry): boolean =>
    holdsIn(from, tags, setup) !== holdsIn(to, tags, setup);
  const changed = catalogue.filter((entry) => SETUPS.some((setup) => changesIn(setup, entry)));
  const evidence = evidenceFor(Object.values(upgrade).flat(), changed, step);

  const item = (change: Change): string => {
    const entries = evidence.get(change) ?? [];
    const meets = (setup: SetupName): boolean => entries.some((entry) => changesIn(setup, entry));
    // A scenario that never holds in Boot says nothing about it.
    const spared = entries.some(({ tags }) => holdsIn(from, tags, "boot")) ? "Not in Boot" : "Not shown for Boot";
    const who = meets("boot") ? (meets("bare") ? "In Boot too" : "Only in Boot") : spared;
    const rules = groupBy(entries, ({ rule }) => rule).map(
      ([{ rule, file, line }]) => `[${rule?.id}](../${file}#L${line})`,
    );
    return `- ${withTerms(change[1])} *${who}.* ${rules.join(", ")}`;
  };
  const kinds = (Object.keys(HEADINGS) as (keyof Upgrade)[]).filter((kind) => upgrade[kind].length > 0);
  return [`## ${step}`, ...kinds.flatMap((kind) => [`### ${HEADINGS[kind]}`, upgrade[kind].map(item).join("\n")])];
}

const NOTHING: Upgrade = { likely: [], rare: [], added: [] };

/** What changes with each upgrade, by the scenarios that start or stop holding. */
export function upgradeSections(catalogue: CatalogueEntry[]): string[] {
  const withTerms = termLinker("glossary.md");
  return PROFILES.flatMap((to, index) => {
    const from = PROFILES[index - 1];
    return from ? upgradeSection(catalogue, [from, to], CHANGES[to] ?? NOTHING, withTerms) : [];
  });
}
