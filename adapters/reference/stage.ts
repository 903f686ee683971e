import { AsyncLocalStorage } from "node:async_hooks";
import {
  type ComponentOf,
  type Definition,
  type ListName,
  type Profile,
  REQUEST_NUMBER_HEADER,
  type Recorder,
  type TraceEvent,
} from "../../protocol";
import type {
  DeferredResult,
  Dispatcher,
  Handler,
  Invocation,
  Model,
  ModelAndView,
  Request,
  RequestHandledEvent,
  Response,
  ScopedAttributes,
} from "../../reference-impl";
import { describeError, ErrorTypes } from "./errors";

/** For callbacks that are handed no request. One for all applications, since Node keeps each instance for good. */
export const currentRequest = new AsyncLocalStorage<Request>();
export const currentExecutor = new AsyncLocalStorage<string>();

/** One call of one component: what the library handed to it, for its script to use and for the trace to record. */
export interface Call {
  actor: string;
  request?: Request;
  response?: Response;
  /** It runs apart from any dispatch. */
  apart?: boolean;
  handler?: Handler;
  error?: unknown;
  invocation?: Invocation;
  result?: ModelAndView;
  model?: Model;
  viewLocale?: string;
  event?: RequestHandledEvent;
  accepted?: boolean;
}

/** One application: its definition, and the state that its scripts share. */
export class Stage {
  readonly errors: ErrorTypes;
  readonly deferredResults = new Map<string, DeferredResult>();
  /** The components' names, by the objects that the library has for them. */
  readonly names = new WeakMap<object, string>();
  dispatcher?: Dispatcher;
  keptContext?: ScopedAttributes;

  constructor(
    readonly definition: Definition,
    readonly recorder: Recorder,
    readonly profile: Profile,
  ) {
    this.errors = new ErrorTypes(definition.errors ?? []);
  }

  all<List extends ListName>(list: List): ComponentOf<List>[] {
    return this.definition[list] ?? [];
  }

  find<List extends "views" | "tasks" | "deferredResults" | "multipartResolvers">(
    list: List,
    name: string,
  ): ComponentOf<List> {
    const found = this.all(list).find((component) => component.name === name);
    if (!found) throw new Error(`${list} has no "${name}".`);
    return found;
  }

  named<T extends object>(name: string, object: T): T {
    this.names.set(object, name);
    return object;
  }

  record(
    { actor, request = currentRequest.getStore(), apart, error }: Call,
    call: string,
    note?: Partial<TraceEvent>,
  ): void {
    const number = request?.header(REQUEST_NUMBER_HEADER);
    this.recorder.record({
      actor,
      call,
      request: number === undefined ? undefined : Number(number),
      dispatch: apart ? undefined : request?.dispatchType,
      ...(note ?? (error === undefined ? {} : describeError(error))),
    });
  }
}
