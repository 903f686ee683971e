import { z } from "zod";
import { dispatchType } from "./definition";
import { DEFAULT_PROFILE, PROFILES } from "./profiles";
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

// Some languages write null for an empty list or a missing value, and "" or 0 for one that was never set.

/** An optional field, for which null means that it is left out. So does `zero`, where that has no other meaning. */
const orNull = <T>(schema: z.ZodType<T>, zero?: "" | 0): z.ZodOptional<z.ZodType<T | undefined>> =>
  schema
    .nullable()
    .transform((value) => (value === null || value === zero ? undefined : value))
    .optional();

/** An optional choice, for which null and "" mean that it is left out. */
const choiceOrNull = <T extends string>(values: readonly T[]): z.ZodOptional<z.ZodType<T | undefined>> =>
  orNull(z.enum([...values, ""]).transform((value) => (value as T) || undefined));

/** A list that must be there, so that a misspelt name does not pass for an empty one. */
const listOrNull = <T>(item: z.ZodType<T>): z.ZodType<T[]> =>
  z
    .array(item)
    .nullable()
    .transform((list) => list ?? []);

// Answers may carry fields that this kit does not know, so that a newer adapter works with it.
export const infoSchema = z.object({
  protocol: z.literal(PROTOCOL_VERSION).describe("The version of the protocol."),
  name: z.string().min(1).describe("The framework's name."),
  version: z.string().min(1).describe("The framework's version."),
  profile: z
    .enum(PROFILES)
    .describe(`The version of Spring to compare it with. If it follows none, \`${DEFAULT_PROFILE}\`.`),
  setup: choiceOrNull(SETUPS).describe("Where it is missing, `bare`."),
  capabilities: listOrNull(z.string()).describe(
    "The parts of a definition that the adapter translates. A scenario that needs another is `unsupported`.",
  ),
  concurrency: orNull(z.int().min(0), 0).describe(
    "How many scenarios it likes to serve at once, on connections that are kept alive. Where it is missing, 1.",
  ),
  batches: orNull(z.boolean()).describe("It serves `POST /_tck/batch`."),
  underContextPath: orNull(z.boolean()).describe(
    "False if its applications lie at the root of their ports. Where it is missing, true.",
  ),
  declines: orNull(z.array(z.enum(SERVICE_NAMES))).describe(
    "What the implementation does without. A scenario that needs one of these is `unsupported`.",
  ),
});
export type Info = z.infer<typeof infoSchema>;

export const createdSchema = z.object({
  id: z.string().min(1).describe("Any text that is unique in this process."),
  baseUrl: z
    .url({ protocol: /^http$/, error: 'an http URL, such as "http://127.0.0.1:8080/app-7"' })
    .describe(
      "Where the application is served: under a prefix, which is taken off each path before the framework routes, or at the root of a port of its own.",
    ),
});
export type Created = z.infer<typeof createdSchema>;

export const problemSchema = z.object({
  error: z.string(),
  message: orNull(z.string()).transform((text) => text ?? ""),
  components: orNull(z.array(z.string())).transform((names) => names ?? []),
  id: orNull(z.string(), "").describe(
    "In a refusal: the id under which the adapter's output speaks of the application.",
  ),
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

const { request, error } = eventSchema.shape;

/** An event as an adapter may send it. */
const sentEventSchema = eventSchema.extend({
  actor: z.string().describe("The component's name."),
  call: z.string().describe("The callback's name, such as `handle`, or `observe` for that action."),
  request: orNull(z.int(), 0).describe(request.description ?? ""),
  dispatch: choiceOrNull(dispatchType.options),
  error: orNull(z.string(), "").describe(error.description ?? ""),
  what: orNull(z.string(), "").describe("For `observe`: the action's `what`."),
  name: orNull(z.string(), "").describe("For `observe`: the action's `name`, if it has one."),
  value: z.unknown().optional().describe("For `observe`: what was found, as JSON. Null for nothing."),
});

export const traceSchema = z.object({
  settled: z
    .boolean()
    .describe(
      "Whether the framework is done with all requests so far. Wait for that before you answer, but at most `wait` milliseconds.",
    ),
  events: listOrNull<TraceEvent>(sentEventSchema).describe("All events of this application so far, in order."),
});
export type Trace = z.infer<typeof traceSchema>;

export const batchSchema = z.array(z.object({ method: z.string(), path: z.string(), body: z.unknown().optional() }));
export type BatchedCall = z.infer<typeof batchSchema>[number];

export const repliesSchema = z.array(z.object({ status: z.int(), body: z.unknown().optional() }));
export type Reply = z.infer<typeof repliesSchema>[number];
