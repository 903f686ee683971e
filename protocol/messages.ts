import { z } from "zod";
import { dispatchType } from "./definition";
import { PROFILES } from "./profiles";
import { SERVICE_NAMES } from "./services";
import { SETUPS } from "./setups";

export const PROTOCOL_VERSION = 1;

/** The kit numbers a scenario's requests in this header, from 1. */
export const REQUEST_NUMBER_HEADER = "x-tck-request";

/** An adapter that carries responses itself says in this header, percent-encoded, why it has none to carry. */
export const NO_RESPONSE_HEADER = "x-tck-no-response";

export const DEFAULT_TRACE_WAIT_MS = 2000;

export { ERROR_KINDS, type ErrorKind } from "./definition/assembly";

/** Why a framework refuses to start an application. */
export const REFUSAL_KINDS = {
  "duplicate-mapping": "Two handlers have the same mapping.",
  "malformed-pattern": "A handler's path pattern is malformed.",
  "sealed-method": "A takeover replaces a method that the dispatcher keeps to itself.",
  "invalid-configuration": "Any other reason.",
} as const;
export type RefusalKind = keyof typeof REFUSAL_KINDS;

// Answers may carry fields that this kit does not know, so that a newer adapter works with it.
export const infoSchema = z.object({
  protocol: z.literal(PROTOCOL_VERSION),
  name: z.string().min(1),
  version: z.string().min(1),
  profile: z.enum(PROFILES),
  setup: z.enum(SETUPS).optional().describe("Where it is missing, `bare`."),
  capabilities: z.array(z.string()),
  concurrency: z
    .int()
    .min(1)
    .optional()
    .describe(
      "How many scenarios it likes to serve at once, on connections that are kept alive. Where it is missing, 1.",
    ),
  batches: z.boolean().optional().describe("It serves `POST /_tck/batch`."),
  underContextPath: z
    .boolean()
    .optional()
    .describe("False if its applications lie at the root of their ports. Where it is missing, true."),
  declines: z
    .array(z.enum(SERVICE_NAMES))
    .optional()
    .describe("What the implementation does without. A scenario that needs one of these is `unsupported`."),
});
export type Info = z.infer<typeof infoSchema>;

export const createdSchema = z.object({ id: z.string().min(1), baseUrl: z.url({ protocol: /^http$/ }) });
export type Created = z.infer<typeof createdSchema>;

export const problemSchema = z.object({
  error: z.string(),
  message: z.string().default(""),
  components: z.array(z.string()).default([]),
  id: z
    .string()
    .optional()
    .describe("In a refusal: the id under which the adapter's output speaks of the application."),
});
export type Problem = z.infer<typeof problemSchema>;

export const eventSchema = z.object({
  actor: z.string(),
  call: z.string(),
  request: z.int().nullish().describe("The number in the request's X-Tck-Request header."),
  dispatch: dispatchType.nullish(),
  error: z.string().nullish().describe("The error that the callback received: a thrown error's name, or a kind."),
  wrapped: z.boolean().nullish().describe("The error arrived inside a wrapper of the framework's."),
  what: z.string().nullish(),
  name: z.string().nullish(),
  value: z.unknown().optional(),
});
export type TraceEvent = z.infer<typeof eventSchema>;

export const traceSchema = z.object({ settled: z.boolean(), events: z.array(eventSchema) });
export type Trace = z.infer<typeof traceSchema>;

export const batchSchema = z.array(z.object({ method: z.string(), path: z.string(), body: z.unknown().optional() }));
export type BatchedCall = z.infer<typeof batchSchema>[number];

export const repliesSchema = z.array(z.object({ status: z.int(), body: z.unknown().optional() }));
export type Reply = z.infer<typeof repliesSchema>[number];
