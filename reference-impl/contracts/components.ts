// What an application is made of. These types share a file because they are recursive: the setup lists the
// components, and a component is told the setup when it is created or called.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Awaitable, Dispatch, FailureKind, Request, RequestContext, Servlet, Validators } from "../container";
import type { Argument, Binder, Validator, ValueConverter } from "./arguments";
import type { Behaviour } from "./behaviour";
import type { CorsPolicy } from "./cors";
import type { FunctionalRoute, FunctionHandler } from "./functions";
import type { NegotiationSettings } from "./negotiation";
import type { FlashManager, LocaleResolver, MultipartResolver, Theme, ThemeResolver, ThemeSource } from "./preparation";
import type { Listener } from "./reporting";
import type { DispatchSettings, MethodSettings } from "./settings";
import type { Model, ModelAndView, View, ViewNameTranslator, ViewResolver } from "./views";

/** What a strategy is built from, at start-up and at each refresh. */
export interface Setup {
  registry: Registry;
  settings: Settings;
  behaviour: Behaviour;
}

export type Factory<T> = (setup: Setup) => T;

/** After all that has an order which anyone would write, and before all that has none. */
export const LATE_ORDER = 2 ** 31 - 2;

export interface Registered<T> {
  /** Matters where a strategy is found by its well-known name. */
  name?: string;
  /** Lower comes first; without one, it comes last. */
  order?: number;
  create: Factory<T>;
}

export interface HandlerComponent {
  name: string;
  /** Further names. Those that start with a slash are paths for the component-name mapping. */
  aliases?: string[];
  /** Called once, when the handler is first needed. */
  create(): Handler;
}

/** An application's components. A list of strategies, if not empty, replaces that kind's defaults. */
export interface Registry {
  /** Its strategies, views and themes are found too. */
  parent?: Registry;
  /** Handler methods that need no controller of their own. */
  routes?: Route[];
  controllers?: Controller[];
  /** The first that matches wins. */
  functionalRoutes?: FunctionalRoute[];
  handlers?: HandlerComponent[];
  interceptors?: Interceptor[];
  listeners?: Listener[];
  /** By name, for `namedViewResolver`, which is not among the defaults. */
  views?: Record<string, View>;
  /** By name, for the default theme source. */
  themes?: Record<string, Theme>;
  mappings?: Registered<HandlerMapping>[];
  handlerAdapters?: Registered<HandlerAdapter>[];
  exceptionResolvers?: Registered<ExceptionResolver>[];
  viewResolvers?: Registered<ViewResolver>[];
  viewNameTranslators?: Registered<ViewNameTranslator>[];
  multipartResolvers?: Registered<MultipartResolver>[];
  localeResolvers?: Registered<LocaleResolver>[];
  themeResolvers?: Registered<ThemeResolver>[];
  themeSources?: Registered<ThemeSource>[];
  flashManagers?: Registered<FlashManager>[];
}

/** The plain values, and the components that take part in the call of a method. */
export interface Settings extends DispatchSettings, MethodSettings, NegotiationSettings {
  /** Asked after the built-in ones, and before the catch-alls. */
  argumentResolvers?: ArgumentResolver[];
  /** The last that supports a value reads it. What that refuses, the built-in conversion may still read. */
  valueConverters?: ValueConverter[];
  returnValueHandlers?: ReturnValueHandler[];
  converters?: BodyConverter[];
  bodyAdvice?: BodyAdvice[];
  /** The first that picks a controller counts. Of two with one path, the later replaces the earlier. */
  pathPrefixes?: PathPrefix[];
}

/** Goes before all the paths of some controllers, and before their own `path`. */
export interface PathPrefix {
  path: string;
  /** The `routes` that have no controller are offered as one without a name. */
  picks(controller: Controller): boolean;
}

// Handlers, and the strategies that are handed one

interface HandlerBase {
  name?: string;
  /** Its own interceptors, which come first in the chain. */
  interceptors?: Interceptor[];
}

export interface SimpleController extends HandlerBase {
  kind: "controller";
  handle(dispatch: Dispatch): Awaitable<ModelAndView | undefined>;
  /** Epoch milliseconds; negative if unknown. */
  lastModified?(request: Request): number;
}

export interface RequestHandler extends HandlerBase {
  kind: "requestHandler" | "servlet";
  /** Advice applies to its errors, and its responses vary by origin, where the version has that. */
  servesFiles?: boolean;
  handle: Servlet;
}

/** Anything else, for an adapter of your own. */
export interface CustomHandler extends HandlerBase {
  kind: "custom";
}

export type Handler =
  ((MethodHandler | FunctionHandler) & HandlerBase) | SimpleController | RequestHandler | CustomHandler;

export interface Interceptor {
  /** It applies only to paths that match one of these; by default to all. */
  includes?: string[];
  excludes?: string[];
  /** `false` refuses the request. */
  preHandle?(dispatch: Dispatch, handler: Handler): Awaitable<boolean | undefined>;
  postHandle?(dispatch: Dispatch, handler: Handler, result: ModelAndView | undefined): Awaitable<unknown>;
  afterCompletion?(dispatch: Dispatch, handler: Handler, error: Error | undefined): Awaitable<unknown>;
  afterConcurrentHandlingStarted?(dispatch: Dispatch, handler: Handler): Awaitable<unknown>;
}

export interface Mapped {
  handler: Handler;
  interceptors: Interceptor[];
  /** The CORS policy that it applies, for those who have to know before it runs. */
  cors?: CorsPolicy;
}

export interface HandlerMapping {
  find(request: Request): Awaitable<Mapped | undefined>;
  /** The handler with a mapping name such as `OC#list`. */
  named?(name: string): Handler | undefined;
  /** Adds a route, from the next request on. */
  register?(route: Route, controller?: Controller): void;
  /** Removes the routes of this name. Requests that have been mapped to one go on. */
  unregister?(name: string): void;
}

export interface HandlerAdapter {
  supports(handler: Handler): boolean;
  handle(dispatch: Dispatch, handler: Handler): Awaitable<ModelAndView | undefined>;
  lastModified?(request: Request, handler: Handler): number | undefined;
}

/** Gives nothing to pass. */
export type ExceptionResolver = (
  dispatch: Dispatch,
  error: Error,
  handler?: Handler,
) => Awaitable<ModelAndView | undefined>;

// Handler methods

export interface Method {
  name?: string;
  arguments?: Argument[];
  /** With a reason, it is sent as an error. */
  responseStatus?: { code: number; reason?: string };
  /**
   * Returns a view's name, a `ModelAndView`, a `View`, a `Map` for the model, a `body`, an `entity`, a `Problem`, a
   * `task`, a `DeferredResult`, a `stream` or an `Emitter`; the `response` if it has written that itself; or
   * nothing for the default view.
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

/** Runs around a route, once its arguments are bound. Gives what `proceed` does, or a return value of its own. */
export type Aspect = (call: Invocation, proceed: () => unknown) => unknown;

export interface Route extends Method, Conditions {
  /** The first is outermost. */
  aspects?: Aspect[];
  paths: string[];
  cors?: CorsPolicy;
  /** The API version that it serves. With `+` after it, the later ones too. */
  version?: string;
  /** What the `body` that it returns has to satisfy, where the setting `validation` is on. */
  returns?: StandardSchemaV1;
}

/** A class, or one of the library's own kinds. */
export type ErrorType = (abstract new (...values: never[]) => unknown) | FailureKind;

export interface ExceptionHandler extends Method {
  /** The error is the argument `error`. */
  catches: ErrorType | ErrorType[];
  /** Media types that it answers in. It is chosen only for a client that accepts one. Not in spring-5.3. */
  produces?: string[];
  /** The handler that failed is the argument `handler`. Where no route has failed, the error goes to the next resolver. */
  takesHandler?: boolean;
  /** It replaces the answer of its controller's `standardAdvice` for what it catches. */
  overrides?: boolean;
}

export interface Controller extends Conditions {
  name?: string;
  /** A prefix for its routes' paths. */
  path?: string;
  /** For all its routes. A route's own is added to it. */
  cors?: CorsPolicy;
  routes?: Route[];
  exceptionHandlers?: ExceptionHandler[];
  /** Each supplies one entry of the model before a route runs. */
  modelMethods?: { attribute: string; supply(dispatch: Dispatch): unknown }[];
  /** Each may change how an argument is bound. They run for each argument, those of advice first. */
  binderInitialisers?: ((binder: Binder) => void)[];
  /** They check each argument that is `validated`, after its schema. Those of an advice serve every controller. */
  validators?: Validator[];
  /** Only `validatingProxies` checks its plain arguments and return values, and raises `constraint-violation`. */
  validated?: boolean;
  /** In `boot`, it takes the place of Boot's controller for errors, and needs a route for the error path. */
  answersErrors?: boolean;
  /** Entries of the model that are kept in the session. */
  sessionAttributes?: string[];
  /** Its exception handlers, model methods and binder initialisers apply to every controller. */
  advice?: boolean;
  /** Limits advice to some controllers. It then sees no error that arises without one, such as a 404 or a 405. */
  advises?(controller: Controller): boolean;
  /** It also has exception handlers for the library's own errors: with a problem detail, or in spring-5.3 with no body. */
  standardAdvice?: boolean;
  /** Advice with a lower order comes first; without one, it comes last. */
  order?: number;
  /** It is a component like any other, and its routes are not mapped. */
  unmarked?: boolean;
  /** Makes the state that its routes and exception handlers get as `instance`. It is called once, when first needed. */
  create?(): unknown;
  /** `create` is called each time that a request is mapped to one of its routes. */
  prototype?: boolean;
}

export interface MethodHandler {
  kind: "method";
  name?: string;
  route: Route;
  controller: Controller;
  /** The controller's instance for this dispatch. */
  instance?: unknown;
}

export interface RedirectAttributes {
  /** They go into the URL, in place of the model. */
  attributes: Model;
  /** They reach the target's model through the session. */
  flash: Model;
}

/** One call of a method: what it is given, and what its return value comes to. */
export interface Invocation extends Readonly<Dispatch> {
  readonly setup: Setup;
  readonly controller: Controller;
  /** What the controller's `create` made. */
  readonly instance?: unknown;
  /** The method's arguments by name. */
  readonly args: Record<string, unknown>;
  readonly model: Model;
  /** Entries that come from the return value, which even a redirect keeps. */
  readonly returnedModel: Model;
  readonly redirectAttributes: RedirectAttributes;
  /** A scope that belongs to this call, not to the dispatch. */
  readonly scope: RequestContext;
  readonly notModified: boolean;
  view?: string | View;
  status?: number;
  /** The response is taken care of, and nothing will be rendered. */
  handled: boolean;
  /** Set it to have the controller's session attributes removed. */
  sessionComplete: boolean;
  /** True if the request's preconditions have settled the response, so that the method should return nothing. */
  checkNotModified(validators: Validators): boolean;
  /** Hands the flash attributes on, for a redirect to save. */
  releaseFlash(): void;
  toModelAndView(ignoreDefaultModelOnRedirect: boolean): ModelAndView | undefined;
}

/** Calls a method that is no route. The `provided` arguments are asked of no resolver. */
export type MethodInvoker = (
  method: Method,
  dispatch: Dispatch,
  provided: Record<string, unknown>,
  instance?: unknown,
) => Promise<ModelAndView | undefined>;

// What takes part in the call of a method

export interface ArgumentResolver {
  supports(argument: Argument): boolean;
  resolve(argument: Argument, call: Invocation): unknown;
}

export interface ReturnValueHandler {
  supports(value: unknown): boolean;
  /** Sets `call.handled` if nothing is left to render. */
  handle(value: unknown, call: Invocation): Awaitable<unknown>;
}

/** What a body is to a handler. `data` is a map or a plain object, and `other` anything else that JSON can hold. */
export type BodyKind = "text" | "bytes" | "multimap" | "data" | "other";

export interface BodyConverter {
  converts: BodyKind;
  mediaTypes: string[];
  /** It is asked after the built-in ones, and not ahead of them. */
  last?: boolean;
  read(content: Buffer, call: Invocation): unknown;
  write(value: unknown, call: Invocation): Awaitable<string | Buffer>;
}

/** Runs around the converters. A value that a callback gives replaces the body. */
export interface BodyAdvice {
  beforeRead?(call: Invocation): Awaitable<unknown>;
  afterRead?(value: unknown, call: Invocation): unknown;
  /** In place of those two. */
  emptyBody?(value: unknown, call: Invocation): unknown;
  beforeWrite?(value: unknown, call: Invocation): unknown;
}
