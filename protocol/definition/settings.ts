import { z } from "zod";
import { methods, milliseconds, name, optional, path } from "./basics";

const flag = (description: string): z.ZodOptional<z.ZodBoolean> => optional(z.boolean(), description);

export const settings = z
  .strictObject({
    allowTrace: flag("The container lets TRACE through."),
    dispatcherName: optional(name, "The dispatcher's name in the container."),
    dispatcherPath: optional(path, "The dispatcher serves only what lies under this prefix."),
    dispatchOptionsRequest: flag("OPTIONS goes through the pipeline."),
    dispatchTraceRequest: flag("TRACE goes through the pipeline."),
    cleanupAfterInclude: flag("Request attributes are restored after an include."),
    threadContextInheritable: flag("A child thread or task inherits the request context."),
    publishEvents: flag("Each dispatch publishes a request-handled event."),
    enableLoggingRequestDetails: flag("The log shows parameters."),
    throwExceptionIfNoHandlerFound: flag("An unmapped request is offered to the exception resolvers."),
    detectAllHandlerMappings: flag("Off: only the mapping named `handlerMapping` is used."),
    detectAllHandlerAdapters: flag("Off: only the adapter named `handlerAdapter` is used."),
    detectAllHandlerExceptionResolvers: flag("Off: only the resolver named `handlerExceptionResolver` is used."),
    detectAllViewResolvers: flag("Off: only the resolver named `viewResolver` is used."),
    parsePathPatterns: flag("Method handlers are matched by parsed path patterns; off, by Ant patterns."),
    supportedMethods: optional(methods, "The adapter of method handlers takes only these methods."),
    requireSession: flag("That adapter needs an existing session."),
    synchronizeOnSession: flag("That adapter runs one session's handlers one at a time."),
    cacheSeconds: optional(z.int(), "That adapter's default for Cache-Control."),
    ignoreDefaultModelOnRedirect: flag("A redirect leaves out the handler's default model."),
    catchAllArguments: flag("Off: the argument resolvers that take any unmarked argument are removed."),
    jsonConverter: flag("Bodies can be read and written as JSON."),
    asyncTimeout: optional(milliseconds, "The default timeout of async work."),
  })
  .describe("Switches of the dispatcher and its container.");
export type Settings = z.infer<typeof settings>;
