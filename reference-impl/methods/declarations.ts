import type { Dispatch, Model } from "../dispatcher/contracts";
import type { Registry, Setup } from "../dispatcher/options";
import type { Awaitable, FailureKind } from "../errors";
import type { CorsPolicy } from "../mapping/cors";
import type { AsyncInterceptor, Executor } from "./async-work";
import type { Invocation } from "./invocation";

export type SimpleType = "text" | "integer" | "boolean";

/** A plain object onto which parameters are bound. Unless an argument says otherwise, `name` is its name in the model. */
export interface ObjectType {
  name: string;
  fields: Record<string, SimpleType>;
}

export interface Argument {
  name: string;
  /** Left out, the type decides. */
  from?: "path" | "parameter" | "header" | "cookie" | "body" | "model";
  /** By default text. */
  type?: SimpleType | "list" | "map" | ObjectType | "request" | "response" | "session" | "locale" | "model";
  optional?: boolean;
  default?: string;
}

export interface Method {
  name?: string;
  arguments?: Argument[];
  /** With a reason, it is sent as an error. */
  responseStatus?: { code: number; reason?: string };
  /**
   * Returns a view's name, a `ModelAndView`, a `View`, a `Map` for the model, a `body`, an `entity`, a `task` or a
   * `DeferredResult`; the `response` if it has written that itself; or nothing for the default view.
   */
  handle(call: Invocation): unknown;
}

export interface Conditions {
  methods?: string[];
  /** `x`, `!x`, `x=v` or `x!=v`, as for `headers`. */
  params?: string[];
  headers?: string[];
  consumes?: string[];
  produces?: string[];
}

export interface Route extends Method, Conditions {
  paths: string[];
  cors?: CorsPolicy;
}

export interface ExceptionHandler extends Method {
  /** A class, or one of the library's own kinds. The error is the argument `error`. */
  catches: (abstract new (...values: never[]) => unknown) | FailureKind;
}

export interface Controller extends Conditions {
  name?: string;
  /** A prefix for its routes' paths. */
  path?: string;
  routes?: Route[];
  exceptionHandlers?: ExceptionHandler[];
  /** Each supplies one entry of the model before a route runs. */
  modelMethods?: { attribute: string; supply(dispatch: Dispatch): unknown }[];
  /** Each may change the list of fields that are not bound onto objects. `*` is a wildcard there. */
  binderInitialisers?: ((binder: { disallowed: string[] }) => void)[];
  /** Entries of the model that are kept in the session. */
  sessionAttributes?: string[];
  /** Its exception handlers, model methods and binder initialisers apply to every controller. */
  advice?: boolean;
  /** It is a component like any other, and its routes are not mapped. */
  unmarked?: boolean;
}

export interface MethodHandler {
  kind: "method";
  name?: string;
  route: Route;
  controller: Controller;
}

export interface ArgumentResolver {
  supports(argument: Argument): boolean;
  resolve(argument: Argument, call: Invocation): unknown;
}

export interface ReturnValueHandler {
  supports(value: unknown): boolean;
  /** Sets `call.handled` if nothing is left to render. */
  handle(value: unknown, call: Invocation): Awaitable<unknown>;
}

/** The settings of the adapter that invokes method handlers. */
export interface MethodSettings {
  supportedMethods?: string[];
  requireSession?: boolean;
  synchronizeOnSession?: boolean;
  cacheSeconds?: number;
  ignoreDefaultModelOnRedirect?: boolean;
  /** Asked after the built-in ones, and before the catch-alls. */
  argumentResolvers?: ArgumentResolver[];
  catchAllArguments?: boolean;
  returnValueHandlers?: ReturnValueHandler[];
  jsonConverter?: boolean;
  /** In milliseconds. */
  asyncTimeout?: number;
  asyncInterceptors?: AsyncInterceptor[];
  executor?: Executor;
}

export const controllersOf = ({ controllers = [], routes }: Registry): Controller[] => [...controllers, { routes }];

const advice = new WeakMap<Setup, Controller[]>();

/** Looked for once: a request must not cost more for each controller that the application has. */
export function adviceOf(setup: Setup): Controller[] {
  if (!advice.has(setup))
    advice.set(setup, setup.registry.controllers?.filter((controller) => controller.advice) ?? []);
  return advice.get(setup) as Controller[];
}

export function mergeInto(model: Model, entries: Iterable<[string, unknown]>): void {
  for (const [name, value] of entries) model.set(name, value);
}
