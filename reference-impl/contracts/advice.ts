import type { Controller, Setup } from "./components";

const advice = new WeakMap<Setup, Controller[]>();

const orderOf = ({ order = Number.MAX_SAFE_INTEGER }: Controller): number => order;

export const inOrder = (all: Controller[]): Controller[] => all.toSorted((one, other) => orderOf(one) - orderOf(other));

/** Looked for once: a request must not cost more for each controller that the application has. */
export function adviceOf(setup: Setup): Controller[] {
  if (!advice.has(setup))
    advice.set(setup, inOrder(setup.registry.controllers?.filter((controller) => controller.advice) ?? []));
  return advice.get(setup) as Controller[];
}

/** The advice that applies to one controller. What is limited to some does not apply where there is none. */
export const adviceFor = (setup: Setup, controller: Controller | undefined): Controller[] =>
  adviceOf(setup).filter(({ advises }) => !advises || (controller !== undefined && advises(controller)));
