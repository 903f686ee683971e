import type { Controller } from "./components";

const shared = new WeakMap<Controller, unknown>();

/** Looks a controller's instance up: a new one if it is a prototype, and else the one that all requests share. */
export function instanceOf(controller: Controller): unknown {
  if (controller.prototype || !shared.has(controller)) shared.set(controller, controller.create?.());
  return shared.get(controller);
}
