// Functional routes: plain functions, each behind predicates, which are tried in the order in which they are written.

import type { Awaitable, Request } from "../container";
import type { Argument } from "./arguments";
import type { ModelAndView } from "./views";
import type { Body, Entity } from "./written-results";

/** All that are given must hold. */
export interface Predicates {
  /** Any of these. GET does not stand for HEAD. */
  methods?: string[];
  /** Any of these parsed patterns. A group's match the start of the path, and leave the rest to its routes. */
  paths?: string[];
  /** All of these: `x`, `!x`, `x=v` or `x!=v`. */
  params?: string[];
  /** The request's content type is any of these. */
  consumes?: string[];
  /** The client accepts any of these. That has no say in the response's type. */
  accepts?: string[];
  /** A test of your own, which is asked last. */
  when?(request: Request): boolean;
}

/** What a function is given. It has no response to write to, so that its filters can still replace its answer. */
export interface FunctionCall {
  readonly request: Request;
  /** Those of its own pattern, and of its groups'. */
  readonly variables: ReadonlyMap<string, string>;
  /** Has the converters read the body, by default as a text. */
  read(type?: Argument["type"]): Promise<unknown>;
}

/** A `body`, an `entity`, or a view to render. */
export type FunctionResult = Body | Entity | ModelAndView;

export type HandlerFunction = (call: FunctionCall) => Awaitable<FunctionResult>;

/** Gives what `next` does, or a result of its own. */
export type RouteFilter = (call: FunctionCall, next: HandlerFunction) => Awaitable<FunctionResult>;

export interface RouteFunction extends Predicates {
  name?: string;
  handle: HandlerFunction;
}

export interface RouteGroup extends Predicates {
  name?: string;
  routes: FunctionalRoute[];
  /** They run only once one of its routes has matched. The first is outermost. */
  filters?: RouteFilter[];
}

export type FunctionalRoute = RouteFunction | RouteGroup;

/** A function inside its filters, as it was matched for one request. */
export interface FunctionHandler {
  kind: "function";
  variables: FunctionCall["variables"];
  handle: HandlerFunction;
}
