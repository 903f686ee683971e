import { type Awaitable, andThen, type Dispatch, DispatchError, whenOver } from "../container";
import {
  adviceOf,
  type Controller,
  type Factory,
  type HandlerAdapter,
  INPUT_FLASH,
  type Invocation,
  type MethodHandler,
  type ModelAndView,
  type Route,
  type Setup,
} from "../contracts";
import { resolveArguments } from "./arguments";
import { type Resumption, takeResumption } from "./async-work";
import { MethodCall } from "./method-call";
import { mergeInto } from "./models";
import { handleReturnValue } from "./return-values";
import { exclusively } from "./session-lock";
import { checkArguments, checkReturnValue, validatesMethods } from "./validation";

type ModelMethods = NonNullable<Controller["modelMethods"]>;

/** Flash comes first, and then the session, which does not overwrite it. */
function restoreModel(call: Invocation): void {
  const flash = INPUT_FLASH.get(call.request);
  if (flash) mergeInto(call.model, flash);
  for (const name of call.controller.sessionAttributes ?? []) {
    const kept = call.request.session?.get(name);
    if (kept !== undefined && !call.model.has(name)) call.model.set(name, kept);
  }
}

function updateSession(call: Invocation): void {
  const { request, controller, sessionComplete } = call;
  for (const name of controller.sessionAttributes ?? []) {
    const value = call.returnedModel.get(name) ?? call.model.get(name);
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

function callRoute(route: Route, call: Invocation, depth = 0): unknown {
  const aspect = route.aspects?.[depth];
  return aspect ? aspect(call, () => callRoute(route, call, depth + 1)) : route.handle(call);
}

async function callValidated(route: Route, call: Invocation): Promise<unknown> {
  await checkArguments(route, call);
  const returned = await callRoute(route, call);
  await checkReturnValue(route, returned);
  return returned;
}

async function runModelMethods(methods: ModelMethods, call: Invocation): Promise<void> {
  for (const { attribute, supply } of methods) {
    if (!call.model.has(attribute)) call.model.set(attribute, await supply(call));
  }
}

/** From the arguments to what the method returns. */
function callWithArguments(route: Route, call: Invocation): unknown {
  const resumption = takeResumption(call.request);
  if (resumption) return resume(resumption, call);
  const callMethod = validatesMethods(call.setup) ? callValidated : callRoute;
  return andThen(resolveArguments(route.arguments ?? [], call), () => callMethod(route, call));
}

function resultOf(call: Invocation): ModelAndView | undefined {
  if (call.request.suspended) return undefined;
  updateSession(call);
  const { settings, behaviour } = call.setup;
  return call.toModelAndView(settings.ignoreDefaultModelOnRedirect ?? behaviour.ignoresDefaultModelOnRedirect);
}

function invoke(route: Route, global: ModelMethods, call: Invocation): Awaitable<ModelAndView | undefined> {
  restoreModel(call);
  const { modelMethods: own } = call.controller;
  const modelMethods = own ? [...global, ...own] : global;
  const returned =
    modelMethods.length > 0
      ? runModelMethods(modelMethods, call).then(() => callWithArguments(route, call))
      : callWithArguments(route, call);
  const handled = andThen(returned, (value) => handleReturnValue(route, value, call));
  return andThen(handled, () => resultOf(call));
}

/** Ends the call's own scope however `work` ends. */
const completingScope = <T>({ scope }: Invocation, work: () => Awaitable<T>): Awaitable<T> =>
  whenOver(
    work,
    (result) => {
      scope.complete();
      return result;
    },
    (error) => {
      scope.complete();
      throw error;
    },
  );

/** Invokes handler methods: model, arguments, the call itself, and its return value. */
export const methodAdapter: Factory<HandlerAdapter> = (setup) => {
  const global = adviceOf(setup).flatMap(({ modelMethods = [] }) => modelMethods);
  return {
    supports: ({ kind }) => kind === "method",
    handle(dispatch, handler: MethodHandler) {
      checkRequest(setup, dispatch);
      const call = new MethodCall(setup, handler.controller, dispatch, handler.instance);
      const work = () => invoke(handler.route, global, call);
      const scoped = setup.behaviour.completesHandlerScope ? () => completingScope(call, work) : work;
      return andThen(
        setup.settings.synchronizeOnSession ? exclusively(dispatch.request, scoped) : scoped(),
        (result) => {
          applyCaching(setup, handler, dispatch);
          return result;
        },
      );
    },
  };
};
