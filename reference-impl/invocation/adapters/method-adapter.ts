import { type Dispatch, DispatchError } from "../../container";
import {
  type Aspect,
  adviceFor,
  type Factory,
  type HandlerAdapter,
  INPUT_FLASH,
  type Invocation,
  type MethodHandler,
  type MethodInvoker,
  type ModelAndView,
  type Route,
  type Setup,
} from "../../contracts";
import { resolveArguments } from "../arguments/arguments";
import { aspectsAround, checkReturnValue, resolveCheckedArguments } from "../arguments/call-validation";
import { type Resumption, takeResumption } from "../async/async-work";
import { mergeInto } from "../results/models";
import { handleReturnValue } from "../results/return-values";
import { MethodCall } from "./method-call";
import { exclusively } from "./session-lock";

/** Flash comes first, and then the session, which does not overwrite it. */
function restoreModel({ request, model, controller }: Invocation): void {
  mergeInto(model, INPUT_FLASH.get(request) ?? []);
  for (const name of controller.sessionAttributes ?? []) {
    const kept = request.session?.get(name);
    if (kept !== undefined && !model.has(name)) model.set(name, kept);
  }
}

function updateSession({ request, controller, model, returnedModel, sessionComplete }: Invocation): void {
  for (const name of controller.sessionAttributes ?? []) {
    const value = returnedModel.get(name) ?? model.get(name);
    if (sessionComplete) request.session?.delete(name);
    else if (value !== undefined) request.requireSession().set(name, value);
  }
}

/** The async result stands in for the method's return value, on the model of the first dispatch. */
function resume({ call: suspended, result }: Resumption, call: Invocation): unknown {
  call.setup.settings.log?.({ fact: "resumed" });
  call.model.clear();
  mergeInto(call.model, suspended.model);
  if (result instanceof Error) throw result;
  return result;
}

function checkRequest({ settings: { supportedMethods, requireSession } }: Setup, { request }: Dispatch): void {
  if (supportedMethods && !supportedMethods.includes(request.method)) {
    throw new DispatchError("method-not-allowed", `This adapter does not take ${request.method}.`, {
      alternatives: supportedMethods,
    });
  }
  if (requireSession && !request.session)
    throw new DispatchError("session-required", "This adapter needs an existing session.");
}

function applyCaching({ settings }: Setup, { controller }: MethodHandler, { response }: Dispatch): void {
  const { cacheSeconds = -1, cacheSecondsForSessionAttributeHandlers = 0 } = settings;
  const seconds = controller.sessionAttributes?.length ? cacheSecondsForSessionAttributeHandlers : cacheSeconds;
  if (seconds < 0 || response.header("cache-control") !== undefined) return;
  response.setHeader("Cache-Control", seconds > 0 ? `max-age=${seconds}` : "no-store");
}

function callRoute(route: Route, call: Invocation, [aspect, ...inner]: Aspect[]): unknown {
  return aspect ? aspect(call, () => callRoute(route, call, inner)) : route.handle(call);
}

async function callWithArguments(route: Route, call: Invocation): Promise<unknown> {
  await resolveCheckedArguments(route, call);
  const returned = await callRoute(route, call, aspectsAround(route, call));
  if (route.returns) await checkReturnValue(route, returned, call);
  return returned;
}

async function invoke(setup: Setup, handler: MethodHandler, dispatch: Dispatch): Promise<ModelAndView | undefined> {
  const { settings, behaviour } = setup;
  const { route, controller } = handler;
  const call = new MethodCall(setup, controller, dispatch, handler.instance);
  try {
    restoreModel(call);
    for (const { modelMethods = [] } of [...adviceFor(setup, controller), controller]) {
      for (const { attribute, supply } of modelMethods) {
        if (!call.model.has(attribute)) call.model.set(attribute, await supply(call));
      }
    }
    const resumption = takeResumption(call.request);
    const returned = await (resumption ? resume(resumption, call) : callWithArguments(route, call));
    await handleReturnValue(route, returned, call);
    if (call.request.suspended) return undefined;
    updateSession(call);
    return call.toModelAndView(settings.ignoreDefaultModelOnRedirect ?? behaviour.ignoresDefaultModelOnRedirect);
  } finally {
    if (behaviour.completesHandlerScope) call.scope.complete();
  }
}

/** Invokes handler methods: model, arguments, the call itself, and its return value. */
export const methodAdapter: Factory<HandlerAdapter> = (setup) => ({
  supports: ({ kind }) => kind === "method",
  async handle(dispatch, handler: MethodHandler) {
    checkRequest(setup, dispatch);
    const run = (): Promise<ModelAndView | undefined> => invoke(setup, handler, dispatch);
    const result = await (setup.settings.synchronizeOnSession ? exclusively(dispatch.request, run) : run());
    applyCaching(setup, handler, dispatch);
    return result;
  },
});

/** Arguments and return value are treated as a route's are. No controller prepares a model, or keeps it in the session. */
export const methodInvoker: Factory<MethodInvoker> = (setup) => async (method, dispatch, provided, instance) => {
  const call = new MethodCall(setup, {}, dispatch, instance);
  Object.assign(call.args, provided);
  await resolveArguments(method.arguments ?? [], call);
  await handleReturnValue(method, await method.handle(call), call);
  return call.toModelAndView(setup.behaviour.ignoresDefaultModelOnRedirect);
};
