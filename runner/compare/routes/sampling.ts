import { parse } from "lossless-json";
import { clip, groupBy } from "../../../reporters";
import type { Gap } from "../../../reporters/comparison/model";
import { NoVerdictError } from "../../ending/exit";
import { refuseIfAny, type Wording } from "../../ending/problems";
import { nearest } from "../../specification/nearest";
import { fieldsIn, hasFields, JSON_TYPE, sampleFor, takesData } from "./bodies";
import { isMembers, type Members, numberAsTyped, textsOf } from "./data";
import { type Draft, type DraftParameter, nameOf } from "./drafts";
import { labelsOf } from "./labels";
import { fitsHeader, gapOf } from "./listing";
import { outlineOf } from "./patterns";
import type { Body } from "./route";

/** Puts the samples' `values` into the parameters of that name, and into the fields of forms that were guessed. */
export function withValues(drafts: Draft[], values: Members): { drafts: Draft[]; gaps: Gap[] } {
  const given = new Map(Object.entries(values));
  const headerNames = new Map([...given.keys()].map((name) => [name.toLowerCase(), name]));
  const used = new Set<string>();
  const cookies = new Set<string>();

  function filled(parameter: DraftParameter): DraftParameter {
    const inAnyCase = parameter.in === "header" ? headerNames.get(parameter.name.toLowerCase()) : undefined;
    const name = [parameter.name, parameter.alias, inAnyCase].find((one) => one !== undefined && given.has(one));
    if (name === undefined || parameter.isFixed) return parameter;
    (parameter.in === "cookie" ? cookies : used).add(name);
    if (parameter.in === "cookie") return parameter;
    const texts = textsOf(given.get(name));
    if (parameter.in === "header" && !texts.every(fitsHeader)) {
      throw new NoVerdictError(`The sample for the header ${name} has a character that no header can carry.`);
    }
    // The pattern has the slash that Spring reports as the start of `{*rest}`.
    const placed = parameter.in === "path" ? texts.map((text) => text.replace(/^\/+/, "")) : texts;
    return { ...parameter, values: placed, guessed: false };
  }

  function filledForm(body?: Body): Body | undefined {
    if (!body?.guessed || !hasFields(body.mediaType) || !isMembers(body.sample)) return body;
    const names = body.fields.map(({ name }) => name).filter((name) => given.has(name));
    for (const name of names) used.add(name);
    return { ...body, sample: { ...body.sample, ...Object.fromEntries(names.map((name) => [name, given.get(name)])) } };
  }

  const result = drafts.map((draft) => ({
    ...draft,
    parameters: draft.parameters.map(filled),
    body: filledForm(draft.body),
  }));
  const gaps = [
    ...gapOf(
      [...cookies],
      "The samples' values for cookies were not sent, as the values of probes are written to files.",
      'Send a cookie with --header "Cookie: name=value", which reaches no file.',
    ),
    ...gapOf(
      [...given.keys()].filter((name) => !used.has(name) && !cookies.has(name)),
      "Some of the samples' `values` were not sent, as no route is known to take a value of that name.",
      "Check the spelling. Only OpenAPI names query parameters: without it, list the path with its query in `paths`.",
    ),
  ];
  return { drafts: result, gaps };
}

/** JSON that was put in quotes is meant as that JSON, not as one string. */
function unquoted(sample: unknown): unknown {
  if (typeof sample !== "string" || !/^\s*[[{]/.test(sample)) return sample;
  try {
    return parse(sample, null, numberAsTyped);
  } catch {
    return sample;
  }
}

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

/** Gives routes the samples' `bodies`. A route that takes any method gets a twin for the body's method. */
export function withBodies(drafts: Draft[], bodies: Members): Draft[] {
  const labels = labelsOf(drafts);
  const result = [...drafts];
  const problems: Wording[] = [];
  const groups = groupBy([...drafts.entries()], ([, { pattern }]) => outlineOf(pattern));
  const byOutline = new Map(groups.map((group) => [outlineOf(group[0][1].pattern), group]));
  const byLabel = new Map([...drafts.entries()].map((entry) => [labels[entry[0]], entry]));
  // An entry that names one route by its label comes last, so that it wins over one for all routes of its pattern.
  const entries = Object.entries(bodies).sort(
    ([one], [other]) => Number(byLabel.has(one)) - Number(byLabel.has(other)),
  );
  for (const [key, sample] of entries) {
    const [method = "", pattern = ""] = key.split(/ (.*)/s);
    const kin = byOutline.get(outlineOf(pattern)) ?? [];
    const exact = byLabel.get(key);
    const named = exact ? [exact] : kin.filter(([, draft]) => draft.method === method);
    const twins = kin
      .filter(([, draft]) => named.length === 0 && draft.takesAnyMethod)
      .map(([, { takesAnyMethod: _, ...draft }], index): [number, Draft] => [
        result.length + index,
        { ...draft, method },
      ]);
    const targets = [...named, ...twins];
    const fitting = targets.flatMap(([index, draft]) => {
      const body = bodyOf(draft, sample);
      return body ? [{ index, draft: { ...draft, body } }] : [];
    });
    for (const { index, draft } of fitting) result[Math.min(index, result.length)] = draft;
    const start = `The samples have a body for ${clip(key, 200)}`;
    const type = targets[0]?.[1].body?.mediaType ?? "";
    if (targets.length === 0) {
      problems.push(() => `${start}, and there is no such route. The nearest is ${nearest(key, drafts.map(nameOf))}.`);
    } else if (fitting.length === 0) {
      problems.push(
        () => `${start}, which takes ${type}. Write it as ${hasFields(type) ? "names with values" : "a text"}.`,
      );
    }
  }
  refuseIfAny(problems);
  return result;
}
