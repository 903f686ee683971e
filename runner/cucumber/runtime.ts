// Cucumber's run time has two ways to order scenarios: one after another, and in child processes. This file gives it a
// third, in which the kit chooses. `runCucumber` has no option for that, so only this file imports from Cucumber's
// `lib/`, and package.json names one exact version.
import { EventEmitter } from "node:events";
import { FormatterBuilder } from "@cucumber/cucumber";
import { emitMetaMessage, emitSupportCodeMessages } from "@cucumber/cucumber/lib/api/emit_support_code_messages";
import { assembleTestCases } from "@cucumber/cucumber/lib/assemble/index";
import { Coordinator } from "@cucumber/cucumber/lib/runtime/coordinator";
import { Worker } from "@cucumber/cucumber/lib/runtime/worker";
import { AttachmentContentEncoding, type Envelope, SourceMediaType } from "@cucumber/messages";
import { RECORD_MEDIA_TYPE } from "../../protocol";
import { groupBy } from "../../reporters";
import { library, staged } from "../../steps/library";
import type { Scenario } from "../../steps/scenario";
import { conceal } from "../../steps/secrets";
import { MAX_AT_ONCE } from "../files/limits";
import type { CatalogueEntry } from "../specification/catalogue";
import { newId } from "../specification/feature-file";
import { ownStepLimitMs } from "./own-steps";

const OPTIONS = {
  dryRun: false,
  failFast: false,
  filterStacktraces: true,
  retry: 0,
  retryTagFilter: "",
  strict: true,
  worldParameters: {},
};

// Each step that is under way listens for uncaught exceptions.
process.setMaxListeners(process.getMaxListeners() + MAX_AT_ONCE);

/** Gives Cucumber's messages for one playing of a scenario, from its test case to its end. */
export type Play = (entry: CatalogueEntry, scenario: Scenario) => Promise<Envelope[]>;

/** Plays scenarios in any order, and tells which playings count and whether the run is a success. */
type Scheduler = (play: Play) => Promise<{ counted: { messages: Envelope[] }[]; success: boolean }>;

export interface CucumberRun {
  /** From the start of the run to its end. */
  messages: Envelope[];
  /** Of a user's BeforeAll or AfterAll. */
  hookFailure?: string;
}

/** A user's step may quote a response in its error, or attach one. */
function concealIn(message: Envelope): Envelope {
  const { attachment, testStepFinished, testRunHookFinished } = message;
  const result = testStepFinished?.testStepResult ?? testRunHookFinished?.result;
  if (result?.message) result.message = conceal(result.message);
  if (result?.exception) result.exception = { ...conceal({ ...result.exception }), type: result.exception.type };
  if (attachment?.contentEncoding === AttachmentContentEncoding.BASE64)
    attachment.body = btoa(conceal(Buffer.from(attachment.body, "base64").toString("latin1")));
  else if (attachment && attachment.mediaType !== RECORD_MEDIA_TYPE) attachment.body = conceal(attachment.body);
  return message;
}

const collectingIn = (messages: Envelope[]): EventEmitter =>
  new EventEmitter().on("envelope", (message: Envelope) => messages.push(concealIn(message)));

export async function runOnCucumber(timeout: number, scheduler: Scheduler): Promise<CucumberRun> {
  const run: CucumberRun = { messages: [] };
  const runId = newId();
  const support = { ...library(), defaultTimeout: ownStepLimitMs(timeout) };
  const snippets = await FormatterBuilder.getStepDefinitionSnippetBuilder({ cwd: "", supportCodeLibrary: support });
  const workerFor = (messages: Envelope[]): Worker =>
    new Worker(runId, undefined, collectingIn(messages), newId, OPTIONS, support, snippets);
  const passes = (hooks: Promise<unknown>): Promise<boolean> =>
    hooks.then(Boolean, ({ message, cause }: Error) => {
      run.hookFailure = `The hook at ${message.replace(/.*?: /, "")} failed: ${conceal(`${cause}`)}`;
      return false;
    });

  const play: Play = async ({ featureFile: { document }, pickle }, scenario) => {
    const messages: Envelope[] = [];
    const source = [{ gherkinDocument: document, pickle }];
    staged.set(pickle, scenario);
    for (const testCase of await assembleTestCases(runId, collectingIn(messages), newId, source, support))
      await workerFor(messages).runTestCase(testCase, false);
    staged.delete(pickle);
    return messages;
  };

  async function runAll(): Promise<boolean> {
    if (!(await passes(workerFor(run.messages).runBeforeAllHooks()))) return false;
    const { counted, success } = await scheduler(play);
    for (const message of counted.flatMap(({ messages }) => messages)) run.messages.push(message);
    return (await passes(workerFor(run.messages).runAfterAllHooks())) && success;
  }

  // It gets no pickles to match beforehand: the adapter would stand idle meanwhile.
  await new Coordinator(runId, collectingIn(run.messages), newId, [], support, { run: runAll }).run();
  return run;
}

/** What a stream says before its run starts. Every shard has the whole selection, so that streams can be merged. */
export async function openingMessages(selection: CatalogueEntry[]): Promise<Envelope[]> {
  const messages: Envelope[] = [];
  const eventBroadcaster = collectingIn(messages);
  await emitMetaMessage(eventBroadcaster, process.env);
  for (const inFile of groupBy(selection, ({ featureFile }) => featureFile)) {
    const { file: uri, source: data, document } = inFile[0].featureFile;
    messages.push({ source: { data, uri, mediaType: SourceMediaType.TEXT_X_CUCUMBER_GHERKIN_PLAIN } });
    messages.push({ gherkinDocument: document });
    for (const { pickle } of inFile) messages.push({ pickle });
  }
  emitSupportCodeMessages({ eventBroadcaster, supportCodeLibrary: library(), newId });
  return messages;
}
