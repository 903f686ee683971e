import { adviceFor, type Binder, type Invocation } from "../../contracts";
import { parseSegment } from "../../patterns";

export function binderFor(target: string, { setup, controller }: Invocation): Binder {
  const binder: Binder = { target, allowed: [], disallowed: [], converters: [] };
  for (const { binderInitialisers = [] } of [...adviceFor(setup, controller), controller]) {
    for (const initialise of binderInitialisers) initialise(binder);
  }
  return binder;
}

function anyOf(patterns: string[]): (field: string) => boolean {
  const parsed = patterns.map((pattern) => parseSegment(pattern));
  return (field) => parsed.some((pattern) => pattern.matches(field, new Map()));
}

/** An allowed field must be sent in that very spelling, and a disallowed one is known in any: both err towards not binding. */
export function fieldFilter({ allowed, disallowed }: Binder): (sent: string, field: string) => boolean {
  const isAllowed = allowed.length > 0 ? anyOf(allowed) : () => true;
  const isDisallowed = anyOf(disallowed.map((pattern) => pattern.toLowerCase()));
  return (sent, field) => isAllowed(sent) && !isDisallowed(field.toLowerCase());
}
