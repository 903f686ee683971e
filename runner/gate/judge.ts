import { addedIn, type Gate, isDeclined, isLacking, type ScenarioResult, waysOfFailing } from "../../reporters";
import { type Baseline, entriesOf } from "./baseline-format";
import { amongWords } from "./id-words";
import { knowsUnsupported, seenSince } from "./migration";

/** What the gate looks at in a run. */
export interface Outcome {
  scenarios: ScenarioResult[];
  capabilities: string[];
  strict: boolean;
  /** The ids of the kit's own scenarios. An upgrade of the kit brings no others. */
  ofTheKit: Set<string>;
  /** The last release that changed one of those, if any did. */
  revisedIn?(id: string): string | undefined;
}

export const countsAsFailure = ({ verdict }: ScenarioResult, strict: boolean): boolean =>
  verdict === "failed" || (strict && verdict === "unsupported");

function knowledgeOf(baseline: Baseline, scenarios: ScenarioResult[]): Gate["knowsUnsupported"] {
  const knows = knowsUnsupported(baseline);
  if (baseline.format === 1) return "none";
  return scenarios.every(({ id }) => knows(id)) ? "all" : "some";
}

/** Judges any of a run's scenarios, together or one by one. */
type Judge = (scenarios: ScenarioResult[]) => Gate;
type Setting = Omit<Outcome, "scenarios">;
type Known = { path: string; baseline?: Baseline };

function judgeByBaseline(setting: Setting, file: string, baseline: Baseline): Judge {
  const { capabilities, strict, ofTheKit, revisedIn } = setting;
  const listed = new Map(entriesOf(baseline).map((entry) => [entry.id, entry]));
  const isWatched = knowsUnsupported(baseline);
  const wasLacking = amongWords(baseline.lacking);
  const seen = seenSince(baseline);

  function changeIn(scenario: ScenarioResult): NonNullable<Gate["changed"]> {
    const pinned = listed.get(scenario.id)?.pins ?? [];
    if (pinned.length === 0 || scenario.verdict !== "failed") return [];
    const now = waysOfFailing(scenario).filter((way) => !pinned.includes(way));
    return now.length > 0 ? [{ id: scenario.id, pinned, now }] : [];
  }

  /** Whether it did not pass, and not in the way that the baseline says. */
  function isUnexpected(scenario: ScenarioResult): boolean {
    const entry = listed.get(scenario.id);
    if (changeIn(scenario).length > 0) return true;
    if (scenario.verdict === "failed" && scenario.unsteady) return !entry?.flaky;
    if (isWatched(scenario.id)) {
      if (isDeclined(scenario)) return !entry?.declined;
      if (isLacking(scenario) && !wasLacking(scenario.id)) return true;
      if (scenario.verdict === "failed" && entry?.declined) return !entry.flaky;
    }
    return countsAsFailure(scenario, strict) && !entry;
  }
  const isNewer = (scenario: ScenarioResult): boolean =>
    !listed.has(scenario.id) &&
    !seen(scenario.id, addedIn(scenario, ofTheKit.has(scenario.id) ? baseline.setup : undefined));
  const shouldNotPass = ({ id }: ScenarioResult): boolean => listed.get(id)?.flaky === false || wasLacking(id);
  const passesUnexpectedly = (scenario: ScenarioResult): boolean =>
    scenario.verdict === "passed" && shouldNotPass(scenario);

  /** Format 1 does not list what was unsupported, and so can't tell that from what passed. */
  const hadPassed = (id: string): boolean => isWatched(id) && !listed.has(id) && !wasLacking(id);

  /** Whether it ends otherwise than the baseline says, and a revision since then may be all the cause. */
  function differsByRevision(scenario: ScenarioResult): boolean {
    const { id } = scenario;
    const release = ofTheKit.has(id) ? revisedIn?.(id) : undefined;
    if (!release || seen(id, release) || isNewer(scenario)) return false;
    // A revision asks for no new behaviour, so what passed then must not fail now.
    if (hadPassed(id) && scenario.verdict === "failed") return false;
    return isUnexpected(scenario) || passesUnexpectedly(scenario);
  }
  const isUnjudged = (scenario: ScenarioResult): boolean =>
    (ofTheKit.has(scenario.id) && isNewer(scenario)) || differsByRevision(scenario);

  const declared = new Set(capabilities);
  const lostCapabilities = baseline.capabilities.filter((name) => !declared.has(name));

  return (scenarios) => {
    const judged = scenarios.filter((scenario) => !isUnjudged(scenario));
    const idsWhere = (holds: (scenario: ScenarioResult) => boolean): string[] =>
      judged.filter(holds).map(({ id }) => id);
    const revised = scenarios.filter(differsByRevision).map(({ id }) => id);
    return {
      strict,
      baseline: { file, kitVersion: baseline.kitVersion },
      knowsUnsupported: knowledgeOf(baseline, judged),
      newFailures: idsWhere((scenario) => isUnexpected(scenario) && !isNewer(scenario)),
      newerThanBaseline: idsWhere((scenario) => isUnexpected(scenario) && isNewer(scenario)),
      nowPassing: idsWhere(passesUnexpectedly),
      lostCapabilities,
      tolerated: idsWhere((scenario) => countsAsFailure(scenario, strict) && !isUnexpected(scenario)),
      unjudged: scenarios.filter(isUnjudged).map(({ id }) => id),
      revised: revised.length > 0 ? revised : undefined,
      changed: baseline.pinned ? judged.flatMap(changeIn) : undefined,
    };
  };
}

function judgeFor(setting: Setting, known?: Known): Judge {
  if (known?.baseline) return judgeByBaseline(setting, known.path, known.baseline);
  const { strict } = setting;
  return (scenarios) => {
    const newFailures = scenarios.filter((scenario) => countsAsFailure(scenario, strict)).map(({ id }) => id);
    return { strict, newFailures, newerThanBaseline: [], nowPassing: [], lostCapabilities: [], tolerated: [] };
  };
}

export const judgeGate = (outcome: Outcome, known?: Known): Gate => judgeFor(outcome, known)(outcome.scenarios);

/** Tells for a result whether it is a failure that the gate does not tolerate, or leaves the run without a verdict. */
export function intolerableUnder(setting: Setting, known?: Known): (result: ScenarioResult) => boolean {
  const judge = judgeFor(setting, known);
  return (result) => {
    if (result.verdict === "passed" || result.verdict === "error") return result.verdict === "error";
    const { newFailures, newerThanBaseline } = judge([result]);
    return newFailures.length + newerThanBaseline.length > 0;
  };
}
