import type { Awaitable, Dispatch, Request, Servlet } from "../container";
import type { Controller, MethodHandler, Route } from "./methods";
import type { ModelAndView } from "./views";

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

export type Handler = (MethodHandler & HandlerBase) | SimpleController | RequestHandler | CustomHandler;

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
