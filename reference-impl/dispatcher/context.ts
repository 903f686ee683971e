import { AsyncLocalStorage } from "node:async_hooks";
import type { Request, Response } from "../container";
import { DispatchError } from "../errors";
import type { Strategies } from "./strategies";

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

export interface Binding {
  context?: ScopedAttributes;
  /** A function, because the locale may change during a request. */
  locale?(): string;
  /** Whether `spawn` passes the binding on. */
  inheritable?: boolean;
}

export function bindingFor(
  { localeResolver, settings }: Strategies,
  request: Request,
  context?: ScopedAttributes,
): Binding {
  return { context, locale: () => localeResolver.resolve(request), inheritable: settings.threadContextInheritable };
}

const bindings = new AsyncLocalStorage<Binding>();

export const currentContext = (): ScopedAttributes | undefined => bindings.getStore()?.context;
export const currentLocale = (): string | undefined => bindings.getStore()?.locale?.();

/** Binds for the duration of `work`. What `binding` leaves out stays as it is. */
export function withBinding<T>(binding: Binding, work: () => T): T {
  const outer = bindings.getStore();
  return bindings.run(outer ? { ...outer, ...binding } : binding, work);
}

export const withoutBinding = <T>(work: () => T): T => bindings.run({}, work);

/** Runs a child task, which has no context unless the dispatcher was told to pass it on. */
export const spawn = <T>(work: () => T): T => (bindings.getStore()?.inheritable ? work() : withoutBinding(work));
