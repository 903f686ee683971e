import { randomBytes } from "node:crypto";
import { relative, sep } from "node:path";
import type { Errors } from "@cucumber/gherkin";
import type { Background, Feature, GherkinDocument, Rule, Scenario } from "@cucumber/messages";
import { clip } from "../../reporters";
import { NoVerdictError } from "../ending/exit";
import { LIMITS } from "../files/limits";
import { linesOf, readText } from "../files/read-text";
import { isOfTheKit, KIT_ROOT } from "../installation/kit";
import { keywordSlipIn } from "./keywords";
import { parseGherkin, type WrittenSize } from "./parsing";

export const MAX_QUOTED_LENGTH = 300;

/** Gherkin wants a plain space after a step's keyword, where a person sees no difference in a tab. */
const ODD_SPACE_AFTER_KEYWORD = /^(\s*(?:Given|When|Then|And|But))[^\S ]/;

export interface FeatureFile {
  /** The absolute path, and the path to show. */
  path: string;
  file: string;
  /** The text as Gherkin reads it. */
  source: string;
  /** Missing if there are only comments. */
  feature?: Feature;
  document: GherkinDocument;
}

/** The streams of several shards are merged, so an id must be unique beyond its process. */
const ID_PREFIX = randomBytes(6).toString("hex");
let idsGiven = 0;

/** An id for one of Cucumber's messages. */
export const newId = (): string => `${ID_PREFIX}-${idsGiven++}`;

export function shownPath(path: string): string {
  const base = isOfTheKit(path) ? KIT_ROOT : process.cwd();
  return relative(base, path).replaceAll(sep, "/");
}

/** The parser lists the tokens that it would take by their internal names. */
function inPlainWords(message: string): string {
  const line = /^\(\d+:\d+\): expected: .*?, got '(.*)'$/s.exec(message)?.[1];
  if (line === undefined) return clip(message.replace(/^\(\d+:\d+\): /, ""), MAX_QUOTED_LENGTH);
  const slip = keywordSlipIn(line);
  return `this is not Gherkin, or is out of place: "${clip(line, MAX_QUOTED_LENGTH)}"${slip ? `\n  ${slip}` : ""}`;
}

export function readFeatureFile(path: string, size: WrittenSize): FeatureFile {
  const file = shownPath(path);
  const source = linesOf(readText(path, LIMITS.featureBytes).text, file)
    .map((line) => line.replace(ODD_SPACE_AFTER_KEYWORD, "$1 "))
    .join("\n");
  try {
    const document = { ...parseGherkin(source, file, size, newId), uri: file };
    return { path, file, source, feature: document.feature, document };
  } catch (error) {
    // What follows the first error mostly follows from it.
    const { errors = [] } = error as Errors.GherkinException;
    const { location, message } = (errors[0] ?? error) as Errors.GherkinException;
    if (!location) throw error;
    throw new NoVerdictError(`${file}:${location.line}: ${inPlainWords(message)}`);
  }
}

/** A scenario or outline, with what surrounds it. */
export interface PlacedScenario {
  scenario: Scenario;
  rule?: Rule;
  backgrounds: Background[];
}

export function scenariosIn({ feature }: Pick<FeatureFile, "feature">): PlacedScenario[] {
  const children = feature?.children ?? [];
  const outer = children.flatMap(({ background }) => background ?? []);
  return children.flatMap(({ rule, scenario }): PlacedScenario[] => {
    if (!rule) return scenario ? [{ scenario, backgrounds: outer }] : [];
    const backgrounds = [...outer, ...rule.children.flatMap(({ background }) => background ?? [])];
    return rule.children.flatMap((child) => (child.scenario ? { scenario: child.scenario, rule, backgrounds } : []));
  });
}
