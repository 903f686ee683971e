// `--update-baseline`: whether a run may become the baseline, and what the user is told of it.
import {
  clip,
  groupBy,
  listSome,
  oneLine,
  plural,
  printable,
  type Results,
  suspicionOf,
  whyNoVerdict,
} from "../../reporters";
import { NoVerdictError } from "../ending/exit";
import { warn } from "../ending/problems";
import { withLock } from "../files/lock";
import { asRecorded, lackedBy, requireAdditions } from "./baseline-additions";
import { type BaselineFile, requireSubject, saveBaseline } from "./baseline-file";
import { statedFormat } from "./baseline-format";
import { judgeGate, type Outcome } from "./judge";
import { type Scope, type Update, updateBaseline } from "./update";

/** Fewer may be a selection of just the scenarios that the user wants to accept. */
const SUSPICIOUS_ENTRIES = 10;
const MAX_REASON_LENGTH = 300;

interface AcceptOptions {
  outcome: Outcome;
  scope: Scope;
  allowNonePassed?: boolean;
  /** Where it is missing, as the baseline has it. */
  pin?: boolean;
  /** How many seconds to wait for another update. */
  timeout: number;
  withOutput(message: string): string;
}

export interface Acceptance {
  results: Results;
  /** Why a run that has a verdict was not written to the baseline. */
  refusal?: string;
}

function explainNonePassed({ scenarios }: Results): string {
  const reasons = scenarios
    .filter(({ problem }) => !problem?.missingCapabilities?.length)
    .map(({ problem }) => oneLine(`${problem?.message}${problem?.actual ? ` Got: ${problem.actual}` : ""}`));
  const [commonest = ["The adapter lacks a capability."]] = groupBy(reasons, (reason) => reason).sort(
    (one, other) => other.length - one.length,
  );
  return `No scenario passed, which is more often the adapter's fault than its framework's.\nThe commonest reason: ${clip(commonest[0], MAX_REASON_LENGTH)}`;
}

function looksBroken(results: Results, { added }: Update): boolean {
  const { scenarios, partial, shard, gate } = results;
  const silent = scenarios.every(({ events }) => events.length === 0);
  if (silent && ((!partial && !shard) || suspicionOf(results))) return true;
  return added - gate.newerThanBaseline.length - (gate.unjudged?.length ?? 0) >= SUSPICIOUS_ENTRIES;
}

function describeUpdate(
  { path, baseline: old, stale, retired }: BaselineFile,
  update: Update,
  { gate, scenarios }: Results,
): string {
  const { baseline, added, removed, changed } = update;
  const lines = stale.map(({ text }) => clip(text.trim(), MAX_REASON_LENGTH));
  const unsteady = scenarios.filter(({ unsteady }) => unsteady).map(({ id }) => id);
  const gained = old ? lackedBy(old.additions, baseline.additions) : [];
  return [
    `Wrote ${path}: ${added} added, ${removed + stale.length + retired.length} removed${changed > 0 ? `, ${changed} changed` : ""}.`,
    old &&
      old.format < baseline.format &&
      `It now has format ${statedFormat(baseline)}, which also knows what is unsupported.`,
    baseline.pinned && !old?.pinned && "It is pinned: a known failure that fails in another way now fails the gate.",
    old?.pinned && !baseline.pinned && "It is no longer pinned, so a known failure may fail in any way.",
    gained.length > 0 && `From now on a run needs ${listSome(gained, " ")}.`,
    unsteady.length > 0 && `Unsteady, and so listed as flaky: ${listSome(unsteady)}.`,
    gate.lostCapabilities.length > 0 && `It no longer demands ${listSome(gate.lostCapabilities)}.`,
    stale.length > 0 &&
      `Removed ${plural(stale.length, "line")} whose scenario does not exist:\n  ${listSome(lines, "\n  ")}`,
  ]
    .filter(Boolean)
    .join("\n");
}

function write(results: Results, file: BaselineFile, options: AcceptOptions): Acceptance {
  const { outcome, scope, pin } = options;
  requireSubject(file, scope);
  const additions = asRecorded(results.additions);
  requireAdditions(file.path, file.baseline, additions);
  const update = updateBaseline(file.baseline, outcome, { ...scope, additions }, pin);
  if (results.summary.passed === 0 && update.added > 0) {
    const why = explainNonePassed(results);
    if (!options.allowNonePassed && looksBroken(results, update)) {
      return {
        results,
        refusal: `${why}\n${file.path} is not written. If this run is right, add --allow-none-passed.`,
      };
    }
    warn([options.withOutput(why)]);
  }
  saveBaseline(file, update.baseline);
  console.log(printable(describeUpdate(file, update, results)));
  return { results: { ...results, gate: judgeGate(outcome, { path: file.path, baseline: update.baseline }) } };
}

/** Writes a run to the baseline, and judges the run again by what was written. */
export async function accept(results: Results, file: BaselineFile, options: AcceptOptions): Promise<Acceptance> {
  if (whyNoVerdict(results)) {
    console.log(printable(`${file.path} is left as it was, as this run has no verdict.`));
    return { results };
  }
  try {
    // Another update, or the user, may have changed the file while the scenarios ran.
    return await withLock(file.path, options.timeout * 1000, () => write(results, file.readAgain(), options));
  } catch (error) {
    if (!(error instanceof NoVerdictError)) throw error;
    return { results, refusal: `${error.message}\n${file.path} is not written.` };
  }
}
