import {
  type Awaitable,
  andThen,
  currentContext,
  type Dispatch,
  type FailureKind,
  inTurn,
  isKind,
  RequestContext,
  type Servlet,
  ServletError,
  WrappedError,
  whenOver,
  withBinding,
} from "../container";
import { bindingFor, type Strategies } from "../contracts";
import { expose } from "./exposure";
import { runPipeline } from "./pipeline";
import { eventFor, listenersOf, logOutcome, logRequest } from "./reporting";
import { run } from "./steps";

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
export function processRequest(source: Servlet, strategies: Strategies, dispatch: Dispatch): Awaitable<void> {
  const { request, response } = dispatch;
  const listeners = listenersOf(strategies);
  const startedAt = listeners.length > 0 ? performance.now() : 0;
  const outer = currentContext();
  const isForeign = outer !== undefined && !(outer instanceof RequestContext);
  const context = isForeign ? undefined : new RequestContext(request, response);

  logRequest(strategies, dispatch);
  const withdraw = expose(strategies, request);
  const end = (failure?: unknown): Awaitable<void> => {
    withdraw();
    context?.complete();
    logOutcome(strategies, dispatch, failure);
    return inTurn(listeners, (listener) => listener(eventFor(source, strategies, dispatch, failure, startedAt)));
  };
  return whenOver(
    () => withBinding(bindingFor(strategies, request, context ?? outer), () => run(runPipeline(strategies, dispatch))),
    () => end(),
    (error) =>
      andThen(end(error), () => {
        throw leavesUnwrapped(error) ? error : new WrappedError(error);
      }),
  );
}
