import type { TraceEvent } from "./messages";
import type { Service } from "./services";

/** The media type under which the steps attach a `ScenarioRecord` to Cucumber's message stream. */
export const RECORD_MEDIA_TYPE = "application/vnd.dispatch-tck.record+json";

/** What the runner tells the steps. */
export type StepParameters = {
  adapterUrl: string;
  capabilities: string[];
  /** As in the adapter's info. */
  underContextPath?: boolean;
  declines?: Service[];
  timeoutMs: number;
  /** @deprecated Nothing reads it. */
  stopFile?: string;
};

export type HeaderList = [name: string, value: string][];

export interface HttpResponse {
  status: number;
  headers: HeaderList;
  body: string;
}

export interface Exchange {
  request: { method: string; path: string; headers: HeaderList; body?: string };
  /** Missing if none arrived. */
  response?: HttpResponse;
}

/** An expectation that did not hold. */
export interface Mismatch {
  message: string;
  expected?: string;
  actual?: string;
  /** For an expectation about a sequence: one line for each call or note. */
  sequence?: { expected: string[]; actual: string[] };
}

/** What happened in one scenario. */
export interface ScenarioRecord {
  exchanges: Exchange[];
  events: TraceEvent[];
  mismatch?: Mismatch;
  /** Set if the scenario can't be judged: the missing capabilities, or the adapter's own reason. */
  unsupported?: { capabilities: string[]; reason: string };
  /** Set if the adapter broke. */
  adapterError?: string;
  /** @deprecated A scenario that did not run has no record. */
  notRun?: true;
}
