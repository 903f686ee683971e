import { DispatchError } from "../errors";
import type { Request } from "../request/request";
import type { Response } from "../response/response";

export type Scope = "request" | "session";

/** Attributes by scope, for code that was handed no request. */
export interface ScopedAttributes {
  get(name: string, scope: Scope): unknown;
  set(name: string, value: unknown, scope: Scope): void;
  delete(name: string, scope: Scope): void;
  /** Runs `callback` when the request scope ends, unless the attribute `name` is deleted first. */
  onDestroy(name: string, callback: () => void): void;
}

/** The dispatcher's own kind of context, which lasts for one dispatch. */
export class RequestContext implements ScopedAttributes {
  // Most requests need neither of these, so they are made on first use.
  private destructors?: Map<string, () => void>;
  /** Whoever read one of these may have changed it in place. */
  private readFromSession?: Map<string, unknown>;
  private active = true;

  constructor(
    readonly request: Request,
    readonly response: Response,
  ) {}

  private get attributes(): Request["attributes"] {
    if (!this.active) throw new DispatchError("illegal-state", "This context's request is over.");
    return this.request.attributes;
  }

  get(name: string, scope: Scope): unknown {
    if (scope === "request") return this.attributes.get(name);
    const value = this.request.session?.get(name);
    if (typeof value === "object") this.readFromSession = new Map(this.readFromSession).set(name, value);
    return value;
  }

  set(name: string, value: unknown, scope: Scope): void {
    if (scope === "request") {
      this.attributes.set(name, value);
      return;
    }
    this.readFromSession?.delete(name);
    this.request.requireSession().set(name, value);
  }

  delete(name: string, scope: Scope): void {
    if (scope === "session") {
      this.request.session?.delete(name);
      return;
    }
    this.attributes.delete(name);
    this.destructors?.delete(name);
  }

  onDestroy(name: string, callback: () => void): void {
    this.destructors ??= new Map();
    this.destructors.set(name, callback);
  }

  complete(): void {
    for (const destroy of this.destructors?.values() ?? []) destroy();
    for (const [name, value] of this.readFromSession ?? []) {
      const { session } = this.request;
      if (session && session.get(name) === value) session.set(name, value);
    }
    this.active = false;
  }
}
