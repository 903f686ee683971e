import { PROFILES, SERVICE_NAMES, SETUPS, serviceTag } from "../../protocol";
import { groupBy, LEVEL_TAGS, STAGE_NAMES, splitExplanation, stageTag } from "../../reporters";
import { type CatalogueEntry, RULE_ID, SCENARIO_ID } from "../../runner/specification/catalogue";
import { RETIRED } from "../../runner/specification/retired";
import { holdsIn, setupTag, VERSION_TAGS } from "../../runner/specification/version-tags";
import { observePhrases, parameterTypes } from "../../steps/grammar/parameters";
import { library } from "../../steps/library";
import type { Line } from "../../steps/play";
import { observation } from "../../steps/vocabulary/clauses";
import { linesOf, needsJvm, stepsOf } from "./reading";

const KIND_TAGS = ["@http", "@quirk", "@container", ...SERVICE_NAMES.map(serviceTag)];
const RANK_TAGS = [...Object.keys(LEVEL_TAGS), ...STAGE_NAMES.map(stageTag)];
const MAX_JVM_RULES = 9;
/** A report shows a title by itself, where these words point at nothing. */
const LEANING_TITLE = /^(So|Nor|But|And|Otherwise|It|Its|They|Their|That|This|These|Those|Such)\b/;

const isKnownTag = (tag: string): boolean =>
  [RULE_ID, SCENARIO_ID].some((form) => form.test(tag.slice(1))) ||
  [...KIND_TAGS, ...RANK_TAGS, ...VERSION_TAGS, ...SETUPS.map(setupTag)].includes(tag);

function problemsOf(entry: CatalogueEntry): string[] {
  const { id, rule, tags } = entry;
  if (!rule?.id) return ["it is in no rule with an id"];
  const written = entry.pickle.tags.map(({ name }) => name);
  const findings = {
    [`its id must look like ${rule.id}.1, and a row's like ${rule.id}.1[key], from a first column "case"`]: !new RegExp(
      String.raw`^${rule.id}\.\d+(\[(?!line-\d)[a-z0-9-]+\])?$`,
    ).test(id),
    [`the rule ${rule.id} has no explanation`]: splitExplanation(rule.explanation).text === "",
    "its title, or its rule's, leans on the one before. Name what it speaks of": [entry, rule].some(({ name }) =>
      LEANING_TITLE.test(name),
    ),
    [`the rule ${rule.id} must cite the section of RFC 9110 or the Fetch standard that @http stands for`]:
      tags.includes("@http") && !/(RFC\s9110|Fetch\sstandard).*section/s.test(rule.explanation),
    [`it has an unknown tag among ${written.join(" ")}`]: !written.every(isKnownTag),
    "its tags leave it no profile or no set-up": !PROFILES.some((profile) =>
      SETUPS.some((setup) => holdsIn(profile, tags, setup)),
    ),
    "it asserts nothing": !stepsOf(entry).some(({ step }) => step.keyword === "Then"),
  };
  return Object.keys(findings).filter((problem) => findings[problem]);
}

/** What is wrong with the scenarios, one by one and among each other. */
export function scenarioProblems(catalogue: CatalogueEntry[]): string[] {
  const own = catalogue.flatMap((entry) => {
    const place = `${entry.file}:${entry.line}`;
    try {
      return problemsOf(entry).map((problem) => `${place}: ${problem}`);
    } catch (error) {
      return `${place}: ${(error as Error).message}`;
    }
  });
  const doubledRules = groupBy(catalogue, ({ rule }) => rule?.id)
    .filter((entries) => entries[0].rule?.id && new Set(entries.map(({ rule }) => rule)).size > 1)
    .map(([{ rule }]) => `Two rules have the id ${rule?.id}.`);
  return [...own, ...doubledRules];
}

export function lostIds(catalogue: CatalogueEntry[], released: string[]): string[] {
  const present = new Set(catalogue.map(({ id }) => id));
  const lost = released.filter((id) => !present.has(id) && !RETIRED.has(id));
  const reused = [...RETIRED.keys()].filter((id) => present.has(id));
  return [
    ...lost.map((id) => `The released id ${id} is gone. Put it back.`),
    ...reused.map((id) => `The id ${id} is retired. Choose another.`),
  ];
}

export function tooManyForJvm(catalogue: CatalogueEntry[]): string[] {
  const { size } = new Set(catalogue.filter(needsJvm).map(({ rule }) => rule?.id));
  return size > MAX_JVM_RULES ? [`${size} rules need the JVM. State them in neutral terms.`] : [];
}

const notesIn = ({ text, table = [] }: Line): string[][] => (text === "the notes are exactly:" ? table : []);

/** Steps, and wordings of their parameters, that no scenario uses: Spring has never vouched for those. */
export function unusedVocabulary(catalogue: CatalogueEntry[]): string[] {
  const used = new Set<string>();
  observePhrases((parameter, phrase) => used.add(`{${parameter}} ${phrase}`));
  for (const { step } of catalogue.flatMap(stepsOf)) used.add(String(step.pattern));
  // A table of notes is otherwise read only when its step is played.
  for (const [, wording = ""] of catalogue.flatMap(linesOf).flatMap(notesIn)) observation.parse(wording);
  observePhrases(undefined);

  const steps = library().stepDefinitions.map(({ pattern }) => String(pattern));
  const wordings = parameterTypes().flatMap(({ name, phrases = [], words = [] }) =>
    [...phrases, ...words].map((phrase) => `{${name}} ${phrase}`),
  );
  return [...steps, ...wordings].filter((phrase) => !used.has(phrase)).map((phrase) => `No scenario uses: ${phrase}`);
}
