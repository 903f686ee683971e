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
