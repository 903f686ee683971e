import { PROFILES, SETUPS } from "../../protocol";
import {
  BOXES,
  byName,
  existsIn,
  GLOSSARY,
  NAMES_LEAD,
  namesIn,
  partsOf,
  type SourceTable,
  splitExplanation,
} from "../../reporters";
import type { CatalogueEntry } from "../../runner/specification/catalogue";
import { type RuleEntries, rulesOf } from "../../runner/specification/rules";
import { holdsIn } from "../../runner/specification/version-tags";
import { SPRING_SETTINGS } from "../documents/spring-settings";

/** The diagram and the glossary speak of no one version, so it is enough that some profile has these. */
const namesInGuide = (): string[] => [
  ...BOXES.map(({ name }) => name),
  ...[...GLOSSARY.map(({ spring }) => spring), ...Object.values(SPRING_SETTINGS)].flatMap(namesIn),
];

/** Each name in use, and the class of each method. */
export function allNames(catalogue: CatalogueEntry[]): string[] {
  const inRules = rulesOf(catalogue).flatMap(({ rule }) => splitExplanation(rule.explanation).names);
  const names = [...inRules.map(({ name }) => name), ...namesInGuide()];
  return [...new Set(names.flatMap((name) => [partsOf(name).type, name]))].sort(byName);
}

function problemsOfRule({ rule, entries }: RuleEntries, table: SourceTable): string[] {
  const { names } = splitExplanation(rule.explanation);
  if (names.length === 0)
    return [`its text must end in one line such as: ${NAMES_LEAD}\`Class#method\`, \`@Annotation\` (since 6.2).`];
  const holding = PROFILES.filter((profile) =>
    entries.some(({ tags }) => SETUPS.some((setup) => holdsIn(profile, tags, setup))),
  );
  const wrong = names.flatMap(({ name, profiles }) => {
    if (!table.has(name)) return `\`${name}\` has not been looked up. Run: npm run names -- --write`;
    const claimed = holding.filter((profile) => profiles.includes(profile));
    if (claimed.length === 0) return `\`${name}\` is given for no profile in which the rule holds.`;
    const lacking = claimed.filter((profile) => !existsIn(table, name, profile));
    return lacking.length > 0 ? `\`${name}\` does not exist in ${lacking.join(", ")}.` : [];
  });
  const unnamed = holding.filter((profile) => !names.some(({ profiles }) => profiles.includes(profile)));
  return [...wrong, ...unnamed.map((profile) => `it names nothing for ${profile}.`)];
}

/** A name must exist in each profile in which its rule holds, unless its versions leave that one out. */
export function ruleNameProblems(catalogue: CatalogueEntry[], table: SourceTable): string[] {
  return rulesOf(catalogue).flatMap((one) =>
    problemsOfRule(one, table).map((problem) => `${one.entries[0].file}: ${one.rule.id}: ${problem}`),
  );
}

export const nameProblems = (catalogue: CatalogueEntry[], table: SourceTable): string[] => [
  ...ruleNameProblems(catalogue, table),
  ...namesInGuide()
    .filter((name) => !PROFILES.some((profile) => existsIn(table, name, profile)))
    .map((name) => `The diagram or the glossary has \`${name}\`, which no profile is known to have.`),
];
