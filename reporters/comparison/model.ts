import { z } from "zod";

// These schemas are the format of comparison.json. Within one format, fields are only ever added.
export const COMPARISON_FORMAT = 1;

/** Stands once in a request's body, for as many letters `x` as its `padding` says. */
export const PADDING = "{padding}";
/** The status of an answer that never came. Its body says what happened instead. */
export const NO_ANSWER = 0;

const count = z.int().nonnegative();
const texts = z.array(z.string());
const headers = z.record(z.string(), z.string()).describe("Names are in lower case.");

export const requestSchema = z.object({
  method: z.string(),
  target: z.string().describe("The path and query as they are sent, below the service's URL."),
  headers: headers.describe("Names are in lower case. Those of --header are left out."),
  body: z.string().optional(),
  padding: count.optional().describe(`How many letters x are sent in place of ${PADDING} in the body.`),
});
export type ProbeRequest = z.infer<typeof requestSchema>;

/** A header's name as it is sent. Spring 7 binds `Due-Date` onto the field `dueDate`, and `due-date` onto none. */
export const sentName = (name: string): string => name.replace(/(?<=^|-)[a-z]/g, (letter) => letter.toUpperCase());

export const answerSchema = z.object({
  status: count.describe("0 if no answer came. The body then says what happened."),
  headers: headers.describe("Names are in lower case. Each cookie has a line of its own, without its value."),
  body: z.string(),
  cut: z
    .boolean()
    .optional()
    .describe("The body went on beyond this. comparison.json keeps the first 2,000 characters."),
  at: z.iso.datetime().describe("When it was asked for."),
});
export type Answer = z.infer<typeof answerSchema>;

const differenceSchema = z.object({
  route: z.string().optional().describe("Missing for a probe of the service as a whole."),
  probe: z.string().describe("The kind of probe."),
  request: requestSchema,
  old: answerSchema,
  new: answerSchema,
  changes: texts.describe("What differs, as far as this cause goes: a short phrase for each thing."),
});
export type Difference = z.infer<typeof differenceSchema>;

const causeSchema = z.object({
  title: z.string().describe("One plain sentence. Backticks mark code, and a service's own text may be in it."),
  rules: texts.describe("Ids of the rules or scenarios that show this change. Empty if none explains it."),
  release: z.string().optional().describe("The line of Boot that brings this change, if one does."),
  remedy: z.object({ text: z.string(), properties: texts.optional() }).optional(),
  routes: texts,
  differences: z.array(differenceSchema).describe("The first is the plainest."),
});
export type Cause = z.infer<typeof causeSchema>;

export const gapSchema = z.object({
  reason: z.string().describe("A sentence: what was not probed or not judged, and why."),
  advice: z.string().optional().describe("A sentence: what would let it be."),
  sample: z.string().optional().describe("YAML for --samples, with a value to fill in."),
  subjects: texts.describe("The routes or requests concerned."),
});
export type Gap = z.infer<typeof gapSchema>;

const sideSchema = z.object({
  url: z.string().describe("Without credentials."),
  recording: z.string().optional().describe("The file, if the answers come from one."),
});

export const comparisonSchema = z.object({
  format: z.literal(COMPARISON_FORMAT),
  kitVersion: z.string(),
  old: sideSchema,
  new: sideSchema,
  givenHeaders: texts.describe("The names of the headers that went with every request, and whose values are secret."),
  writes: z.boolean(),
  routes: z.object({ all: count, judged: count, notJudged: count }),
  probes: count.describe("How many were compared."),
  causes: z.array(causeSchema).describe("Of the differences beyond the baseline, worst first."),
  baseline: z
    .object({
      file: z.string(),
      accepted: z.array(causeSchema).describe("Of the differences that it tolerates."),
      gone: texts.describe("The requests of its entries that no longer differ."),
      updated: z.boolean(),
    })
    .optional(),
  gaps: z.array(gapSchema),
  noise: z
    .array(z.object({ place: z.string(), probes: count }))
    .describe("Where values differed and were set aside, because they vary or are times or generated ids."),
  noVerdict: z.string().optional().describe("Why there is none. What had been compared by then is kept."),
});
export type Comparison = z.infer<typeof comparisonSchema>;
