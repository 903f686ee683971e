import { addedIn, type Gate, isDeclined, isLacking, type ScenarioResult } from "../../reporters";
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
}

export const countsAsFailure = ({ verdict }: ScenarioResult, strict: boolean): boolean =>
  verdict === "failed" || (strict && verdict === "unsupported");

function knowledgeOf(baseline: Baseline, scenarios: ScenarioResult[]): Gate["knowsUnsupported"] {
  const knows = knowsUnsupported(baseline);
  if (baseline.format === 1) return "none";
  return scenarios.every(({ id }) => knows(id)) ? "all" : "some";
}

function judgeByBaseline(
  { scenarios, capabilities, strict, ofTheKit }: Outcome,
  file: string,
  baseline: Baseline,
): Gate {
  const listed = new Map(entriesOf(baseline).map((entry) => [entry.id, entry]));
  const isWatched = knowsUnsupported(baseline);
  const wasLacking = amongWords(baseline.lacking);
  const seen = seenSince(baseline);

  /** Whether it did not pass, and not in the way that the baseline says. */
  function isUnexpected(scenario: ScenarioResult): boolean {
    const entry = listed.get(scenario.id);
    if (isWatched(scenario.id)) {
      if (isDeclined(scenario)) return !entry?.declined;
      if (isLacking(scenario) && !wasLacking(scenario.id)) return true;
      if (scenario.verdict === "failed" && entry?.declined) return !entry.flaky;
    }
    return countsAsFailure(scenario, strict) && !entry;
  }
  const isNewer = (scenario: ScenarioResult): boolean =>
    !listed.has(scenario.id) && !seen(scenario.id, addedIn(scenario));
  const isUnjudged = (scenario: ScenarioResult): boolean => ofTheKit.has(scenario.id) && isNewer(scenario);
  const shouldNotPass = ({ id }: ScenarioResult): boolean => listed.get(id)?.flaky === false || wasLacking(id);

  const judged = scenarios.filter((scenario) => !isUnjudged(scenario));
  const idsWhere = (holds: (scenario: ScenarioResult) => boolean): string[] => judged.filter(holds).map(({ id }) => id);
  const declared = new Set(capabilities);
  return {
    strict,
    baseline: { file, kitVersion: baseline.kitVersion },
    knowsUnsupported: knowledgeOf(baseline, judged),
    newFailures: idsWhere((scenario) => isUnexpected(scenario) && !isNewer(scenario)),
    newerThanBaseline: idsWhere((scenario) => isUnexpected(scenario) && isNewer(scenario)),
    nowPassing: idsWhere((scenario) => scenario.verdict === "passed" && shouldNotPass(scenario)),
    lostCapabilities: baseline.capabilities.filter((name) => !declared.has(name)),
    tolerated: idsWhere((scenario) => countsAsFailure(scenario, strict) && !isUnexpected(scenario)),
    unjudged: scenarios.filter(isUnjudged).map(({ id }) => id),
  };
}

export function judgeGate(outcome: Outcome, known?: { path: string; baseline?: Baseline }): Gate {
  if (known?.baseline) return judgeByBaseline(outcome, known.path, known.baseline);
  const { scenarios, strict } = outcome;
  const newFailures = scenarios.filter((scenario) => countsAsFailure(scenario, strict)).map(({ id }) => id);
  return { strict, newFailures, newerThanBaseline: [], nowPassing: [], lostCapabilities: [], tolerated: [] };
}
