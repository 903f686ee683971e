import parseTagExpression from "@cucumber/tag-expressions";
import type { Profile } from "../../protocol";
import { NoVerdictError } from "../ending/exit";
import type { CatalogueEntry } from "./catalogue";
import { nearest } from "./nearest";
import { holdsIn } from "./version-tags";

/** Whether `id` is the area, rule, scenario or row `wanted`, or lies within it. */
export const liesWithin = (id: string, wanted: string): boolean =>
  id === wanted || (id.startsWith(wanted) && "-.[".includes(id.charAt(wanted.length)));

function tagFilter(expression: string): (tags: string[]) => boolean {
  try {
    const parsed = parseTagExpression(expression);
    return (tags) => parsed.evaluate(tags);
  } catch (error) {
    throw new NoVerdictError(`--tags: ${(error as Error).message}`);
  }
}

function nearestId(id: string, catalogue: CatalogueEntry[]): string | undefined {
  const wholes = (inner: string): string[] =>
    [/^[A-Z]+(?=-\d)/, /^[A-Z]+-\d+/, /^[^[]+/].flatMap((form) => form.exec(inner) ?? []);
  return nearest(id, [...new Set(catalogue.flatMap((entry) => [...wholes(entry.id), entry.id]))]);
}

/** Applies `--only` and `--tags`. Choosing nothing is an error, so that a typo can't turn a gate green. */
export function select(
  catalogue: CatalogueEntry[],
  { only = [], tags = "" }: { only?: string[]; tags?: string },
): CatalogueEntry[] {
  if (catalogue.length === 0) throw new NoVerdictError("The files that were named hold no scenario.");
  const wanted = only.map((id) => id.replace(/^@/, ""));
  const unknown = wanted.find((id) => !catalogue.some((entry) => liesWithin(entry.id, id)));
  if (unknown !== undefined) {
    throw new NoVerdictError(
      `There is no area, rule or scenario "${unknown}". The nearest is ${nearestId(unknown, catalogue)}.`,
    );
  }
  const hasTags = tagFilter(tags);
  const selected = catalogue.filter(
    (entry) => (wanted.length === 0 || wanted.some((id) => liesWithin(entry.id, id))) && hasTags(entry.tags),
  );
  if (selected.length === 0) throw new NoVerdictError("The selection matches no scenario.");
  return selected;
}

export function forProfile(selected: CatalogueEntry[], profile: Profile): CatalogueEntry[] {
  const holding = selected.filter(({ tags }) => holdsIn(profile, tags));
  if (holding.length > 0) return holding;
  throw new NoVerdictError(
    `None of the selected scenarios holds in the profile ${profile}. Choose another with --profile.`,
  );
}
