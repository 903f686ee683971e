import type { IncomingMessage } from "node:http";
import { causeChain, DispatchError, isKind } from "../errors";

// Guards on resources. Spring has none of these, or leaves them to its container, so unit tests cover this file.

export interface Limits {
  /** Bytes of a body that is read into memory. Uploads go to disk, and have the resolver's own limits. */
  bodyBytes: number;
  /** Includes and forwards inside one another. */
  dispatchDepth: number;
  /** Live sessions. Beyond it, the one that has been idle for longest ends. */
  sessions: number;
  sessionIdleMs: number;
}

export const DEFAULT_LIMITS: Limits = {
  bodyBytes: 2 * 1024 * 1024,
  dispatchDepth: 32,
  sessions: 10_000,
  sessionIdleMs: 30 * 60_000,
};

export async function readBody(incoming: IncomingMessage, { bodyBytes }: Limits): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of incoming.iterator({ destroyOnReturn: false })) {
    size += chunk.length;
    if (size > bodyBytes) throw new DispatchError("body-too-large", `The body is over ${bodyBytes} bytes.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The status for an error that reached the container. */
export const statusFor = (error: unknown): number =>
  causeChain(error).some((link) => isKind(link, "body-too-large")) ? 413 : 500;

export function checkDepth(depth: number, path: string, { dispatchDepth }: Limits): void {
  if (depth <= dispatchDepth) return;
  throw new DispatchError(
    "illegal-state",
    `Includes and forwards are nested over ${dispatchDepth} deep at ${path}. Is there a loop?`,
  );
}

/** Drops sessions from the front of a map that is kept in order of last use. */
export function evictSessions(sessions: Map<string, { lastUsed: number }>, limits: Limits): void {
  const idleSince = Date.now() - limits.sessionIdleMs;
  for (const [id, { lastUsed }] of sessions) {
    if (sessions.size <= limits.sessions && lastUsed > idleSince) return;
    sessions.delete(id);
  }
}

/** A path with a malformed escape, or with an escaped slash or NUL, could be read in two ways. */
export const isAmbiguousPath = (path: string): boolean => /%(?![\da-f]{2})|%2f|%5c|%00/i.test(path);
