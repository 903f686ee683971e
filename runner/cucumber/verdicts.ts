import {
  type Envelope,
  type Pickle,
  type TestCase,
  type TestStepFinished,
  TestStepResultStatus,
} from "@cucumber/messages";
import { RECORD_MEDIA_TYPE, type ScenarioRecord } from "../../protocol";
import type { ScenarioResult } from "../../reporters";
import type { CatalogueEntry } from "../specification/catalogue";

interface Attempt {
  pickle: Pickle;
  testCase: TestCase;
  record: ScenarioRecord;
  /** The first step that did not pass. */
  stopped?: TestStepFinished;
}

function judge({ pickle, testCase, record, stopped }: Attempt): Pick<ScenarioResult, "verdict" | "problem"> {
  const stepId = testCase.testSteps.find(({ id }) => id === stopped?.testStepId)?.pickleStepId;
  const stepIndex = pickle.steps.findIndex(({ id }) => id === stepId);
  const at = stepIndex < 0 ? {} : { step: pickle.steps[stepIndex]?.text, stepIndex };
  if (record.adapterError) return { verdict: "error", problem: { ...at, message: record.adapterError } };
  if (record.unsupported) {
    const { reason, capabilities } = record.unsupported;
    return { verdict: "unsupported", problem: { message: reason, missingCapabilities: capabilities } };
  }
  if (record.mismatch) return { verdict: "failed", problem: { ...at, ...record.mismatch } };
  if (!stopped && pickle.steps.length > 0) return { verdict: "passed" };

  // What is left is a fault of the scenario, which says nothing about the implementation.
  const { status, exception, message } = stopped?.testStepResult ?? { message: "This scenario has no steps." };
  const reason =
    status === TestStepResultStatus.UNDEFINED ? "No step has this phrase." : (exception?.message ?? message);
  return { verdict: "error", problem: { ...at, message: reason ?? `The step is ${status}.` } };
}

/** Turns Cucumber's message stream into one result for each scenario. */
export class VerdictCollector {
  private readonly results = new Map<CatalogueEntry, ScenarioResult>();
  private readonly entries: Map<string, CatalogueEntry>;
  private readonly pickles = new Map<string, Pickle>();
  private readonly testCases = new Map<string, TestCase>();
  private readonly attempts = new Map<string, Attempt>();

  constructor(
    entries: CatalogueEntry[],
    private readonly onResult?: (result: ScenarioResult, planned: number) => void,
  ) {
    this.entries = new Map(entries.map((entry) => [`${entry.file}:${entry.line}`, entry]));
  }

  /** In the order of the entries, whichever worker finished first. */
  get scenarios(): ScenarioResult[] {
    return [...this.entries.values()].flatMap((entry) => this.results.get(entry) ?? []);
  }

  receive({ pickle, testCase, testCaseStarted, testStepFinished, attachment, testCaseFinished }: Envelope): void {
    if (pickle) this.pickles.set(pickle.id, pickle);
    if (testCase) this.testCases.set(testCase.id, testCase);
    if (testCaseStarted) this.begin(testCaseStarted.id, testCaseStarted.testCaseId);

    const attempt = this.attempts.get((testStepFinished ?? attachment ?? testCaseFinished)?.testCaseStartedId ?? "");
    if (!attempt) return;
    if (testStepFinished && testStepFinished.testStepResult.status !== TestStepResultStatus.PASSED)
      attempt.stopped ??= testStepFinished;
    if (attachment?.mediaType === RECORD_MEDIA_TYPE) attempt.record = JSON.parse(attachment.body);
    if (testCaseFinished && !attempt.record.notRun) this.finish(attempt);
  }

  private begin(attemptId: string, testCaseId: string): void {
    const testCase = this.testCases.get(testCaseId);
    const pickle = this.pickles.get(testCase?.pickleId ?? "");
    if (testCase && pickle) this.attempts.set(attemptId, { pickle, testCase, record: { exchanges: [], events: [] } });
  }

  private finish(attempt: Attempt): void {
    const place = `${attempt.pickle.uri}:${attempt.pickle.location?.line}`;
    const entry = this.entries.get(place);
    if (!entry) throw new Error(`Cucumber ran ${place}, which was not selected.`);
    const { id, name, file, line, tags, feature } = entry;
    const rule = entry.rule && { id: entry.rule.id, name: entry.rule.name, explanation: entry.rule.explanation };
    const steps = entry.writtenSteps.map(({ keyword, text, table }) => ({ keyword, text, table }));
    const { exchanges, events } = attempt.record;
    const { verdict, problem } = judge(attempt);
    const result = { id, name, verdict, file, line, tags, feature, rule, steps, problem, exchanges, events };
    this.results.set(entry, result);
    this.onResult?.(result, this.entries.size);
  }
}
