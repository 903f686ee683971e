import { KIT_VERSION } from "../installation/kit";
import { type Baseline, type BaselineGroup, entriesOf, NEW_HEADER, newEntry } from "./baseline-format";
import { failuresOf, type Outcome } from "./judge";

const UNGROUPED = "# New entries land here. Move them under comments of your own.";
const idOrder = new Intl.Collator("en", { numeric: true });

export interface Update {
  baseline: Baseline;
  added: number;
  removed: number;
}

/**
 * The baseline under which this outcome holds the gate. Entries of scenarios that were not judged stay.
 * So does the kit's version after a partial run, which has not seen all that is newer.
 */
export function updateBaseline(
  old: Baseline | undefined,
  outcome: Outcome,
  { profile, partial }: { profile: string; partial: boolean },
): Update {
  const before = old ? entriesOf(old) : [];
  const listed = new Set(before.map(({ id }) => id));
  const passed = new Set(outcome.scenarios.filter(({ verdict }) => verdict === "passed").map(({ id }) => id));
  const groups: BaselineGroup[] = (old?.groups ?? []).map(({ heading, entries }) => ({
    heading,
    entries: entries.filter(({ id, flaky }) => flaky || !passed.has(id)),
  }));

  const fresh = failuresOf(outcome).flatMap(({ id, name }) => (listed.has(id) ? [] : newEntry(id, name)));
  const landing = groups.find(({ heading }) => heading.at(-1) === UNGROUPED);
  if (landing) landing.entries.push(...fresh);
  else if (fresh.length > 0) groups.push({ heading: ["", UNGROUPED], entries: fresh });
  for (const { entries } of groups) entries.sort((one, other) => idOrder.compare(one.id, other.id));

  const baseline = {
    kitVersion: old && partial ? old.kitVersion : KIT_VERSION,
    profile,
    capabilities: outcome.capabilities,
    header: old?.header ?? NEW_HEADER,
    groups,
  };
  return { baseline, added: fresh.length, removed: before.length + fresh.length - entriesOf(baseline).length };
}
