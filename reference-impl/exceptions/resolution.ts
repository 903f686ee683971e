import { ERROR_ATTRIBUTES } from "../container";
import { PRODUCIBLE_TYPES } from "../dispatcher/attributes";
import type { Dispatch, Handler, ModelAndView } from "../dispatcher/contracts";
import type { Strategies } from "../dispatcher/strategies";
import { ServletError } from "../errors";
import { applyDefaultViewName, render } from "../views/rendering";

/** An error that says itself what to render, so that no resolver is asked. */
export class ViewError extends ServletError {
  constructor(readonly modelAndView: ModelAndView) {
    super("The handler gave up in favour of a view.");
  }
}

/** What the handler meant to send says nothing about what the resolver will. */
function forgetHandlersOutput({ behaviour }: Strategies, { request, response }: Dispatch): void {
  PRODUCIBLE_TYPES.set(request, undefined);
  if (!behaviour.dropsOutputBeforeResolvers || response.committed) return;
  response.discard();
  if (!behaviour.removesHeaders) return;
  response.removeHeader("Content-Type");
  response.removeHeader("Content-Disposition");
}

async function renderErrorView(
  strategies: Strategies,
  dispatch: Dispatch,
  answer: ModelAndView,
  error: Error,
): Promise<void> {
  const { request } = dispatch;
  await applyDefaultViewName(strategies, dispatch, answer);
  ERROR_ATTRIBUTES.set(request, { status: 200, path: request.path, error, ...ERROR_ATTRIBUTES.get(request) });
  await render(strategies, dispatch, answer);
  ERROR_ATTRIBUTES.set(request, undefined);
}

/** Lets the first resolver that has an answer give it. With none, the error is thrown on. */
export async function resolveError(
  strategies: Strategies,
  dispatch: Dispatch,
  error: Error,
  handler?: Handler,
): Promise<void> {
  if (error instanceof ViewError) return render(strategies, dispatch, error.modelAndView);
  forgetHandlersOutput(strategies, dispatch);
  for (const resolve of strategies.exceptionResolvers) {
    const answer = await resolve(dispatch, error, handler);
    if (answer) return answer.empty ? undefined : renderErrorView(strategies, dispatch, answer, error);
  }
  throw error;
}
