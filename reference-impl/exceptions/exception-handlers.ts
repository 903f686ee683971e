import { DispatchError } from "../container";
import {
  adviceFor,
  adviceOf,
  type Behaviour,
  type Controller,
  type ExceptionHandler,
  type ExceptionResolver,
  type Factory,
  type Handler,
  inOrder,
  instanceOf,
  type MethodHandler,
  type MethodInvoker,
  ModelAndView,
  PRODUCIBLE_TYPES,
  wishesOf,
} from "../contracts";
import { ANY_TYPE, acceptedTypes } from "../http/media-type";
import { type Catch, catchTable, findCatch } from "./catch-table";
import { readsLikeLostClient } from "./lost-client";
import { PROBLEM_ADVICE } from "./standard-advice";

/** Whether a resolver takes the errors of this handler, or with none those that arise before one is found. */
type HandlerFilter = (handler: Handler | undefined, behaviour: Behaviour) => boolean;

const servedByDefault: HandlerFilter = (handler, { raisesMissingResource, advisesFunctions }) =>
  !handler ||
  handler.kind === "method" ||
  (handler.kind === "function" && advisesFunctions) ||
  (handler.kind === "requestHandler" && handler.servesFiles === true && raisesMissingResource);

function providedTo(
  { name, takesHandler }: ExceptionHandler,
  error: unknown,
  handler?: MethodHandler,
): Record<string, unknown> {
  if (!takesHandler) return { error };
  if (handler) return { error, handler };
  throw new DispatchError("illegal-state", `"${name}" takes the handler that failed, and this error has none.`);
}

/** Finds the controller's own exception handler, or else an advice's, and leaves the call to an invoker. */
export const exceptionHandlersCalledBy =
  (createInvoker: Factory<MethodInvoker>, serves = servedByDefault): Factory<ExceptionResolver> =>
  (setup) => {
    const { settings, behaviour } = setup;
    const tables = new WeakMap<Controller, Catch[]>();
    const tableOf = (controller: Controller): Catch[] => {
      const table = tables.get(controller) ?? catchTable(controller, behaviour);
      tables.set(controller, table);
      return table;
    };
    const builtIn = settings.problemDetails ? [PROBLEM_ADVICE] : [];
    // As in Spring, faulty advice is refused at start-up, and a faulty controller only at its first error.
    adviceOf(setup).forEach(tableOf);
    const invoke = createInvoker(setup);

    return async (dispatch, error, mapped) => {
      if (!serves(mapped, behaviour)) return undefined;
      const handler = mapped?.kind === "method" ? mapped : undefined;
      const advice = inOrder([...adviceFor(setup, handler?.controller), ...builtIn]);
      const accepted = acceptedTypes(wishesOf(dispatch.request, settings), behaviour) ?? [ANY_TYPE];
      for (const controller of handler ? [handler.controller, ...advice] : advice) {
        const found = findCatch(tableOf(controller), error, accepted);
        if (!found) continue;
        const { method, caught, produces, isStandard } = found;
        // As in Spring, the standard advice is chosen for a cause too, but has an answer only for the error itself.
        if (isStandard && caught !== error) return undefined;
        if (produces.length > 0) PRODUCIBLE_TYPES.set(dispatch.request, produces);
        try {
          const instance = controller === handler?.controller ? handler.instance : instanceOf(controller);
          return (await invoke(method, dispatch, providedTo(method, caught, handler), instance)) ?? new ModelAndView();
        } catch (failure) {
          if (readsLikeLostClient(failure, behaviour)) return new ModelAndView();
          // The original error goes on to the next resolver.
          settings.log?.({ fact: "ignored", error: failure });
          return undefined;
        }
      }
      return undefined;
    };
  };
