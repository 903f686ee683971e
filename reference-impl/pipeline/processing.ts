import {
  currentContext,
  type Dispatch,
  type FailureKind,
  isKind,
  RequestContext,
  type Servlet,
  ServletError,
  WrappedError,
  withBinding,
} from "../container";
import { bindingFor, type Strategies } from "../contracts";
import { expose } from "./exposure";
import { runPipeline } from "./pipeline";
import { eventFor, listenersOf, logOutcome, logRequest } from "./reporting";

const SERVLET_KINDS: FailureKind[] = [
  "no-handler",
  "method-not-allowed",
  "unsupported-media-type",
  "not-acceptable",
  "unsatisfied-params",
  "missing-value",
  "missing-attribute",
  "no-resource",
  "missing-path-variable",
  "no-adapter",
  "session-required",
  "unresolved-view",
  "circular-view",
];

/** I/O errors, which Node marks with `syscall`, and the container's own family are what a container expects. */
const leavesUnwrapped = (error: unknown): boolean =>
  error instanceof ServletError || (error instanceof Error && "syscall" in error) || isKind(error, ...SERVLET_KINDS);

/** One dispatch, from binding its context to reporting its outcome. */
export async function processRequest(source: Servlet, strategies: Strategies, dispatch: Dispatch): Promise<void> {
  const { request, response } = dispatch;
  strategies.localeResolver.check?.(request);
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
    for (const listener of listenersOf(strategies))
      await listener(eventFor(source, strategies, dispatch, failure, startedAt));
  }
}
