import { parse } from "lossless-json";
import { clip, groupBy } from "../../../reporters";
import { refuseIfAny, type Wording } from "../../ending/problems";
import { nearest } from "../../specification/nearest";
import { fieldsIn, hasFields, JSON_TYPE, sampleFor, takesData } from "./bodies";
import { isMembers, type Members, numberAsTyped } from "./data";
import { type Draft, nameOf } from "./drafts";
import { labelsOf } from "./labels";
import { outlineOf } from "./patterns";
import type { Body } from "./route";

/** JSON that was put in quotes is meant as that JSON, not as one string. */
function unquoted(sample: unknown): unknown {
  if (typeof sample !== "string" || !/^\s*[[{]/.test(sample)) return sample;
  try {
    return parse(sample, null, numberAsTyped);
  } catch {
    return sample;
  }
}

/** Nothing, if the route's type can't carry such a sample. */
function bodyOf({ body, described }: Draft, given: unknown): Body | undefined {
  const data = unquoted(given);
  const mediaType = body?.mediaType ?? (typeof data === "string" ? "text/plain" : JSON_TYPE);
  if (!takesData(mediaType) && (isMembers(given) || Array.isArray(given))) return undefined;
  if (/^multipart\//i.test(mediaType) && !isMembers(data)) return undefined;
  const sample = sampleFor(mediaType, takesData(mediaType) ? data : given);
  // Without a schema, the fields of a guessed body are guesses too.
  const known = described ? (body?.fields ?? []) : [];
  const shown = fieldsIn(mediaType, sample).filter(({ name }) => !known.some((field) => field.name === name));
  return { mediaType, sample, fields: [...known, ...shown], guessed: false };
}

/** Finds the routes that a key of `bodies` names. A route that takes any method yields a twin for the key's. */
function finderAmong(drafts: Draft[], byLabel: Map<string, Draft>): (key: string) => Draft[] {
  const groups = groupBy(drafts, ({ pattern }) => outlineOf(pattern));
  const byOutline = new Map(groups.map((group) => [outlineOf(group[0].pattern), group]));
  return (key) => {
    const labelled = byLabel.get(key);
    if (labelled) return [labelled];
    const [method = "", pattern = ""] = key.split(/ (.*)/s);
    const kin = byOutline.get(outlineOf(pattern)) ?? [];
    const named = kin.filter((draft) => draft.method === method);
    if (named.length > 0) return named;
    return kin.flatMap(({ takesAnyMethod, ...draft }) => (takesAnyMethod ? [{ ...draft, method }] : []));
  };
}

/** Gives routes the samples' `bodies`, and ends the command if one fits no route. */
export function withBodies(drafts: Draft[], bodies: Members): Draft[] {
  const labels = labelsOf(drafts);
  const byLabel = new Map(drafts.map((draft, index) => [labels[index] ?? "", draft]));
  const find = finderAmong(drafts, byLabel);
  const result = new Map(drafts.map((draft) => [draft, draft]));
  const problems: Wording[] = [];
  // A key that is one route's label comes last, so that it wins over one for all routes of its pattern.
  for (const key of Object.keys(bodies).sort((one, other) => Number(byLabel.has(one)) - Number(byLabel.has(other)))) {
    const named = find(key);
    const fitting = named.map((draft) => ({ draft, body: bodyOf(draft, bodies[key]) })).filter(({ body }) => body);
    for (const { draft, body } of fitting) result.set(draft, { ...draft, body });
    const start = `The samples have a body for ${clip(key, 200)}`;
    if (named.length === 0) {
      problems.push(() => `${start}, and there is no such route. The nearest is ${nearest(key, drafts.map(nameOf))}.`);
    } else if (fitting.length === 0) {
      const type = named[0]?.body?.mediaType ?? "";
      const form = hasFields(type) ? "names with values" : "a text";
      problems.push(() => `${start}, which takes ${type}. Write it as ${form}.`);
    }
  }
  refuseIfAny(problems);
  return [...result.values()];
}
