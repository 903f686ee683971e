import { PROFILES, type Profile, SETUPS, type SetupName } from "../../protocol";
import { groupBy } from "../../reporters";
import type { CatalogueEntry } from "../../runner/specification/catalogue";
import { holdsIn } from "../../runner/specification/version-tags";
import { plain, table } from "./markdown";

const version = (profile: Profile): string => profile.replace("spring-", "");

const listed = (entries: CatalogueEntry[]): string =>
  entries.map(({ id, name, file, line }) => `${plain(name)} ([${id}](../${file}#L${line}))`).join("<br>");

function upgrade(catalogue: CatalogueEntry[], from: Profile, to: Profile): string[] {
  const changesIn = (setup: SetupName, { tags }: CatalogueEntry): boolean =>
    holdsIn(from, tags, setup) !== holdsIn(to, tags, setup);
  const changed = catalogue.filter((entry) => SETUPS.some((setup) => changesIn(setup, entry)));
  // A rule gets a row for each answer, so that the answer holds for all in the row.
  const concernsBoot = (entry: CatalogueEntry): string =>
    changesIn("boot", entry) ? (changesIn("bare", entry) ? "yes" : "only Boot") : "no";
  const rows = groupBy(changed, (entry) => `${entry.rule?.id} ${concernsBoot(entry)}`).map((entries) => [
    `**${entries[0].rule?.id}** ${plain(entries[0].rule?.name ?? "")}`,
    concernsBoot(entries[0]),
    ...[from, to].map((profile) =>
      listed(
        entries.filter((entry) =>
          SETUPS.some((setup) => changesIn(setup, entry) && holdsIn(profile, entry.tags, setup)),
        ),
      ),
    ),
  ]);
  return [
    `## From ${version(from)} to ${version(to)}`,
    table(["Rule", "Concerns Boot", `Holds in ${version(from)}, and no longer`, `Holds from ${version(to)} on`], rows),
  ];
}

/** The scenarios that start or stop holding with each upgrade. */
export const upgradeSections = (catalogue: CatalogueEntry[]): string[] =>
  PROFILES.flatMap((to, index) => {
    const from = PROFILES[index - 1];
    return from ? upgrade(catalogue, from, to) : [];
  });
