import type { Gap } from "../../../reporters/comparison/model";
import { NoVerdictError } from "../../ending/exit";
import { hasFields } from "./bodies";
import { isMembers, type Members, textsOf } from "./data";
import type { Draft, DraftParameter } from "./drafts";
import { fitsHeader, gapOf } from "./listing";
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
