// A reader sees a rule's text above only the scenarios of one set-up, and a report shows a title with no tags.
// So the words have to say where the set-ups part. A check can tell that they speak of it, not that they are right.
import { PROFILES, SETUPS, type SetupName } from "../../protocol";
import { groupBy, splitExplanation } from "../../reporters";
import type { CatalogueEntry } from "../../runner/specification/catalogue";
import { type RuleEntries, rulesOf } from "../../runner/specification/rules";
import { holdsIn } from "../../runner/specification/version-tags";

const WORDS: Record<SetupName, { name: string; spelling: RegExp; lead: string }> = {
  bare: { name: "bare Spring", spelling: /\bbare Spring\b/i, lead: "On bare Spring" },
  boot: { name: "Boot", spelling: /\bBoot\b/, lead: "In Boot" },
};

/** The one set-up in which any of these holds, if there is only one. */
function soleSetupOf(entries: CatalogueEntry[]): SetupName | undefined {
  const setups = SETUPS.filter((setup) =>
    entries.some(({ tags }) => PROFILES.some((profile) => holdsIn(profile, tags, setup))),
  );
  return setups.length === 1 ? setups[0] : undefined;
}

const dependsOnSetup = ({ tags }: CatalogueEntry): boolean =>
  PROFILES.some((profile) => new Set(SETUPS.map((setup) => holdsIn(profile, tags, setup))).size > 1);

const placeOf = ({ file, line }: CatalogueEntry): string => `${file}:${line}`;

/** A rule that only one set-up has is never shown to a reader of the other. */
function silentRule({ rule, entries }: RuleEntries): string[] {
  const differing = entries.find(dependsOnSetup);
  if (!differing || soleSetupOf(entries)) return [];
  if (WORDS.boot.spelling.test(`${rule.name} ${splitExplanation(rule.explanation).text}`)) return [];
  return [
    `${placeOf(differing)}: ${differing.id} depends on the set-up, but the rule ${rule.id} does not mention Boot. Say in its text what Boot does, and why.`,
  ];
}

/** An outline has one title, so its rows count together. */
function silentTitles({ entries }: RuleEntries): string[] {
  const confinedTo = new Set(entries.flatMap((entry) => soleSetupOf([entry]) ?? []));
  if (confinedTo.size < SETUPS.length) return [];
  return groupBy(entries, ({ pickle }) => pickle.astNodeIds[0]).flatMap((rows) => {
    const setup = soleSetupOf(rows);
    if (!setup) return [];
    const { name, spelling, lead } = WORDS[setup];
    const silent = rows.find((row) => !spelling.test(row.name));
    return silent
      ? `${placeOf(silent)}: ${silent.id} is only for ${name}, beside a scenario that is only for the other set-up. Start its title with "${lead}".`
      : [];
  });
}

/** Rules and titles that state flatly what holds in only one set-up. */
export const setupProblems = (catalogue: CatalogueEntry[]): string[] =>
  rulesOf(catalogue).flatMap((rule) => [...silentRule(rule), ...silentTitles(rule)]);
