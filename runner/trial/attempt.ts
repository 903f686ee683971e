import type { AdapterClient, ScenarioRecord, StepParameters } from "../../protocol";
import type { ScenarioResult } from "../../reporters";
import { MustRunAlone } from "../../steps/failures";
import type { Connections } from "../../steps/http/connections";
import { prepareStep } from "../../steps/play";
import { Scenario } from "../../steps/scenario";
import type { CatalogueEntry } from "../specification/catalogue";
import { linesOf } from "../specification/definitions";

/** One playing of a scenario. */
export interface Attempt {
  entry: CatalogueEntry;
  result: ScenarioResult;
  record: ScenarioRecord;
  /** In epoch milliseconds: its start, the end of each step that ran, and last the end of its clean-up. */
  times: number[];
  stopped?: Stop;
  /** Why it is pointless to try another scenario. */
  breakage?: string;
}

/** The first step that did not pass. */
interface Stop {
  stepIndex: number;
  message: string;
}

const now = (): number => performance.timeOrigin + performance.now();

function judge(
  { steps }: CatalogueEntry,
  record: ScenarioRecord,
  stopped?: Stop,
): Pick<ScenarioResult, "verdict" | "problem"> {
  const at = stopped && { step: steps[stopped.stepIndex]?.text, stepIndex: stopped.stepIndex };
  if (record.adapterError) return { verdict: "error", problem: { ...at, message: record.adapterError } };
  if (record.unsupported) {
    const { reason, capabilities } = record.unsupported;
    return { verdict: "unsupported", problem: { message: reason, missingCapabilities: capabilities } };
  }
  if (record.mismatch) return { verdict: "failed", problem: { ...at, ...record.mismatch } };
  if (!stopped && steps.length > 0) return { verdict: "passed" };
  // What is left is a fault of the scenario, which says nothing about the implementation.
  return { verdict: "error", problem: { ...at, message: stopped?.message ?? "This scenario has no steps." } };
}

function resultOf(entry: CatalogueEntry, record: ScenarioRecord, stopped?: Stop): ScenarioResult {
  const { id, name, file, line, tags, feature } = entry;
  const rule = entry.rule && { id: entry.rule.id, name: entry.rule.name, explanation: entry.rule.explanation };
  const steps = entry.writtenSteps.map(({ keyword, text, table }) => ({ keyword, text, table }));
  const { exchanges, events } = record;
  const { verdict, problem } = judge(entry, record, stopped);
  return { id, name, verdict, file, line, tags, feature, rule, steps, problem, exchanges, events };
}

/** With `shared`, it runs beside others, and gives nothing if it can't. */
export async function attempt(
  entry: CatalogueEntry,
  client: AdapterClient,
  parameters: StepParameters,
  shared?: Connections,
): Promise<Attempt | undefined> {
  const scenario = new Scenario(client, parameters, shared);
  const times = [now()];
  let stopped: Stop | undefined;
  let mustRunAlone = false;
  for (const [stepIndex, line] of linesOf(entry).entries()) {
    try {
      await prepareStep(line).play(scenario);
    } catch (error) {
      mustRunAlone = error instanceof MustRunAlone;
      scenario.stoppedBy(error);
      stopped = { stepIndex, message: (error as Error).message };
    }
    times.push(now());
    if (stopped) break;
  }
  const record = await scenario.finish();
  if (mustRunAlone && !scenario.breakage) return undefined;
  times.push(now());
  return { entry, result: resultOf(entry, record, stopped), record, times, stopped, breakage: scenario.breakage };
}
