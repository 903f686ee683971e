import type { Exchange, Mismatch, TraceEvent } from "../protocol";

export const RESULTS_FORMAT = 1;

export const VERDICTS = ["passed", "failed", "unsupported", "error"] as const;
export type Verdict = (typeof VERDICTS)[number];
export type Summary = Record<Verdict, number>;

export interface ScenarioResult {
  id: string;
  name: string;
  verdict: Verdict;
  /** The feature file and the line of the scenario, or of its row in an outline. */
  file: string;
  line: number;
  tags: string[];
  exchanges: Exchange[];
  events: TraceEvent[];
  /** Why it did not pass. `step` is the text of the step that stopped it. */
  problem?: Mismatch & { step?: string; missingCapabilities?: string[] };
}

/** The content of results.json. */
export interface Results {
  format: typeof RESULTS_FORMAT;
  kitVersion: string;
  implementation: { name: string; version: string };
  profile: string;
  capabilities: string[];
  summary: Summary;
  scenarios: ScenarioResult[];
}

export function summarise(scenarios: Pick<ScenarioResult, "verdict">[]): Summary {
  const summary = { passed: 0, failed: 0, unsupported: 0, error: 0 };
  for (const { verdict } of scenarios) summary[verdict]++;
  return summary;
}
