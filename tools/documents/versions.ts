import { PROFILES, type Profile } from "../../protocol";
import { groupBy } from "../../reporters";
import type { CatalogueEntry } from "../../runner/specification/catalogue";
import { holdsIn } from "../../runner/specification/version-tags";
import { plain, table } from "./markdown";

const version = (profile: Profile): string => profile.replace("spring-", "");

const listed = (entries: CatalogueEntry[]): string =>
  entries.map(({ id, name, file, line }) => `${plain(name)} ([${id}](../${file}#L${line}))`).join("<br>");

function upgrade(catalogue: CatalogueEntry[], from: Profile, to: Profile): string[] {
  const changed = catalogue.filter(({ tags }) => holdsIn(from, tags) !== holdsIn(to, tags));
  const rows = groupBy(changed, ({ rule }) => rule).map((entries) => [
    `**${entries[0].rule?.id}** ${plain(entries[0].rule?.name ?? "")}`,
    ...[from, to].map((profile) => listed(entries.filter(({ tags }) => holdsIn(profile, tags)))),
  ]);
  return [
    `## From ${version(from)} to ${version(to)}`,
    table(["Rule", `Holds in ${version(from)}, and no longer`, `Holds from ${version(to)} on`], rows),
  ];
}

/** The scenarios that start or stop holding with each upgrade. */
export const upgradeSections = (catalogue: CatalogueEntry[]): string[] =>
  PROFILES.flatMap((to, index) => {
    const from = PROFILES[index - 1];
    return from ? upgrade(catalogue, from, to) : [];
  });
