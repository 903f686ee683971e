import { stripVTControlCharacters } from "node:util";
import { type Envelope, TestStepResultStatus as Status } from "@cucumber/messages";
import type { ScenarioRecord } from "../../protocol";
import { levelOf, type ScenarioResult, stageOf } from "../../reporters";
import { ScenarioError } from "../../steps/failures";
import { kitCodeOf, stepsThatFit } from "../../steps/library";
import type { Scenario } from "../../steps/scenario";
import type { Play } from "../cucumber/runtime";
import { isOfTheKit } from "../installation/kit";
import type { CatalogueEntry } from "../specification/catalogue";

/** One playing of a scenario, with its verdict. */
export interface Attempt {
  messages: Envelope[];
  entry: CatalogueEntry;
  result: ScenarioResult;
  /** Why it is pointless to try another scenario. */
  breakage?: string;
  /** The breakage is that the adapter took too long over a call. */
  stalled: boolean;
  /** The first thing that went wrong is that a time limit passed. */
  ranOutOfTime: boolean;
}

export const hasFailed = ({ result: { verdict } }: Attempt): boolean => verdict === "failed" || verdict === "error";

/** The step or hook that kept a scenario from passing. */
interface Stop {
  /** Missing for a hook. */
  at?: { step: string; stepIndex: number };
  status: Status;
  exception?: { type: string; message?: string };
}

const WITHOUT_EXCEPTION: Partial<Record<Status, string>> = {
  [Status.UNDEFINED]: "No step fits this line.",
  [Status.AMBIGUOUS]: "Several steps fit this line.",
  [Status.PENDING]: "Its code is pending.",
};

/** How Cucumber words the time limit of a user's step. */
const STEP_TIMED_OUT = /^function timed out, ensure/;

function stopIn({ steps }: CatalogueEntry, messages: Envelope[]): Stop | undefined {
  const ends = messages.flatMap(({ testStepFinished }) => testStepFinished ?? []);
  const stops = ends.filter(({ testStepResult }) => testStepResult.status !== Status.PASSED);
  const end = stops.find(({ testStepResult }) => testStepResult.status !== Status.SKIPPED) ?? stops[0];
  if (!end) return undefined;
  const pickleStepId = messages[0]?.testCase?.testSteps.find(({ id }) => id === end.testStepId)?.pickleStepId;
  const stepIndex = steps.findIndex(({ id }) => id === pickleStepId);
  const step = steps[stepIndex];
  return { ...end.testStepResult, at: step && { step: step.text, stepIndex } };
}

type Judgement = Pick<ScenarioResult, "verdict" | "problem">;

/** For a stop that the kit's steps have no record of: a user's code came to it, or the scenario is at fault. */
function judgeStop({ at, status, exception }: Stop): Judgement {
  if (status === Status.SKIPPED)
    return { verdict: "unsupported", problem: { message: "Your own code skipped it.", missingCapabilities: [] } };
  const message = stripVTControlCharacters(
    exception?.message || exception?.type || WITHOUT_EXCEPTION[status] || status,
  ).trimEnd();
  if (!at) return { verdict: "error", problem: { message: `In a hook: ${message}` } };
  const isAssertion =
    exception && exception.type !== ScenarioError.name && !stepsThatFit(at.step).some((step) => kitCodeOf(step));
  // A fault of the scenario says nothing about the implementation.
  return { verdict: isAssertion ? "failed" : "error", problem: { ...at, message } };
}

function judge({ steps }: CatalogueEntry, record: ScenarioRecord, stopped?: Stop): Judgement {
  if (record.adapterError) return { verdict: "error", problem: { ...stopped?.at, message: record.adapterError } };
  if (stopped && !stopped.at) return judgeStop(stopped);
  if (record.unsupported) {
    const { reason, capabilities } = record.unsupported;
    return { verdict: "unsupported", problem: { message: reason, missingCapabilities: capabilities } };
  }
  if (record.mismatch) return { verdict: "failed", problem: { ...stopped?.at, ...record.mismatch } };
  if (stopped) return judgeStop(stopped);
  return steps.length > 0
    ? { verdict: "passed" }
    : { verdict: "error", problem: { message: "This scenario has no steps." } };
}

function resultOf(entry: CatalogueEntry, record: ScenarioRecord, stopped?: Stop): ScenarioResult {
  const { id, name, file, line, tags, feature } = entry;
  const rule = entry.rule && { id: entry.rule.id, name: entry.rule.name, explanation: entry.rule.explanation };
  const steps = entry.writtenSteps.map(({ keyword, text, table }) => ({ keyword, text, table }));
  const { exchanges, events } = record;
  const { verdict, problem } = judge(entry, record, stopped);
  // No tag on a user's own scenario makes it count towards a claim.
  const rank = { level: levelOf(tags), stage: isOfTheKit(entry.path) ? stageOf(tags) : undefined };
  return { id, name, verdict, ...rank, file, line, tags, feature, rule, steps, problem, exchanges, events };
}

/** Gives nothing if the scenario ran beside others, and found that it can't. */
export async function attempt(entry: CatalogueEntry, scenario: Scenario, play: Play): Promise<Attempt | undefined> {
  const messages = await play(entry, scenario);
  const { record, breakage, stalled, mustRunAlone } = scenario;
  if (mustRunAlone && !breakage) return undefined;
  const stopped = stopIn(entry, messages);
  const stalledAfterAllSteps = stalled && !stopped?.at;
  const ranOutOfTime =
    scenario.ranOutOfTime || stalledAfterAllSteps || STEP_TIMED_OUT.test(stopped?.exception?.message ?? "");
  // A wrong answer stays one, although the adapter then took too long to delete the application.
  const seen = stalled && !ranOutOfTime ? { ...record, adapterError: undefined } : record;
  return { messages, entry, result: resultOf(entry, seen, stopped), breakage, stalled, ranOutOfTime };
}
