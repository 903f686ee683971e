import { attributionOf, groupBy, isDeclined, isLacking, type ScenarioResult, waysOfFailing } from "../../reporters";
import type { RecordedAdditions } from "./baseline-additions";
import { type BaselineEntry, newEntry, restated } from "./baseline-entry";
import { type Baseline, type BaselineGroup, entriesOf, NEW_HEADER } from "./baseline-format";
import {
  causeHeading,
  DECLINED_HEADING,
  inParagraphs,
  isGeneratedHeading,
  land,
  takeMisplaced,
  withoutEmptyGenerated,
} from "./headings";
import { amongWords, inFewWords } from "./id-words";
import { countsAsFailure, type Outcome } from "./judge";
import { ageAfter } from "./migration";

const idOrder = new Intl.Collator("en", { numeric: true });

export interface Scope {
  profile: string;
  setup: string;
  additions?: RecordedAdditions;
  /** The ids that a whole run has. */
  allIds: string[];
  /** Those, and the ids of the same features in other profiles and set-ups. */
  catalogueIds: Set<string>;
}

export interface Update {
  baseline: Baseline;
  added: number;
  removed: number;
  /** Entries that have other marks or pins than before. */
  changed: number;
}

function pinsFor(result: ScenarioResult, { flaky, pins }: BaselineEntry): string[] {
  // A race may show at any step, so pinning the first that is seen would fail the next run.
  if (result.unsteady && pins.length === 0) return [];
  // One run shows only some of the ways in which a flaky scenario fails.
  return [...new Set([...(flaky ? pins : []), ...waysOfFailing(result)])];
}

function revised(old: BaselineEntry, result: ScenarioResult | undefined, pinned: boolean): BaselineEntry[] {
  const entry = pinned ? old : restated(old, { pins: [] });
  if (!result) return [entry];
  if (result.verdict === "passed" && !entry.flaky) return [];
  // A missing capability hides both what the adapter would decline and what its framework would do.
  if (isLacking(result)) return [entry];
  const marked = restated(entry, { declined: isDeclined(result), flaky: entry.flaky || !!result.unsteady });
  return [pinned ? restated(marked, { pins: pinsFor(result, marked) }) : marked];
}

function lackingAfter(old: string[], results: Map<string, ScenarioResult>, allIds: string[]): string[] {
  const wasLacking = amongWords(old);
  const lacks = (id: string): boolean => {
    const result = results.get(id);
    return result ? isLacking(result) : wasLacking(id);
  };
  return inFewWords(allIds, lacks, old);
}

/** The baseline under which this outcome holds the gate. What it says of scenarios that did not run stays. */
export function updateBaseline(
  old: Baseline | undefined,
  outcome: Outcome,
  scope: Scope,
  pinned = !!old?.pinned,
): Update {
  const before = new Map((old ? entriesOf(old) : []).map((entry) => [entry.id, entry]));
  const results = new Map(outcome.scenarios.map((scenario) => [scenario.id, scenario]));
  const groups: BaselineGroup[] = (old?.groups ?? []).flatMap(inParagraphs).map(({ heading, entries }) => ({
    heading,
    entries: entries.flatMap((entry) => revised(entry, results.get(entry.id), pinned)),
  }));
  const kept = groups.flatMap(({ entries }) => entries);

  // A failure under "Declined", or the reverse, would make the kit's own comment false.
  const hasChangedKind = ({ id, declined }: BaselineEntry): boolean => before.get(id)?.declined !== declined;
  const moved = new Map<string, BaselineEntry>();
  for (const group of groups.filter(({ heading }) => heading.some(isGeneratedHeading))) {
    for (const entry of group.entries.filter(hasChangedKind)) moved.set(entry.id, entry);
    group.entries = group.entries.filter(({ id }) => !moved.has(id));
  }
  for (const entry of takeMisplaced(groups, results)) moved.set(entry.id, entry);

  const fresh = outcome.scenarios.filter(
    (result) => !before.has(result.id) && (isDeclined(result) || countsAsFailure(result, outcome.strict)),
  );
  const landing = [...fresh, ...outcome.scenarios.filter(({ id }) => moved.has(id))];
  const entriesFor = (scenarios: ScenarioResult[]): BaselineEntry[] =>
    scenarios.flatMap((result) => moved.get(result.id) ?? revised(newEntry(result.id, result.name), result, pinned));
  const causes = groupBy(
    landing.filter((result) => !isDeclined(result)),
    causeHeading,
  ).sort((one, other) => other.length - one.length);
  // The groups of one addition or property stand together.
  for (const cause of groupBy(causes, ([first]) => attributionOf(first)).flat())
    land(groups, causeHeading(cause[0]), entriesFor(cause));
  land(groups, DECLINED_HEADING, entriesFor(landing.filter(isDeclined)));
  for (const { entries } of groups) entries.sort((one, other) => idOrder.compare(one.id, other.id));

  // Entries for features that this run was not given show that the baseline serves other runs too.
  const ofOtherRuns = [...before.keys()].filter((id) => !scope.catalogueIds.has(id));
  const { format, kitVersion, migrated } = ageAfter(old, new Set(results.keys()), [...scope.allIds, ...ofOtherRuns]);
  return {
    baseline: {
      format,
      pinned: pinned && format > 1,
      additions: (format > 1 ? scope.additions : undefined) ?? { with: [], import: [] },
      kitVersion,
      migrated,
      profile: scope.profile,
      setup: scope.setup,
      capabilities: outcome.capabilities,
      lacking: lackingAfter(old?.lacking ?? [], results, scope.allIds),
      header: old?.header ?? NEW_HEADER,
      groups: withoutEmptyGenerated(groups),
    },
    added: fresh.length,
    removed: before.size - kept.length,
    changed: kept.filter(({ id, text }) => before.get(id)?.text !== text).length,
  };
}
