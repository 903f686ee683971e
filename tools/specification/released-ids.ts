import { createHash } from "node:crypto";
import { KIT_RELEASE } from "../../runner/installation/kit";
import type { CatalogueEntry } from "../../runner/specification/catalogue";
import { definitionIn } from "../../runner/specification/definitions";
import { formatLine, type ReleasedId } from "../../runner/specification/releases";
import { linesOf, stepsOf } from "./reading";

const HEADER = [
  "# Users' baselines name these ids, so none may disappear. `npm run generate` adds new ones, and removes none.",
  '# "Releases and ids" in docs/writing-scenarios.md says what follows each.',
];

/** Another wording of a Given step leaves the application as it was, and so does not count. */
export function digestOf(entry: CatalogueEntry): string {
  const steps = stepsOf(entry);
  const played = linesOf(entry).filter((_, index) => steps[index]?.step.keyword !== "Given");
  const essence = JSON.stringify([definitionIn(entry), played]);
  return createHash("sha256").update(essence).digest("hex").slice(0, 8);
}

function broughtUpTo(entry: CatalogueEntry, old: ReleasedId | undefined): ReleasedId {
  const digest = digestOf(entry);
  const addedNow = `added-${KIT_RELEASE}`;
  if (!old) return { digest, added: [addedNow] };
  if (old.digest === digest || old.added.includes(addedNow)) return { ...old, digest };
  return { ...old, digest, revised: KIT_RELEASE };
}

/** The list with today's scenarios: one that is new or has changed is marked with the release that is being made. */
export function releasedIdsWith(catalogue: CatalogueEntry[], released: Map<string, ReleasedId>): string {
  const current = catalogue.map((entry) => [entry.id, broughtUpTo(entry, released.get(entry.id))] as const);
  const { compare } = new Intl.Collator("en", { numeric: true });
  const lines = [...new Map([...released, ...current])].sort(([one], [other]) => compare(one, other)).map(formatLine);
  return `${[...HEADER, ...lines].join("\n")}\n`;
}
