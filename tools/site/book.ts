// The specification as the site tells it: chapters, features, rules and scenarios, each with where it holds.
import { basename } from "node:path";
import type { Profile, SetupName } from "../../protocol";
import { groupBy, levelOf, type ScenarioResult } from "../../reporters";
import type { CatalogueEntry } from "../../runner/specification/catalogue";
import { rulesOf } from "../../runner/specification/rules";
import { holdsIn } from "../../runner/specification/version-tags";
import { chaptersOf } from "../documents/chapters";
import { type BootRecord, linesPassing, profileOf } from "../upgrades/record";
import { type Presence, presenceWhere, unionOf } from "./presence";

export interface Run {
  profile: Profile;
  setup: SetupName;
  scenarios: ScenarioResult[];
}

export interface Scenario extends CatalogueEntry {
  presence: Presence;
  /** How it went in each run that played it. */
  results: { profile: Profile; setup: SetupName; result: ScenarioResult }[];
}

export interface Rule {
  id: string;
  name: string;
  explanation: string;
  presence: Presence;
  scenarios: Scenario[];
}

export interface Feature {
  /** Its file's name, without the number and the ending. */
  slug: string;
  name: string;
  description: string;
  presence: Presence;
  rules: Rule[];
}

export interface Chapter {
  slug: string;
  title: string;
  presence: Presence;
  features: Feature[];
}

export const presenceOf = (parts: { presence: Presence }[]): Presence => unionOf(parts.map(({ presence }) => presence));

const slugOf = (path: string): string => basename(path, ".feature").replace(/^\d+-/, "");

/** Tags speak of four profiles. Where a line of Boot between them was seen to differ, the record has the last word. */
function whereItHolds(entry: CatalogueEntry, record: BootRecord): Presence {
  const lines = linesPassing(record, entry);
  return presenceWhere(
    ({ version: { boot }, setup }) =>
      setup === "boot" ? lines.includes(boot) : holdsIn(profileOf(boot), entry.tags, "bare"),
    levelOf(entry.tags),
  );
}

export function bookOf(catalogue: CatalogueEntry[], record: BootRecord, runs: Run[]): Chapter[] {
  const played = runs.flatMap(({ profile, setup, scenarios }) =>
    scenarios.map((result) => ({ profile, setup, result })),
  );
  const resultsOf = new Map(groupBy(played, ({ result }) => result.id).map((alike) => [alike[0].result.id, alike]));
  const scenarioOf = (entry: CatalogueEntry): Scenario => ({
    ...entry,
    presence: whereItHolds(entry, record),
    results: resultsOf.get(entry.id) ?? [],
  });
  const featureOf = (inFile: [CatalogueEntry, ...CatalogueEntry[]]): Feature => {
    const [{ file, feature }] = inFile;
    const rules = rulesOf(inFile).map(({ rule: { id, name, explanation }, entries }): Rule => {
      if (!id) throw new Error(`In ${file}, "${name}" is no rule with an id, so the site can't link to it.`);
      const scenarios = entries.map(scenarioOf);
      return { id, name, explanation, scenarios, presence: presenceOf(scenarios) };
    });
    return { ...feature, slug: slugOf(file), rules, presence: presenceOf(rules) };
  };
  return chaptersOf(catalogue).map(({ folder, title, entries }) => {
    const features = groupBy(entries, ({ file }) => file).map(featureOf);
    return { slug: slugOf(folder), title, features, presence: presenceOf(features) };
  });
}

export const rulesIn = (book: Chapter[]): Rule[] =>
  book.flatMap(({ features }) => features.flatMap(({ rules }) => rules));
