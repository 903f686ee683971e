import { randomUUID } from "node:crypto";
import { checkRoomForSession, expireSessions, type Limits } from "./limits";

export const SESSION_COOKIE = "SESSION";

export type AttributeName = string | symbol;

/** Told each time that an attribute is stored, as a store that replicates sessions would need to be. */
export type SessionListener = (name: AttributeName, value: unknown) => void;

/** What is kept for one client between its requests, in this process's memory. */
export class Session {
  readonly id = randomUUID();
  lastUsed = Date.now();
  valid = true;
  private readonly attributes = new Map<AttributeName, unknown>();

  constructor(private readonly store: SessionStore) {}

  get(name: AttributeName): unknown {
    return this.attributes.get(name);
  }

  set(name: AttributeName, value: unknown): void {
    this.attributes.set(name, value);
    for (const listener of this.store.listeners) listener(name, value);
  }

  delete(name: AttributeName): void {
    this.attributes.delete(name);
  }

  invalidate(): void {
    this.valid = false;
    this.attributes.clear();
    this.store.sessions.delete(this.id);
  }
}

export class SessionStore {
  /** In order of last use. */
  readonly sessions = new Map<string, Session>();

  constructor(
    private readonly limits: Limits,
    readonly listeners: SessionListener[],
  ) {}

  find(id: string | undefined): Session | undefined {
    if (id === undefined) return undefined;
    expireSessions(this.sessions, this.limits);
    const session = this.sessions.get(id);
    return session && this.touch(session);
  }

  create(): Session {
    checkRoomForSession(this.sessions, this.limits);
    return this.touch(new Session(this));
  }

  private touch(session: Session): Session {
    session.lastUsed = Date.now();
    this.sessions.delete(session.id);
    this.sessions.set(session.id, session);
    return session;
  }
}
