import { z } from "zod";
import { eventSchema } from "../protocol";
import { accountSchema } from "./account";
import { LEVELS } from "./ranking/levels";
import { plural } from "./text";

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
  stepIndex: count.optional().describe("That step's place in `steps`, from 0."),
  expected: z.string().optional(),
  actual: z.string().optional(),
  sequence: z.object({ expected: names, actual: names }).optional().describe("One line for each call or note."),
  missingCapabilities: names.optional(),
});

export type Problem = z.infer<typeof problemSchema>;

const stepSchema = z.object({ keyword: z.string(), text: z.string(), table: z.array(names).optional() });
export type WrittenStep = z.infer<typeof stepSchema>;

const outcomeFields = {
  problem: problemSchema.optional().describe("Why it did not pass."),
  exchanges: z.array(exchangeSchema),
  events: z.array(eventSchema),
};

const trySchema = z.object({
  verdict: z.enum(VERDICTS),
  besideOthers: z.boolean().describe("Whether other scenarios ran at the same time."),
  times: count.describe("How many tries ended like this one."),
  ...outcomeFields,
});
export type Try = z.infer<typeof trySchema>;

const culpritSchema = z.object({
  name: z.string().describe("An addition as it was typed, or a property."),
  addition: z.string().optional().describe("For a property, the addition whose value counts."),
  file: z.string().optional().describe("The file that sets it, if that is not the addition itself."),
  line: z.int().optional(),
});
export type Culprit = z.infer<typeof culpritSchema>;

const whyUnknownSchema = z.enum(["unsteady", "inseparable", "plain-unjudged"]);
export type WhyUnknown = z.infer<typeof whyUnknownSchema>;

const scenarioSchema = z.object({
  id: z.string(),
  name: z.string(),
  verdict: z.enum(VERDICTS),
  unsteady: z.boolean().optional().describe("Its tries had different verdicts. The worst one counts."),
  level: z.enum(LEVELS).optional().describe("Missing in results of a kit before 0.3."),
  stage: z.string().optional().describe("The stage that one of the kit's core scenarios belongs to."),
  file: z.string(),
  line: count.describe("The line of the scenario, or of its row in an outline."),
  tags: names,
  feature: z.object({ name: z.string(), description: z.string() }),
  rule: z.object({ id: z.string().optional(), name: z.string(), explanation: z.string() }).optional(),
  steps: z.array(stepSchema).describe("With those of its background, and its row's values filled in."),
  ...outcomeFields,
  tries: z
    .array(trySchema)
    .optional()
    .describe("Present if its tries ended in different ways: one of each, and first the one that counts."),
  lateBesideOthers: z
    .boolean()
    .optional()
    .describe("A time limit passed beside other scenarios, and not alone. That try does not count."),
  resent: count.optional().describe("How many requests went again, as their kept connection had been closed."),
  causedBy: names
    .optional()
    .describe("With --attribute, the additions and properties that fail it. Empty if plain Boot fails it too."),
  causes: z
    .array(z.array(culpritSchema))
    .optional()
    .describe("`causedBy` in sets. Each set fails it without the others, and its members only together."),
  causeUnknown: whyUnknownSchema.optional().describe("Why --attribute found no cause. `causedBy` is then missing."),
});
export type ScenarioResult = z.infer<typeof scenarioSchema>;

export const isFailing = ({ verdict }: ScenarioResult): boolean => verdict === "failed" || verdict === "error";

/** Whether it needs a capability that the adapter does not declare. */
export const isLacking = ({ problem }: ScenarioResult): boolean => !!problem?.missingCapabilities?.length;

/** Whether the adapter answered its definition with 501, although it declares all that the scenario needs. */
export const isDeclined = (scenario: ScenarioResult): boolean =>
  scenario.verdict === "unsupported" && !isLacking(scenario);

export const KNOWLEDGE = ["none", "some", "all"] as const;

const gateSchema = z.object({
  strict: z.boolean().describe("Whether unsupported scenarios counted as failures."),
  baseline: z.object({ file: z.string(), kitVersion: z.string() }).optional(),
  knowsUnsupported: z
    .enum(KNOWLEDGE)
    .optional()
    .describe("For which scenarios the baseline knows whether they are unsupported. Where it is missing, for none."),
  newFailures: names.describe("Failures that no baseline lists, and what is unsupported against the baseline's word."),
  newerThanBaseline: names.describe("The same, for a user's scenarios whose @added- tag is later than the baseline."),
  nowPassing: names.describe("Listed as failing or unsupported, but they passed."),
  lostCapabilities: names.describe("In the baseline, but no longer declared."),
  tolerated: names.describe("Failures that the baseline lists."),
  unjudged: names
    .optional()
    .describe("The kit's scenarios that came, or were revised, after the baseline. They can't fail the gate."),
  revised: names
    .optional()
    .describe("Those of `unjudged` that the kit has revised since the baseline, and that no longer end as it says."),
  changed: z
    .array(z.object({ id: z.string(), pinned: names, now: names }))
    .optional()
    .describe("Those of `newFailures` that the baseline has pinned to another way of failing."),
});
export type Gate = z.infer<typeof gateSchema>;

const shardSchema = z.object({
  index: z.int().positive(),
  total: z.int().positive().max(999_999),
  selection: names.describe("The ids that all shards together run, in order."),
  inputs: z.record(z.string(), z.string()).optional().describe("Digests of what all shards must have been given."),
  stageSizes: z.record(z.string(), count).optional().describe("How many scenarios each whole stage has."),
});

const stageSchema = z.object({
  name: z.string(),
  passed: z.boolean().describe("Whether all of it passed. Unsupported is not passed, and a baseline changes nothing."),
});
export type StageResult = z.infer<typeof stageSchema>;

export const resultsSchema = z.object({
  format: z.literal(RESULTS_FORMAT),
  kitVersion: z.string(),
  implementation: z.object({ name: z.string(), version: z.string() }),
  profile: z.string(),
  setup: z.string().optional().describe("Where it is missing, `bare`."),
  bootVersion: z.string().optional().describe("The release of Boot, if --boot-version or a project chose it."),
  additions: z
    .object({ with: names, import: names })
    .optional()
    .describe("What --with and --import added to Boot, as typed. Missing in a run with none."),
  capabilities: names,
  unknownCapabilities: z
    .array(z.object({ name: z.string(), nearest: z.string() }))
    .optional()
    .describe("Those that the adapter declares and this kit does not know."),
  command: z.string().describe("The command, less any selection and gate, that runs these scenarios again."),
  partial: z.boolean().describe("Whether a selection or --fail-fast left scenarios out."),
  notRun: count.optional().describe("How many scenarios --fail-fast left out."),
  repeat: count.optional().describe("How often --repeat had each scenario played."),
  shard: shardSchema.optional().describe("Present in the results of one shard, and gone once they are merged."),
  broken: z.string().optional().describe("Why the run broke. Scenarios that it never reached are not listed."),
  account: accountSchema.optional().describe("What took effect of the additions, in a run with any."),
  summary: summarySchema,
  stages: z.array(stageSchema).optional().describe("Each stage that ran whole, in order. Missing before kit 0.3."),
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

/** Why these results say nothing about the gate, if that is so. */
export function whyNoVerdict({ broken, summary, shard, gate }: Results): string | undefined {
  if (broken) return broken;
  if (summary.error > 0) return `${plural(summary.error, "scenario")} ended in an error, and could not be judged.`;
  const judged = summary.passed + summary.failed + (gate.strict ? summary.unsupported : 0);
  // Other shards may have judged something.
  return judged > 0 || shard ? undefined : "Nothing was judged: every selected scenario is unsupported.";
}

export const resultsJsonSchema = (): object => ({
  title: `dispatch-tck results, format ${RESULTS_FORMAT}`,
  ...z.toJSONSchema(resultsSchema, { io: "input" }),
});

const FIRST_RELEASE = "0.1";

const ADDED_TAG = /^@(?:(\w+)-)?added-(\d+\.\d+)$/;

/** The release of the kit that added a scenario, by its tag `@added-X.Y`, or that added it to this set-up. */
export function addedIn({ tags }: Pick<ScenarioResult, "tags">, setup?: string): string {
  const added = tags.map((tag) => ADDED_TAG.exec(tag)).findLast((parts) => parts && (parts[1] ?? setup) === setup);
  return added?.[2] ?? FIRST_RELEASE;
}
