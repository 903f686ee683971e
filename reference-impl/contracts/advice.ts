import type { Controller } from "./methods";
import type { Setup } from "./setup";

const advice = new WeakMap<Setup, Controller[]>();

/** Looked for once: a request must not cost more for each controller that the application has. */
export function adviceOf(setup: Setup): Controller[] {
  if (!advice.has(setup))
    advice.set(setup, setup.registry.controllers?.filter((controller) => controller.advice) ?? []);
  return advice.get(setup) as Controller[];
}
