import { readFileSync } from "node:fs";
import { join } from "node:path";
import { KIT_ROOT } from "../../runner/installation/kit";
import type { CatalogueEntry } from "../../runner/specification/catalogue";

export const RELEASED_IDS_FILE = "features/released-ids.txt";

const HEADER =
  "# Users' baselines name these ids, so none may disappear. `npm run generate` adds new ones, and removes none.";

export const readReleasedIds = (): string[] =>
  readFileSync(join(KIT_ROOT, RELEASED_IDS_FILE), "utf8")
    .split(/\r?\n/)
    .filter((line) => line && !line.startsWith("#"));

export function releasedIdsWith(catalogue: CatalogueEntry[]): string {
  const ids = new Set([...readReleasedIds(), ...catalogue.map(({ id }) => id)]);
  return `${[HEADER, ...[...ids].sort(new Intl.Collator("en", { numeric: true }).compare)].join("\n")}\n`;
}
