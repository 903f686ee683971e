// The generated parts of the pages on versions. Each change stands in the step in which the record shows it.
import { PROFILES, type Profile } from "../../protocol";
import { groupBy, type Likelihood, type Remedy, type UpgradeNote } from "../../reporters";
import type { CatalogueEntry } from "../../runner/specification/catalogue";
import { namesOf } from "../../runner/specification/ids";
import { holdsIn } from "../../runner/specification/version-tags";
import { evidenceFor } from "../upgrades/evidence";
import { type BootRecord, LINES, profileOf, type ReleaseFacts } from "../upgrades/record";
import { termLinker } from "./glossary";
import { code, table } from "./markdown";

const HEADINGS: Record<Likelihood, string> = {
  likely: "Likely to break an application",
  rare: "May break one that relies on a detail",
  added: "New",
};

const version = (profile: Profile): string => profile.replace("spring-", "");

const linkTo = ({ file, line }: CatalogueEntry, text?: string): string => `[${text}](../${file}#L${line})`;

function describeRemedy({ text, properties = [], shownBy = [] }: Remedy, catalogue: CatalogueEntry[]): string {
  const examples = shownBy
    .filter((id) => !id.startsWith("REMEDY-"))
    .map((id) => {
      const entry = catalogue.find((one) => namesOf(one.id).includes(id));
      if (!entry) throw new Error(`A remedy names ${id}, which is no scenario.`);
      return linkTo(entry, id);
    });
  const lines = properties.length > 0 ? [`${properties.map(code).join(" and ")}.`] : [];
  return [text, ...lines, ...(examples.length > 0 ? [`See ${examples.join(", ")}.`] : [])].join(" ");
}

/** The items of each step, under their headings. */
function listsByRelease(
  catalogue: CatalogueEntry[],
  record: BootRecord,
  notes: UpgradeNote[],
): (release: string) => string[] {
  const withTerms = termLinker("glossary.md");
  const evidence = evidenceFor(catalogue, record, notes);
  const item = (note: UpgradeNote): string => {
    const { inBoot = [], inBare = [] } = evidence.get(note) ?? {};
    const { change, exceptions = [], remedy } = note;
    // A scenario that never holds in Boot says nothing about it.
    const isSpared = inBare.some(({ tags }) => PROFILES.some((profile) => holdsIn(profile, tags, "boot")));
    const who = inBoot.length === 0 && !isSpared ? " *Not shown for Boot.*" : "";
    const rules = groupBy([...inBoot, ...inBare], ({ rule }) => rule).map(([first]) => linkTo(first, first.rule?.id));
    return [
      `- ${withTerms(change)}${inBare.length === 0 ? " *Not shown without Boot.*" : who} ${rules.join(", ")}`,
      ...(exceptions.length > 0 ? [`  - Exception: ${exceptions.map(code).join(", ")}`] : []),
      ...(remedy ? [`  - Remedy: ${describeRemedy(remedy, catalogue)}`] : []),
    ].join("\n");
  };
  return (release) =>
    Object.entries(HEADINGS).flatMap(([likelihood, heading]) => {
      const items = notes.filter((note) => note.release === release && note.likelihood === likelihood).map(item);
      return items.length > 0 ? [`### ${heading}`, items.join("\n")] : [];
    });
}

function factsOf(record: BootRecord, line: string): ReleaseFacts {
  const facts = record.releases[line];
  if (!facts) throw new Error(`Boot ${line} has not been run. Run: npm run upgrades -- --write --line ${line}`);
  return facts;
}

function librariesThatMove(from: ReleaseFacts, to: ReleaseFacts): string {
  const names = { spring: "Spring", security: "Security", tomcat: "Tomcat", jackson: "Jackson" } as const;
  const moves = (Object.keys(names) as (keyof typeof names)[])
    .filter((library) => from[library] !== to[library])
    .map((library) => `${names[library]} ${from[library]} to ${to[library]}`);
  return `Boot ${from.boot} to ${to.boot}${moves.length > 0 ? `: ${moves.join(", ")}` : ""}.`;
}

function propertyBlocks({ droppedProperties }: ReleaseFacts): string[] {
  const dropped = Object.entries(droppedProperties);
  if (dropped.length === 0) return [];
  const renamed = dropped.filter(([, replacement]) => replacement).map((names) => names.map(code));
  const gone = dropped.filter(([, replacement]) => !replacement).map(([name]) => code(name));
  return [
    "### Properties that are no longer read",
    ...(renamed.length > 0 ? [table(["Property", "Replacement"], renamed)] : []),
    ...(gone.length > 0 ? [`Boot names no replacement for ${gone.join(", ")}.`] : []),
  ];
}

/** A step for each line of Boot, and then one for each profile with what only bare Spring shows. */
export function upgradeSections(
  catalogue: CatalogueEntry[],
  record: BootRecord,
  notes: UpgradeNote[],
): Record<"boot" | "bare", string[]> {
  const listsOf = listsByRelease(catalogue, record, notes);
  const boot = LINES.flatMap((line, index) => {
    const before = LINES[index - 1];
    if (!before) return [];
    const [from, to] = [factsOf(record, before), factsOf(record, line)];
    const lists = listsOf(line);
    return [
      `## Boot ${before} to ${line}`,
      librariesThatMove(from, to),
      ...(lists.length > 0 ? lists : ["No scenario that was played changes its verdict."]),
      ...propertyBlocks(to),
    ];
  });
  const bare = PROFILES.flatMap((to, index) => {
    const from = PROFILES[index - 1];
    if (!from) return [];
    const [first, last] = [
      LINES.findLast((line) => profileOf(line) === from),
      LINES.findLast((line) => profileOf(line) === to),
    ];
    const lists = listsOf(to);
    return [
      `## From ${version(from)} to ${version(to)}`,
      `For bare Spring, read the steps from Boot ${first} to ${last}${lists.length > 0 ? ", and these changes, which no release of Boot shows with its defaults" : ""}.`,
      ...lists,
    ];
  });
  return { boot, bare };
}

export const bootReleasesTable = (record: BootRecord): string =>
  table(
    ["Boot", "Spring", "Security", "Tomcat", "Jackson", "Judged by"],
    LINES.map((line) => {
      const { boot, spring, security, tomcat, jackson } = factsOf(record, line);
      return [boot, spring, security, tomcat, jackson, code(profileOf(line))];
    }),
  );

/** How much of the specification stands behind the steps. */
export function extentOfRuns(record: BootRecord): string {
  const whole = LINES.filter((line) => factsOf(record, line).playedAll);
  if (whole.length === LINES.length) return "Every scenario was played on each release.";
  const others =
    whole.length > 0 ? `Every scenario was run on Boot ${whole.join(", ")}. On each other release` : "On each release";
  return `${others}, only those scenarios were run whose verdict differs on a neighbouring line of Boot. A change that shows in none of the four profiles may therefore be missing.`;
}
