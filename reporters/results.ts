import { z } from "zod";
import { eventSchema } from "../protocol";

// These schemas are the format of results.json. Within one format, fields are only ever added.
export const RESULTS_FORMAT = 1;

export const VERDICTS = ["passed", "failed", "unsupported", "error"] as const;
export type Verdict = (typeof VERDICTS)[number];

const count = z.int().nonnegative();
const names = z.array(z.string());
const headers = z.array(z.tuple([z.string(), z.string()]));

const summarySchema = z.object({ passed: count, failed: count, unsupported: count, error: count });
export type Summary = z.infer<typeof summarySchema>;

const exchangeSchema = z.object({
  request: z.object({ method: z.string(), path: z.string(), headers, body: z.string().optional() }),
  response: z.object({ status: z.int(), headers, body: z.string() }).optional().describe("Missing if none arrived."),
});

const problemSchema = z.object({
  message: z.string(),
  step: z.string().optional().describe("The text of the step that stopped the scenario."),
  expected: z.string().optional(),
  actual: z.string().optional(),
  sequence: z.object({ expected: names, actual: names }).optional().describe("One line for each call or note."),
  missingCapabilities: names.optional(),
});

const scenarioSchema = z.object({
  id: z.string(),
  name: z.string(),
  verdict: z.enum(VERDICTS),
  file: z.string(),
  line: count.describe("The line of the scenario, or of its row in an outline."),
  tags: names,
  problem: problemSchema.optional().describe("Why it did not pass."),
  exchanges: z.array(exchangeSchema),
  events: z.array(eventSchema),
});
export type ScenarioResult = z.infer<typeof scenarioSchema>;

const gateSchema = z.object({
  strict: z.boolean().describe("Whether unsupported scenarios counted as failures."),
  baseline: z.object({ file: z.string(), kitVersion: z.string() }).optional(),
  newFailures: names.describe("Failures that no baseline lists."),
  newerThanBaseline: names.describe("Unlisted failures of scenarios that were added after the baseline's kit."),
  nowPassing: names.describe("Listed as failures, but they passed."),
  lostCapabilities: names.describe("In the baseline, but no longer declared."),
  tolerated: names.describe("Failures that the baseline lists."),
});
export type Gate = z.infer<typeof gateSchema>;

export const resultsSchema = z.object({
  format: z.literal(RESULTS_FORMAT),
  kitVersion: z.string(),
  implementation: z.object({ name: z.string(), version: z.string() }),
  profile: z.string(),
  capabilities: names,
  summary: summarySchema,
  gate: gateSchema,
  scenarios: z.array(scenarioSchema),
});
export type Results = z.infer<typeof resultsSchema>;

export function summarise(scenarios: Pick<ScenarioResult, "verdict">[]): Summary {
  const summary = { passed: 0, failed: 0, unsupported: 0, error: 0 };
  for (const { verdict } of scenarios) summary[verdict]++;
  return summary;
}

export const gateHolds = (gate: Gate): boolean =>
  [gate.newFailures, gate.newerThanBaseline, gate.nowPassing, gate.lostCapabilities].every(({ length }) => !length);
