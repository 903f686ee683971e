import {
  type AdapterClient,
  AdapterError,
  type Mismatch,
  type Profile,
  type ScenarioRecord,
  type SetupName,
} from "../../protocol";
import { MismatchError, UnsupportedError } from "../../steps/failures";
import { Scenario } from "../../steps/scenario";
import { expectResponse, expectTrace } from "./expectations";
import { recognise } from "./known/recognition";
import type { KnownDifference } from "./known/table";
import { definedBy } from "./soundness";
import { prepared, type Statement, step } from "./statements";

export interface Side {
  /** These four are as its adapter states them. */
  name: string;
  profile: Profile;
  setup: SetupName;
  underContextPath?: boolean;
  client: AdapterClient;
  /** What both sides declare. */
  capabilities: ReadonlySet<string>;
  timeoutMs: number;
}

export interface Difference {
  /** Passes on the one side, and fails on the other at its last step. */
  scenario: Statement[];
  mismatch: Mismatch;
}

export interface Comparison {
  /** The statuses of the side that sets the expectations, or a word for why it has none. */
  outcomes: string[];
  /** False if a side could not express the case, or left nothing to expect. */
  compared: boolean;
  /** The first that is not a known one. */
  difference?: Difference;
  /** Those that were met on the way. */
  known: KnownDifference[];
}

async function inScenario(side: Side, use: (scenario: Scenario) => Promise<void>): Promise<ScenarioRecord> {
  const { client, capabilities, underContextPath, timeoutMs } = side;
  const parameters = { adapterUrl: "", capabilities: [...capabilities], underContextPath, timeoutMs };
  const scenario = new Scenario(client, parameters);
  try {
    await use(scenario);
  } catch (error) {
    scenario.stoppedBy(error);
    if (![MismatchError, UnsupportedError, AdapterError].some((kind) => error instanceof kind)) throw error;
  }
  const record = await scenario.finish({ asItCame: true });
  if (record.adapterError) throw new AdapterError(record.adapterError);
  return record;
}

const play = (statement: Statement, scenario: Scenario): void | Promise<void> => prepared(statement).play(scenario);

/** No generated case nests so often on purpose. */
const MAX_NESTED_CALLS = 30;

/** A dispatch that leads to itself ends wherever an implementation has its limit, or runs out of stack. */
function loops(events: ScenarioRecord["events"]): boolean {
  const nested = events.filter(({ dispatch }) => dispatch === "forward" || dispatch === "include");
  const counts = new Map<string, number>();
  for (const { request, actor, call } of nested) {
    const key = [request, actor, call].join();
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return [...counts.values()].some((count) => count > MAX_NESTED_CALLS);
}

interface Observation {
  outcomes: string[];
  script?: Statement[];
  record: ScenarioRecord;
}

/** Plays a case, and gives it back with Then steps for all that happened. */
async function observe(side: Side, statements: Statement[]): Promise<Observation> {
  const givens = statements.filter(({ keyword }) => keyword === "Given");
  const whens = statements.filter(({ keyword }) => keyword === "When");
  let refusal: string | undefined;
  /** For each When step, how many requests had been sent by its end. */
  const sentBy: number[] = [];
  const record = await inScenario(side, async (scenario) => {
    for (const given of givens) await play(given, scenario);
    const creation = await scenario.create();
    if (creation.outcome === "refused") {
      refusal = creation.error;
      return;
    }
    const app = await scenario.app();
    for (const when of whens) {
      await play(when, scenario);
      sentBy.push(app.exchanges.length);
    }
    await app.events();
  });

  const { exchanges, events, mismatch, unsupported } = record;
  if (refusal)
    return {
      record,
      outcomes: ["refused"],
      script: [...givens, step("Then", `the application is refused as "${refusal}"`)],
    };
  if (unsupported || mismatch || loops(events)) return { record, outcomes: [] };
  const answered = exchanges.flatMap(({ request, response }) => (response ? [{ request, response }] : []));
  const expected = answered.map((exchange, index) => expectResponse(exchange, index + 1));
  const conversation = whens.flatMap((when, index) => [
    when,
    ...expected.slice(sentBy[index - 1] ?? 0, sentBy[index]).flat(),
  ]);
  return {
    record,
    outcomes: answered.map(({ response }) => String(response.status)),
    script: [...givens, ...conversation, ...expectTrace(events, side.capabilities)],
  };
}

/** The steps up to the one that failed, without the assertions that held. */
function upToFailure(script: Statement[], failed: Statement): Statement[] {
  const at = script.indexOf(failed);
  const needed = script.slice(0, at + 1).filter((statement) => statement.keyword !== "Then" || statement === failed);
  // A request can fail by itself, if it gets no response. A scenario still has to say what it expects.
  return failed.keyword === "Then" ? needed : [...needed, ...script.slice(at + 1, at + 2)];
}

/** Where several handlers may be at fault, it is left to chance which of them a refusal is about. */
const refusesToo = ({ expected, actual }: Mismatch, statements: Statement[]): boolean =>
  [expected, actual].every((outcome) => outcome?.startsWith("refused as")) &&
  statements.filter(({ opening }) => / for .*\//.test(opening)).length > 1;

/** Plays a script until a step fails. */
async function hold(side: Side, script: Statement[]): Promise<{ record: ScenarioRecord; last?: Statement }> {
  let last: Statement | undefined;
  const record = await inScenario(side, async (scenario) => {
    for (last of script) await play(last, scenario);
  });
  return { record, last };
}

const without = (statements: Statement[], one?: Statement): Statement[] => statements.filter((other) => other !== one);

/** Holds `subject` to what `standard` does with a case. A known difference is left out, and the rest still compared. */
export async function compare(subject: Side, standard: Side, statements: Statement[]): Promise<Comparison> {
  const { outcomes, script: whole, record: expected } = await observe(standard, statements);
  const known: KnownDifference[] = [];
  if (!whole) return { outcomes, compared: false, known };
  for (let script = whole; ; ) {
    const { record, last } = await hold(subject, script);
    const { mismatch, unsupported } = record;
    if (!mismatch || !last) return { outcomes, compared: !unsupported, known };
    if (refusesToo(mismatch, statements)) return { outcomes, compared: true, known };
    const scenario = upToFailure(script, last);
    const records = { [subject.name]: record, [standard.name]: expected };
    const { topic } = last;
    const { profile, setup } = subject;
    const met = topic && recognise({ topic, definition: definedBy(statements), profile, setup }, records);
    if (!met) return { outcomes, compared: true, known, difference: { scenario, mismatch } };
    known.push(met);
    // From another status, all else about a request follows.
    if (topic.of === "status") {
      const request = scenario.findLast(({ keyword }) => keyword === "When");
      const rest = await compare(subject, standard, without(statements, request));
      return { ...rest, outcomes, known: [...known, ...rest.known] };
    }
    script = without(script, last);
  }
}
