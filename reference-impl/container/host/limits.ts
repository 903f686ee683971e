import type { IncomingMessage } from "node:http";
import { withoutMatrixParameters } from "../../http/paths";
import { causeChain, DispatchError, type FailureKind } from "../errors";

// Guards on resources. Spring has none of these, or leaves them to its container, so unit tests cover most of this file.

export interface Limits {
  /** Bytes of a body that is read into memory. */
  bodyBytes: number;
  /** Bytes of a multipart body, whose files go to disk. */
  uploadBytes: number;
  /** Fields of a form that is URL-encoded. */
  formFields: number;
  /** Parts of a multipart body. */
  parts: number;
  /** Bytes of one part's headers, with the blank line that ends them. */
  partHeadBytes: number;
  /** Bytes of a request's line and headers. node:http's `maxHeaderSize` holds besides. */
  headBytes: number;
  /** Header lines of a request. */
  headers: number;
  /** Cookies of a request. */
  cookies: number;
  /** Includes and forwards inside one another. */
  dispatchDepth: number;
  /** Dispatches of one request, of every type. */
  dispatches: number;
  /** Characters in the path of an include or a forward. */
  pathLength: number;
  /** Live sessions. */
  sessions: number;
  sessionIdleMs: number;
}

/** What the option `limits` starts from. */
export const DEFAULT_LIMITS: Limits = {
  bodyBytes: 2 * 1024 * 1024,
  uploadBytes: 100 * 1024 * 1024,
  formFields: 100_000,
  parts: 1000,
  partHeadBytes: Number.POSITIVE_INFINITY,
  headBytes: Number.POSITIVE_INFINITY,
  headers: Number.POSITIVE_INFINITY,
  cookies: Number.POSITIVE_INFINITY,
  dispatchDepth: 32,
  dispatches: 10_000,
  pathLength: 32 * 1024,
  sessions: 10_000,
  sessionIdleMs: 30 * 60_000,
};

/** What Tomcat allows of a request's head and of an upload's parts, for the option `limits`. */
export const TOMCAT_LIMITS: Partial<Limits> = {
  parts: 50,
  partHeadBytes: 512,
  headBytes: 8192,
  headers: 100,
  cookies: 200,
};

/** Gives a function that is told each addition to something, and fails once the sum is over the limit. */
export function meter(limit: number, kind: FailureKind, what: string): (more: number) => void {
  let sum = 0;
  return (more) => {
    sum += more;
    if (sum > limit) throw new DispatchError(kind, `${what} is over the limit of ${limit} bytes.`);
  };
}

/** For the pieces of a multipart body that are held in memory: a part's head, and a field that is no file. */
export const meterInMemory = (): ((more: number) => void) => meter(1024 * 1024, "upload-too-large", "A field");

/** Each field costs far more than its bytes, of which it may have just two. */
export function checkedForm(form: Buffer, { formFields }: Limits): Buffer {
  if (form.toString("latin1").split("&").length <= formFields) return form;
  throw new DispatchError("body-too-large", `The form has more than ${formFields} fields.`);
}

export function checkPartCount(count: number, { parts }: Limits, kind: FailureKind): void {
  if (count > parts) throw new DispatchError(kind, `The upload has more than ${parts} parts.`);
}

/** The chunks of the body. A reader that gives up leaves the connection open for the refusal. */
export async function* limitedBody(
  incoming: IncomingMessage,
  limit: number,
  kind: FailureKind,
): AsyncGenerator<Buffer> {
  // A declared length that is too much fails at once.
  meter(limit, kind, "The body")(Number(incoming.headers["content-length"] ?? 0));
  const count = meter(limit, kind, "The body");
  for await (const chunk of incoming.iterator({ destroyOnReturn: false })) {
    count(chunk.length);
    yield chunk;
  }
}

const STATUSES: Partial<Record<FailureKind, number>> = { "body-too-large": 413, "too-many-sessions": 503 };

/** The status for an error that reached the container, if one of these guards lies behind it. */
export const statusOfGuard = (error: unknown): number | undefined =>
  causeChain(error)
    .map((link) => (link instanceof DispatchError ? STATUSES[link.kind] : undefined))
    .find(Boolean);

/** A loop of dispatches can grow in three ways: inwards, onwards, and by a relative path that doubles each time. */
export function checkForLoop(
  { depth, target }: { depth: number; target: string },
  count: number,
  limits: Limits,
): void {
  const refuse = (excess: string): never => {
    throw new DispatchError("illegal-state", `${excess} at ${target.slice(0, 200)}. Is there a loop?`);
  };
  if (depth > limits.dispatchDepth) refuse(`Includes and forwards are nested over ${limits.dispatchDepth} deep`);
  if (count > limits.dispatches) refuse(`The request takes over ${limits.dispatches} dispatches`);
  if (target.length > limits.pathLength) refuse(`The path has grown to over ${limits.pathLength} characters`);
}

/** Drops sessions from the front of a map that is kept in order of last use. */
export function expireSessions(sessions: Map<string, { lastUsed: number }>, { sessionIdleMs }: Limits): void {
  const idleSince = Date.now() - sessionIdleMs;
  for (const [id, { lastUsed }] of sessions) {
    if (lastUsed > idleSince) return;
    sessions.delete(id);
  }
}

/** Ending somebody else's session instead would let one client log all others out. */
export function checkRoomForSession(sessions: Map<string, { lastUsed: number }>, limits: Limits): void {
  expireSessions(sessions, limits);
  if (sessions.size < limits.sessions) return;
  throw new DispatchError("too-many-sessions", `There are ${limits.sessions} sessions already, which is the limit.`);
}

/** A path with a malformed escape, a backslash, a fragment, or an escaped slash or NUL could be read in two ways. */
export const isAmbiguousPath = (path: string): boolean =>
  /[\\#]/.test(path) || /%(?![\da-f]{2})|%2f|%5c|%00/i.test(withoutMatrixParameters(path));
