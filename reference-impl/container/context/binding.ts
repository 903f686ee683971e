import { AsyncLocalStorage } from "node:async_hooks";
import type { ScopedAttributes } from "./request-context";

export interface Binding {
  context?: ScopedAttributes;
  /** A function, because the locale may change during a request. */
  locale?(): string;
  /** Whether `spawn` passes the binding on. */
  inheritable?: boolean;
}

const bindings = new AsyncLocalStorage<Binding>();

/** That of the request on whose behalf this code runs, if there is one. */
export const currentContext = (): ScopedAttributes | undefined => bindings.getStore()?.context;
/** The language tag of that request. */
export const currentLocale = (): string | undefined => bindings.getStore()?.locale?.();

/** Binds for the duration of `work`. What `binding` leaves out stays as it is. */
export function withBinding<T>(binding: Binding, work: () => T): T {
  const outer = bindings.getStore();
  return bindings.run(outer ? { ...outer, ...binding } : binding, work);
}

export const withoutBinding = <T>(work: () => T): T => bindings.run({}, work);

/** Runs a child task, which has no context unless the dispatcher was told to pass it on. */
export const spawn = <T>(work: () => T): T => (bindings.getStore()?.inheritable ? work() : withoutBinding(work));
