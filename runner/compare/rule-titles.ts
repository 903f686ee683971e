import { readBytes } from "../files/find";
import { FEATURES_FOLDER } from "../installation/kit";
import { featurePaths, loadCatalogue } from "../specification/catalogue";

const withoutRow = (id: string): string => id.replace(/\[.*/, "");

/** The titles of the kit's rules and scenarios that have these ids. Only the files that hold them are parsed. */
export function ruleTitles(ids: string[]): Map<string, string> {
  if (ids.length === 0) return new Map();
  const tags = [...new Set(ids.map((id) => `@${withoutRow(id)}`))];
  const files = featurePaths(FEATURES_FOLDER).filter((path) => {
    const words = new Set(
      readBytes(path)
        .toString()
        .match(/@[A-Z]\S+/g),
    );
    return tags.some((tag) => words.has(tag));
  });
  const titles = new Map<string, string>();
  for (const { id, name, rule } of files.length > 0 ? loadCatalogue(files) : []) {
    if (rule?.id) titles.set(rule.id, rule.name);
    // The name of an outline has the values of a row in it, so it would not be true of them all.
    titles.set(withoutRow(id), id.includes("[") ? (rule?.name ?? name) : name).set(id, name);
  }
  return titles;
}
