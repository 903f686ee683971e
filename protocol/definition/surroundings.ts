import { z } from "zod";
import { callback } from "./actions";
import { choice, epochMilliseconds, methods, name, optional, path, statusCode, texts } from "./basics";
import { corsFields } from "./handlers";

export const interceptor = z
  .strictObject({
    name,
    preHandle: callback("Before the handler."),
    postHandle: callback("After the handler, before the view."),
    afterCompletion: callback("At the end, with the unresolved error if there is one."),
    afterConcurrentHandlingStarted: callback("In place of the last two, when async work has started."),
    includes: optional(texts, "It applies only to these patterns."),
    excludes: optional(texts, "It does not apply to these patterns."),
    mapping: optional(name, "It belongs to this mapping alone."),
    handler: optional(name, "It belongs to this handler alone, which is not a method handler."),
  })
  .describe("Wraps handlers. Interceptors are registered in the order of this list.");
export type Interceptor = z.infer<typeof interceptor>;

export const asyncInterceptor = z
  .strictObject({
    name,
    beforeConcurrentHandling: callback("Before the request is suspended."),
    preProcess: callback("Before the task runs, or before the deferred result is awaited."),
    postProcess: callback("With the result; an error result is recorded as the error."),
    handleTimeout: callback("At a timeout. A returned value becomes the result."),
    afterCompletion: callback("When the async request is over."),
  })
  .describe("Wraps tasks and deferred results.");

export const executor = z
  .strictObject({
    name,
    execute: callback("When it is handed a task."),
    afterTask: callback("On the executor's thread, when the task and all that wraps it are over."),
  })
  .describe("Runs the tasks that handlers return. Only the first is used.");

export const dispatchType = choice({
  request: "A client's request.",
  include: "An include.",
  forward: "A forward.",
  async: "The dispatch that follows an async result.",
  error: "The dispatch to an error page.",
});
export type DispatchType = z.infer<typeof dispatchType>;

export const filter = z
  .strictObject({
    name,
    before: callback("Before the rest of the chain."),
    after: callback("After it, with the error if one came out, which then travels on."),
    dispatches: optional(z.array(dispatchType), "The dispatches that it filters; by default only `request`."),
    binds: optional(
      choice({ ordinary: "Of the framework's own kind.", foreign: "Of a kind that the dispatcher does not know." }),
      "Binds a request context from before `before` until after `after`.",
    ),
    locale: optional(name, "Binds this locale for as long."),
    user: optional(name, "Passes the request on as this user's."),
    multipartResolver: optional(name, "Resolves multipart requests with this resolver, and cleans up after."),
  })
  .describe("The container's wrapper around every servlet, the dispatcher included. The first is outermost.");
export type Filter = z.infer<typeof filter>;

export const servlet = z
  .strictObject({
    name,
    path,
    methods,
    script: callback("Recorded as `handle`."),
    lastModified: optional(epochMilliseconds, "Its modification time, reported in the call `lastModified`."),
  })
  .describe("A plain servlet at one exact path, beside the dispatcher, that implements `methods`.");

export const takeover = z
  .strictObject({ name, methods, script: callback("Recorded as `handle`.") })
  .describe("Makes the dispatcher a subclass that replaces its own treatment of `methods`.");

export const errorPage = z
  .strictObject({ path, status: optional(statusCode, "For this status only.") })
  .describe("The path to which the container dispatches errors.");

export const corsMapping = z
  .strictObject({ path, ...corsFields })
  .describe("Global CORS configuration for a pattern, on the mapping of method handlers. The first match counts.");

export const listener = z
  .strictObject({
    name,
    requestHandled: callback("For each request-handled event, with its failure cause as the error."),
    sessionStored: callback("Each time that a session attribute is stored."),
    logs: optional(
      z.boolean(),
      "Turns debug logging on, and records each fact logged as an `observe` of `log`, named `request` (method and URL), `parameters` (`masked`, `shown` or null), `handler`, `view`, `suspended`, `resumed`, `status` or `failed`. The three without a value of their own have `true`.",
    ),
  })
  .describe("Hears what the dispatcher and the container report.");

export const errorType = z
  .strictObject({
    name,
    extends: optional(name, "The error type of which it is a special case."),
    cause: optional(name, "It is thrown with this error as its cause."),
    status: optional(statusCode, "The status that the type declares."),
    view: optional(name, "It carries its own model-and-view, with this view name."),
    category: optional(
      choice({
        io: "An I/O error.",
        servlet: "An error of the container's own kind.",
        fatal: "Not an exception but a fatal error of the run time.",
      }),
      "Its family, if not an ordinary error.",
    ),
  })
  .describe("Describes an error that scripts throw.");
export type ErrorType = z.infer<typeof errorType>;
