import { type Dispatch, DispatchError } from "../container";
import {
  BOUND_PATH_VARIABLES,
  CHOSEN_STATUS,
  type Model,
  type ModelAndView,
  type Strategies,
  View,
} from "../contracts";

export async function applyDefaultViewName(
  { viewNameTranslator }: Strategies,
  { request }: Dispatch,
  result: ModelAndView,
): Promise<void> {
  result.view ??= await viewNameTranslator(request);
}

async function resolveView({ viewResolvers }: Strategies, view: ModelAndView["view"], locale: string): Promise<View> {
  if (view instanceof View) return view;
  if (view === undefined)
    throw new DispatchError("unresolved-view", "There is a model to render, but no view and no name for one.");
  for (const resolve of viewResolvers) {
    const found = await resolve(view, locale);
    if (found) return found;
  }
  throw new DispatchError("unresolved-view", `No view resolver knows "${view}".`);
}

export async function render(strategies: Strategies, dispatch: Dispatch, result: ModelAndView): Promise<void> {
  if (result.cleared && result.empty) return;
  const { request, response } = dispatch;
  const locale = strategies.localeResolver.resolve(request);
  response.setLocale(locale);
  const view = await resolveView(strategies, result.view, locale);
  if (result.status) {
    CHOSEN_STATUS.set(request, result.status);
    response.status = result.status;
  }
  // A redirect would put the path variables into its query.
  const pathVariables = view.redirects ? undefined : BOUND_PATH_VARIABLES.get(request);
  const model: Model = new Map([...Object.entries(view.attributes), ...(pathVariables ?? []), ...result.model]);
  strategies.settings.log?.({ fact: "view", name: view.name });
  await view.render(model, dispatch);
}
