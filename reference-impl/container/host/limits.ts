import type { IncomingMessage } from "node:http";
import { withoutMatrixParameters } from "../../http/paths";
import { causeChain, DispatchError, type FailureKind } from "../errors";

// Guards on resources. Spring has none of these, or leaves them to its container, so unit tests cover this file.

export interface Limits {
  /** Bytes of a body that is read into memory. */
  bodyBytes: number;
  /** Bytes of a multipart body, whose files go to disk. */
  uploadBytes: number;
  /** Parts of a multipart body. */
  parts: number;
  /** Includes and forwards inside one another. */
  dispatchDepth: number;
  /** Live sessions. */
  sessions: number;
  sessionIdleMs: number;
}

export const DEFAULT_LIMITS: Limits = {
  bodyBytes: 2 * 1024 * 1024,
  uploadBytes: 100 * 1024 * 1024,
  parts: 1000,
  dispatchDepth: 32,
  sessions: 10_000,
  sessionIdleMs: 30 * 60_000,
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

export function checkPartCount(count: number, { parts }: Limits): void {
  if (count > parts) throw new DispatchError("upload-too-large", `The upload has more than ${parts} parts.`);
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

export function checkDepth(depth: number, path: string, { dispatchDepth }: Limits): void {
  if (depth <= dispatchDepth) return;
  throw new DispatchError(
    "illegal-state",
    `Includes and forwards are nested over ${dispatchDepth} deep at ${path}. Is there a loop?`,
  );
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
