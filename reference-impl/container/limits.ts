import type { IncomingMessage } from "node:http";
import { causeChain, DispatchError, type FailureKind } from "./errors";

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

/** Gives a function that is told each chunk of the body. A declared length that is too much fails at once. */
function meter({ headers }: IncomingMessage, limit: number, kind: FailureKind): (chunk: Buffer) => void {
  const check = (size: number): void => {
    if (size > limit) throw new DispatchError(kind, `The body is over the limit of ${limit} bytes.`);
  };
  check(Number(headers["content-length"] ?? 0));
  let size = 0;
  return ({ length }) => {
    size += length;
    check(size);
  };
}

/** The chunks of the body. A reader that gives up leaves the connection open for the refusal. */
export async function* limitedBody(
  incoming: IncomingMessage,
  limit: number,
  kind: FailureKind,
): AsyncGenerator<Buffer> {
  const count = meter(incoming, limit, kind);
  for await (const chunk of incoming.iterator({ destroyOnReturn: false })) {
    count(chunk);
    yield chunk;
  }
}

const STATUSES: Partial<Record<FailureKind, number>> = { "body-too-large": 413, "too-many-sessions": 503 };

/** The status for an error that reached the container. */
export const statusFor = (error: unknown): number =>
  causeChain(error)
    .map((link) => link instanceof DispatchError && STATUSES[link.kind])
    .find(Boolean) || 500;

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

/** A path with a malformed escape, or with an escaped slash or NUL, could be read in two ways. */
export const isAmbiguousPath = (path: string): boolean => /%(?![\da-f]{2})|%2f|%5c|%00/i.test(path);
