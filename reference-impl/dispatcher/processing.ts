import type { Request } from "../container";
import { type FailureKind, isKind, ServletError, WrappedError } from "../errors";
import { readOnly } from "../strategies/flash";
import { INPUT_FLASH, LOOKUP_PATH, lookupPathOf, OUTPUT_FLASH, STRATEGIES, snapshotAttributes } from "./attributes";
import { bindingFor, currentContext, RequestContext, withBinding } from "./context";
import type { Dispatch } from "./contracts";
import { runPipeline } from "./pipeline";
import { eventFor, listenersOf, logOutcome, logRequest } from "./reporting";
import type { Strategies } from "./strategies";

const SERVLET_KINDS: FailureKind[] = [
  "no-handler",
  "method-not-allowed",
  "unsupported-media-type",
  "not-acceptable",
  "unsatisfied-params",
  "missing-value",
  "missing-path-variable",
  "no-adapter",
  "session-required",
  "unresolved-view",
  "circular-view",
];

/** I/O errors, which Node marks with `syscall`, and the container's own family are what a container expects. */
const leavesUnwrapped = (error: unknown): boolean =>
  error instanceof ServletError || (error instanceof Error && "syscall" in error) || isKind(error, ...SERVLET_KINDS);

/** Exposes the dispatcher's state on the request, and gives the function that takes it back. */
function expose(strategies: Strategies, request: Request): () => void {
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

/** One dispatch, from binding its context to reporting its outcome. */
export async function processRequest(strategies: Strategies, dispatch: Dispatch): Promise<void> {
  const { request, response } = dispatch;
  const startedAt = performance.now();
  const outer = currentContext();
  const isForeign = outer !== undefined && !(outer instanceof RequestContext);
  const context = isForeign ? undefined : new RequestContext(request, response);

  logRequest(strategies, dispatch);
  const withdraw = expose(strategies, request);
  let failure: unknown;
  try {
    await withBinding(bindingFor(strategies, request, context ?? outer), () => runPipeline(strategies, dispatch));
  } catch (error) {
    failure = error;
    throw leavesUnwrapped(error) ? error : new WrappedError(error);
  } finally {
    withdraw();
    context?.complete();
    logOutcome(strategies, dispatch, failure);
    for (const listener of listenersOf(strategies)) await listener(eventFor(strategies, dispatch, failure, startedAt));
  }
}
