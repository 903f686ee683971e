import { clip } from "../../../reporters";
import { refuseIfAny, type Wording } from "../../ending/problems";
import { inFigures, LIMITS } from "../../files/limits";
import { readText } from "../../files/read-text";
import { nearest } from "../../specification/nearest";
import { distinct, isMembers, type Members, membersOf, textOf } from "./data";
import { isLocalPath } from "./patterns";
import { NO_SAMPLES, type Samples } from "./route";
import { readYaml } from "./yaml";

const EXAMPLES: Record<keyof Samples, string> = {
  values: "{ id: 1 }",
  bodies: "{ POST /orders: { quantity: 2 } }",
  origins: "[https://shop.example]",
  paths: "[/index.html]",
  skip: "[/unsubscribe/**]",
};
/** What the reports have in the place of a value that they ask for. */
const TO_FILL_IN = "…";
const KEYS = Object.keys(EXAMPLES);

/** What is wrong with an entry, if anything. */
type Check<T> = (entry: T) => string | undefined;

/** A URL's credentials stay out of messages. */
const quoted = (text: string): string => `"${clip(text.replace(/\/\/[^/]*@/, "//"), 100)}"`;

const checkValue: Check<[string, unknown]> = ([name, value]) => {
  const items = [value].flat();
  if (items.length === 0 || items.includes(null) || value === TO_FILL_IN)
    return `${quoted(name)} has no value. Write "name: value".`;
  if (!items.some((item) => Array.isArray(item) || isMembers(item))) return undefined;
  return `the value of ${quoted(name)} must be a text, a number or a list of those. Put JSON in quotes.`;
};

const checkBody: Check<[string, unknown]> = ([route, body]) => {
  if (!/^[A-Z]+ \//.test(route)) return `${quoted(route)} must be a method and a pattern, such as "POST /orders".`;
  return body === null || body === TO_FILL_IN
    ? `${quoted(route)} has no body. Write one, or remove the entry.`
    : undefined;
};

const checkOrigin: Check<string> = (origin) => {
  const url = URL.canParse(origin) ? new URL(origin) : undefined;
  const proper = url?.host && !url.host.includes("*") ? `${url.protocol}//${url.host}` : undefined;
  if (origin === proper || origin === "null") return undefined;
  return `${quoted(origin)} is not an origin as a browser sends it. Write one such as ${proper ?? "https://shop.example"}.`;
};

const checkPath: Check<string> = (path) => {
  if (/^[a-z][a-z\d+.-]*:\/\//i.test(path)) return "this is a URL. Write only the path below the service's URL.";
  if (path.length > LIMITS.pathCharacters) {
    return `this path is over the limit of ${inFigures(LIMITS.pathCharacters)} characters.`;
  }
  if (!isLocalPath(path)) return `${quoted(path)} must be a path that starts with one slash and has no "..".`;
  return /\s\//.test(path) ? `${quoted(path)} looks like two paths. Make each an item of the list.` : undefined;
};

const checkSkip: Check<string> = (pattern) => {
  if (/^[A-Z]+ \//.test(pattern)) return `${quoted(pattern)} has a method. A path is skipped for all, so leave it out.`;
  if (/\?[^/{}]*=|#/.test(pattern)) return `${quoted(pattern)} must be a path alone. It is skipped with any query.`;
  if (pattern.split("{").length !== pattern.split("}").length)
    return `${quoted(pattern)} has a brace without its mate.`;
  return checkPath(pattern);
};

/** Reads the file of `--samples`, and ends the command with all that is wrong in it. */
export function readSamples(path: string): Samples {
  const { data, placeOf } = readYaml(readText(path, LIMITS.samplesBytes).text, path, "values");
  const sections = membersOf(data);
  const problems: Wording[] = [];
  const note = (problem: string | undefined, ...where: (string | number)[]): void => {
    if (problem) problems.push(() => `${placeOf(...where)}: ${problem}`);
  };

  function named(key: keyof Samples, check: Check<[string, unknown]>): Members {
    const section = sections[key] ?? {};
    if (!isMembers(section)) note(`"${key}" must have names with values, as in ${key}: ${EXAMPLES[key]}`, key);
    for (const entry of Object.entries(membersOf(section))) note(check(entry), key, entry[0]);
    return membersOf(section);
  }

  function listed(key: keyof Samples, check: Check<string>): string[] {
    const section = sections[key] ?? [];
    if (!Array.isArray(section)) {
      note(`"${key}" must be a list, as in ${key}: ${EXAMPLES[key]}`, key);
      return [];
    }
    const texts = section.map((item) => textOf(item).trim());
    for (const [index, text] of texts.entries()) note(check(text), key, index);
    return distinct(texts);
  }

  if (data === null) return NO_SAMPLES;
  if (!isMembers(data)) note(`a samples file has the keys ${KEYS.join(", ")}, as in values: ${EXAMPLES.values}`);
  for (const key of Object.keys(sections).filter((one) => !KEYS.includes(one))) {
    note(`${quoted(key)} is unknown. Did you mean "${nearest(key, KEYS)}"? The keys are ${KEYS.join(", ")}.`, key);
  }
  const samples = {
    values: named("values", checkValue),
    bodies: named("bodies", checkBody),
    origins: listed("origins", checkOrigin),
    paths: listed("paths", checkPath),
    skip: listed("skip", checkSkip),
  };
  if (samples.skip.length > LIMITS.skipPatterns) {
    note(`"skip" is over the limit of ${inFigures(LIMITS.skipPatterns)} patterns. Join some with * or **.`, "skip");
  }
  refuseIfAny(problems);
  return samples;
}
