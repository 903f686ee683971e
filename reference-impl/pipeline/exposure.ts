import { DispatchError, type Request } from "../container";
import {
  INPUT_FLASH,
  LOOKUP_PATH,
  lookupPathOf,
  type Model,
  OUTPUT_FLASH,
  STRATEGIES,
  type Strategies,
} from "../contracts";

/** Gives a function that puts the attributes back. Without `all`, only the dispatcher's own, which have keys. */
export function snapshotAttributes({ exchange }: Request, all: boolean): () => void {
  const [keyed, named] = [exchange.keyed.slice(), [...exchange.attributes]];
  return () => {
    exchange.keyed = keyed;
    if (!all) return;
    exchange.attributes.clear();
    for (const [name, value] of named) exchange.attributes.set(name, value);
  };
}

function readOnly(attributes: Model): ReadonlyMap<string, unknown> {
  const refuse = (): never => {
    throw new DispatchError("read-only", "The input flash can't be changed. Use the output flash.");
  };
  return Object.assign(new Map(attributes), { set: refuse, delete: refuse, clear: refuse });
}

/** Exposes the dispatcher's state on the request, and gives the function that takes it back. */
export function expose(strategies: Strategies, request: Request): () => void {
  const { cleanupAfterInclude = true } = strategies.settings;
  const restore = request.dispatchType === "include" ? snapshotAttributes(request, cleanupAfterInclude) : undefined;
  const outerPath = LOOKUP_PATH.get(request);

  STRATEGIES.set(request, strategies);
  LOOKUP_PATH.set(request, lookupPathOf(request));
  const flash = strategies.flashManager.take(request);
  if (flash) INPUT_FLASH.set(request, readOnly(flash));
  OUTPUT_FLASH.set(request, new Map());
  return () => {
    if (!request.suspended) restore?.();
    LOOKUP_PATH.set(request, outerPath);
  };
}
