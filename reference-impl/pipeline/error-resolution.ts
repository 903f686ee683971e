import { type Dispatch, ERROR_ATTRIBUTES } from "../container";
import { type Handler, type ModelAndView, PRODUCIBLE_TYPES, type Strategies, ViewError } from "../contracts";
import { applyDefaultViewName, render } from "./rendering";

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
    if (!answer) continue;
    strategies.settings.log?.({ fact: "resolved", error });
    return answer.empty ? undefined : renderErrorView(strategies, dispatch, answer, error);
  }
  throw error;
}
