// Which page has which rules. A chapter is one page if that fits, and otherwise a list of rules and a page for each feature.
import { placeIn } from "./addresses";
import { type Chapter, type Feature, presenceOf, type Rule } from "./book";
import type { Presence } from "./presence";

export interface Sheet {
  file: string;
  title: string;
  chapter: Chapter;
  kind: "chapter" | "overview" | "feature";
  /** With only the rules that stand on this page. */
  features: Feature[];
  presence: Presence;
}

/** A feature that is too large for a page goes on over several, each with whole rules. */
function partsOf(feature: Feature, fits: (features: Feature[]) => boolean): Feature[] {
  const partWith = (rules: Rule[]): Feature => ({ ...feature, rules, presence: presenceOf(rules) });
  if (fits([feature])) return [feature];
  const parts: Rule[][] = [];
  for (const rule of feature.rules) {
    const last = parts.at(-1);
    if (last && fits([partWith([...last, rule])])) last.push(rule);
    else parts.push([rule]);
  }
  return parts.map(partWith);
}

export function paginate(book: Chapter[], fits: (features: Feature[]) => boolean): Sheet[] {
  return book.flatMap((chapter): Sheet[] => {
    const { slug, title, features, presence } = chapter;
    const opening = { file: `${slug}.html`, title, chapter, features, presence };
    if (fits(features)) return [{ ...opening, kind: "chapter" }];
    const sheets = features.flatMap((feature) =>
      partsOf(feature, fits).map(
        (part, index, all): Sheet => ({
          file: `${slug}-${feature.slug}${index > 0 ? `-${index + 1}` : ""}.html`,
          title: all.length > 1 ? `${feature.name} (${index + 1} of ${all.length})` : feature.name,
          chapter,
          kind: "feature",
          features: [part],
          presence: part.presence,
        }),
      ),
    );
    return [{ ...opening, kind: "overview" }, ...sheets];
  });
}

/** Finds the page of a rule. */
export class Atlas {
  private readonly places = new Map<string, { sheet: Sheet; feature: Feature }>();

  constructor(readonly sheets: Sheet[]) {
    for (const sheet of sheets.filter(({ kind }) => kind !== "overview")) {
      for (const feature of sheet.features) for (const { id } of feature.rules) this.places.set(id, { sheet, feature });
    }
  }

  fileOf(rule: string): string {
    return this.placeOf(rule).sheet.file;
  }

  linkToRule(rule: string): string {
    return placeIn(this.fileOf(rule), rule);
  }

  linkToFeatureOf(rule: string): string {
    const { sheet, feature } = this.placeOf(rule);
    return sheet.kind === "feature" ? sheet.file : placeIn(sheet.file, feature.slug);
  }

  linkToFeature({ rules }: Feature): string {
    return this.linkToFeatureOf(rules[0]?.id ?? "");
  }

  private placeOf(rule: string): { sheet: Sheet; feature: Feature } {
    const place = this.places.get(rule);
    if (!place) throw new Error(`The site links to the rule ${rule}, which has no scenario.`);
    return place;
  }
}
