import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Dispatch, FailureKind, RequestContext, Validators } from "../container";
import type { Argument } from "./arguments";
import type { CorsPolicy } from "./cors";
import type { Model, ModelAndView, View } from "./views";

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
