// A run as Cucumber's messages, for its formatters and tools. They are made one by one, as they are written.
import { arch, platform, release } from "node:os";
import { relative } from "node:path";
import {
  AttachmentContentEncoding,
  type Envelope,
  HookType,
  version as protocolVersion,
  SourceMediaType,
  StepDefinitionPatternType,
  type TestStep,
  type TestStepResult,
  TestStepResultStatus,
  TimeConversion,
  type Timestamp,
} from "@cucumber/messages";
import { RECORD_MEDIA_TYPE } from "../../protocol";
import { groupBy } from "../../reporters";
import { parameterTypes, readingsOf, STEPS, stepSources } from "../../steps/vocabulary";
import { KIT_ROOT, KIT_VERSION } from "../installation/kit";
import type { CatalogueEntry } from "../specification/catalogue";
import { newId } from "../specification/feature-file";
import type { Attempt } from "../trial/attempt";

const { PASSED, FAILED, SKIPPED } = TestStepResultStatus;
const at = (time = 0): Timestamp => TimeConversion.millisecondsSinceEpochToTimestamp(time);

interface Ids {
  run: string;
  cleanUp: string;
  steps: string[];
}

function* sources(entries: CatalogueEntry[]): Generator<Envelope> {
  for (const inFile of groupBy(entries, ({ featureFile }) => featureFile)) {
    const { file: uri, source: data, feature, comments } = inFile[0].featureFile;
    yield { source: { data, uri, mediaType: SourceMediaType.TEXT_X_CUCUMBER_GHERKIN_PLAIN } };
    yield { gherkinDocument: { feature, comments, uri } };
    for (const { pickle, steps } of inFile) yield { pickle: { ...pickle, steps } };
  }
}

function* vocabulary(ids: Ids): Generator<Envelope> {
  for (const { name, pattern, outline = pattern } of parameterTypes()) {
    const uses = { preferForRegularExpressionMatch: false, useForSnippets: false };
    yield { parameterType: { id: newId(), name, regularExpressions: [outline], ...uses } };
  }
  for (const [index, { file, line }] of stepSources().entries()) {
    const pattern = { source: String(STEPS[index]?.phrase), type: StepDefinitionPatternType.CUCUMBER_EXPRESSION };
    const sourceReference = { uri: relative(KIT_ROOT, file), location: { line } };
    yield { stepDefinition: { id: String(ids.steps[index]), pattern, sourceReference } };
  }
  yield {
    hook: { id: ids.cleanUp, name: "delete the application", type: HookType.AFTER_TEST_CASE, sourceReference: {} },
  };
}

function testSteps({ steps }: CatalogueEntry, caseId: string, ids: Ids): TestStep[] {
  const written = steps.map(({ id, text }, index): TestStep => {
    const readings = readingsOf(text);
    return {
      id: `${caseId}-${index}`,
      pickleStepId: id,
      stepDefinitionIds: readings.map(({ step }) => String(ids.steps[STEPS.indexOf(step)])),
      stepMatchArgumentsLists: readings.map(({ places }) => ({
        stepMatchArguments: places().map(({ parameter, ...group }) => ({ group, parameterTypeName: parameter })),
      })),
    };
  });
  return [...written, { id: `${caseId}-${steps.length}`, hookId: ids.cleanUp }];
}

function outcomeOf({ entry, record, stopped }: Attempt, index: number): Omit<TestStepResult, "duration"> {
  const failure = (message: string) => ({ status: FAILED, message, exception: { type: "Error", message } });
  if (index === entry.steps.length) return record.adapterError ? failure(record.adapterError) : { status: PASSED };
  if (!stopped || index < stopped.stepIndex) return { status: PASSED };
  return index > stopped.stepIndex || record.unsupported ? { status: SKIPPED } : failure(stopped.message);
}

function* execution(attempt: Attempt, testCaseId: string): Generator<Envelope> {
  const { entry, record, times } = attempt;
  const testCaseStartedId = `${testCaseId}-started`;
  yield { testCaseStarted: { attempt: 0, testCaseId, id: testCaseStartedId, timestamp: at(times[0]) } };
  // A step that did not run takes no time, between the last that did and the clean-up.
  const startOf = (index: number): number => Number(times[Math.min(index, times.length - 2)]);
  for (let index = 0; index <= entry.steps.length; index++) {
    const isCleanUp = index === entry.steps.length;
    const [start, end] = [startOf(index), isCleanUp ? Number(times.at(-1)) : startOf(index + 1)];
    const testStepId = `${testCaseId}-${index}`;
    yield { testStepStarted: { testCaseStartedId, testStepId, timestamp: at(start) } };
    if (isCleanUp) {
      const content = { body: JSON.stringify(record), contentEncoding: AttachmentContentEncoding.IDENTITY };
      yield { attachment: { ...content, mediaType: RECORD_MEDIA_TYPE, testCaseStartedId, testStepId } };
    }
    const testStepResult = {
      duration: TimeConversion.millisecondsToDuration(end - start),
      ...outcomeOf(attempt, index),
    };
    yield { testStepFinished: { testCaseStartedId, testStepId, testStepResult, timestamp: at(end) } };
  }
  yield { testCaseFinished: { testCaseStartedId, timestamp: at(times.at(-1)), willBeRetried: false } };
}

/** Every shard has the sources of the whole selection, so that the shards' streams can be merged. */
export function* messageStream(
  selection: CatalogueEntry[],
  attempts: Attempt[],
  isWhole: boolean,
): Generator<Envelope> {
  const ids = { run: newId(), cleanUp: newId(), steps: STEPS.map(() => newId()) };
  const cases = attempts.map((attempt) => ({ attempt, id: newId() }));
  const now = Date.now();
  const start = attempts.reduce((earliest, { times: [time = now] }) => Math.min(earliest, time), now);
  yield {
    meta: {
      protocolVersion,
      implementation: { name: "dispatch-tck", version: KIT_VERSION },
      runtime: { name: "node.js", version: process.versions.node },
      os: { name: platform(), version: release() },
      cpu: { name: arch() },
    },
  };
  yield* sources(selection);
  yield* vocabulary(ids);
  yield { testRunStarted: { id: ids.run, timestamp: at(start) } };
  for (const { attempt, id } of cases) {
    const { entry } = attempt;
    yield {
      testCase: { id, testRunStartedId: ids.run, pickleId: entry.pickle.id, testSteps: testSteps(entry, id, ids) },
    };
  }
  for (const { attempt, id } of cases) yield* execution(attempt, id);
  const success =
    isWhole && attempts.every(({ result }) => result.verdict === "passed" || result.verdict === "unsupported");
  yield { testRunFinished: { testRunStartedId: ids.run, timestamp: at(now), success } };
}
