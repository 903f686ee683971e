import type { IncomingHttpHeaders } from "node:http";

/** What went wrong, for each error that this library raises while it serves a request. */
export type FailureKind =
  | "no-handler"
  | "method-not-allowed"
  | "unsupported-media-type"
  | "not-acceptable"
  | "unsatisfied-params"
  | "ambiguous-mapping"
  | "no-adapter"
  | "session-required"
  | "missing-value"
  | "missing-path-variable"
  | "missing-attribute"
  | "missing-api-version"
  | "invalid-api-version"
  | "invalid-value"
  | "constraint-violation"
  | "no-resource"
  | "type-mismatch"
  | "bad-binding"
  | "unreadable-body"
  | "unwritable-body"
  | "malformed-parameters"
  | "body-too-large"
  | "too-many-sessions"
  | "bad-multipart"
  | "upload-too-large"
  | "async-timeout"
  | "access-denied"
  | "unresolved-view"
  | "circular-view"
  | "illegal-state"
  | "illegal-argument"
  | "read-only";

/** One thing that is wrong with a value that was bound or validated. */
export interface Fault {
  message: string;
  /** The name of the object at fault. A plain argument or a return value has none. */
  object?: string;
  /** A path into that object, with dots. Without one, the fault is the whole object's. */
  field?: string;
  /** What the field held, or what was sent for it. */
  rejected?: unknown;
  /** What was sent does not fit the field's type, so the field never held it. */
  unbound?: boolean;
}

export interface FailureDetails {
  /** What the client could have used in place of its method or media type. */
  alternatives?: string[];
  /** The names of the handlers concerned. */
  components?: string[];
  /** The fields at fault in a bound object. */
  fields?: string[];
  /** All that binding or validation found. */
  faults?: Fault[];
  /** Left out for a malformed Content-Type, whose 415 has no Accept-Patch. */
  method?: string;
  url?: string;
  /** Those of a request that has no handler. */
  headers?: IncomingHttpHeaders;
  /** Where the usual status of its kind would blame the wrong side. */
  status?: number;
}

/** The general error that lies behind a special one, so that an exception handler for it catches both. */
const CAUSES: Partial<Record<FailureKind, FailureKind>> = {
  "type-mismatch": "illegal-argument",
  "upload-too-large": "illegal-state",
  "malformed-parameters": "illegal-state",
};

const DECLARING_STATUS: FailureKind[] = ["missing-api-version", "invalid-api-version", "invalid-value"];

/** An error that this library raises while it serves a request. Its `kind` says which. */
export class DispatchError extends Error {
  /** Only where the resolver of declared statuses answers it. The others are left to the standard resolver. */
  declare readonly status?: number;

  constructor(
    readonly kind: FailureKind,
    message: string,
    readonly details: FailureDetails = {},
  ) {
    super(message);
    if (DECLARING_STATUS.includes(kind)) this.status = details.status ?? 400;
    const cause = CAUSES[kind];
    if (cause) this.cause = new DispatchError(cause, message);
  }
}

/** An error of the container's own family, which leaves the dispatcher without a wrapper. */
export class ServletError extends Error {}

/** Anything can be thrown, and not everything can be made a text. */
export function shown(thrown: unknown): string {
  try {
    return String(thrown);
  } catch {
    return "a value that has no text";
  }
}

/** Carries, as its `cause`, an error or other thrown value that could not travel on as it was. */
export class WrappedError extends ServletError {
  constructor(cause: unknown) {
    super(`Request processing failed: ${shown(cause)}`, { cause });
  }
}

/** A thrown value that is no Error is this library's fatal error: it is wrapped before anyone is given it. */
export function asError(thrown: unknown): Error {
  try {
    if (thrown instanceof Error) return thrown;
  } catch {
    // A proxy can refuse to say what it is.
  }
  return new WrappedError(thrown);
}

/** A getter can make up causes without end. */
const MAX_CAUSES = 1000;

/** An error, its cause, the cause of that, and so on. */
export function causeChain(error: unknown): unknown[] {
  const chain = new Set<unknown>();
  for (let link = error; link !== undefined && link !== null && !chain.has(link); link = (link as Error).cause)
    if (chain.add(link).size === MAX_CAUSES) break;
  return [...chain];
}

export const isKind = (error: unknown, ...kinds: FailureKind[]): error is DispatchError =>
  error instanceof DispatchError && kinds.includes(error.kind);
