import { causeChain, type FailureKind, isKind } from "../container";
import {
  adviceOf,
  type Controller,
  type ExceptionHandler,
  type ExceptionResolver,
  type Factory,
  inOrder,
  instanceOf,
  type MethodInvoker,
  ModelAndView,
  misconfigured,
} from "../contracts";
import { readsLikeLostClient } from "./lost-client";
import { PROBLEM_ADVICE } from "./problem-advice";

const SPECIAL_CASES: Partial<Record<FailureKind, FailureKind[]>> = {
  "bad-multipart": ["upload-too-large"],
  "illegal-state": ["ambiguous-mapping"],
};

/** How far the error's own type is from the type caught; infinite if it is not caught at all. */
function distance(error: unknown, { catches }: ExceptionHandler): number {
  if (typeof catches === "string") {
    if (isKind(error, catches)) return 0;
    return isKind(error, ...(SPECIAL_CASES[catches] ?? [])) ? 0.5 : Number.POSITIVE_INFINITY;
  }
  if (!(error instanceof catches)) return Number.POSITIVE_INFINITY;
  let steps = 0;
  for (let type = Object.getPrototypeOf(error); type !== catches.prototype; type = Object.getPrototypeOf(type)) steps++;
  return steps;
}

/** Within one controller the outermost error that anything catches counts, and for it the nearest type. */
function findIn(
  controller: Controller,
  error: Error,
): { controller: Controller; method: ExceptionHandler; caught: unknown } | undefined {
  const { exceptionHandlers = [] } = controller;
  for (const caught of causeChain(error)) {
    const [method] = exceptionHandlers
      .filter((candidate) => Number.isFinite(distance(caught, candidate)))
      .sort((one, other) => distance(caught, one) - distance(caught, other));
    if (method) return { controller, method, caught };
  }
  return undefined;
}

function refuseTwins({ exceptionHandlers = [] }: Controller): void {
  for (const method of exceptionHandlers) {
    const twin = exceptionHandlers.find(({ catches }) => catches === method.catches);
    if (twin === method) continue;
    throw misconfigured(`"${twin?.name}" and "${method.name}" catch the same error. Remove one.`);
  }
}

/** Finds the controller's own exception handler, or else an advice's, and leaves the call to an invoker. */
export const exceptionHandlersCalledBy =
  (createInvoker: Factory<MethodInvoker>): Factory<ExceptionResolver> =>
  (setup) => {
    const advice = inOrder([...adviceOf(setup), ...(setup.settings.problemDetails ? [PROBLEM_ADVICE] : [])]);
    advice.forEach(refuseTwins);
    const invoke = createInvoker(setup);

    return async (dispatch, error, mapped) => {
      const isAdvised =
        mapped?.kind === "requestHandler" && mapped.servesFiles && setup.behaviour.raisesMissingResource;
      const handler = isAdvised ? undefined : mapped;
      if (handler && handler.kind !== "method") return undefined;
      const controllers = handler ? [handler.controller, ...advice] : advice;
      const found = controllers.map((controller) => findIn(controller, error)).find(Boolean);
      if (!found) return undefined;
      try {
        const instance = found.controller === handler?.controller ? handler.instance : instanceOf(found.controller);
        return (await invoke(found.method, dispatch, { error: found.caught }, instance)) ?? new ModelAndView();
      } catch (failure) {
        if (readsLikeLostClient(failure, setup.behaviour)) return new ModelAndView();
        // The original error goes on to the next resolver.
        setup.settings.log?.({ fact: "ignored", error: failure });
        return undefined;
      }
    };
  };
