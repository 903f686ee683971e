import type { ComponentKind } from "../draft";
import { wordFor } from "./grammar";

const handler = (fields: object): ComponentKind => ({
  list: "handlers",
  fields: { paths: [], script: [], ...fields },
  main: "script",
});

/** A component whose main callback is recorded from the start. */
const watched = (list: ComponentKind["list"], main: string, fields: object = {}): ComponentKind => ({
  list,
  fields: { [main]: [], ...fields },
  main,
});

const builtIn = (list: ComponentKind["list"], kind: string): ComponentKind => ({ list, fields: { kind } });

const AROUND = { postHandle: [], afterCompletion: [] };

export const METHOD_HANDLER = handler({});

const KINDS: Record<string, ComponentKind> = {
  handler: METHOD_HANDLER,
  "simple controller": handler({ kind: "controller" }),
  "request handler": handler({ kind: "requestHandler" }),
  "servlet handler": handler({ kind: "servlet" }),
  "custom handler": handler({ kind: "custom" }),
  "plain servlet": watched("servlets", "script"),
  "dispatcher subclass": watched("takeovers", "script"),
  filter: watched("filters", "before", { after: [] }),
  guard: watched("interceptors", "preHandle"),
  interceptor: watched("interceptors", "preHandle", AROUND),
  "async-aware interceptor": watched("interceptors", "preHandle", { ...AROUND, afterConcurrentHandlingStarted: [] }),
  controller: { list: "controllers" },
  advice: { list: "controllers", fields: { advice: true } },
  "exception handler": watched("exceptionHandlers", "script"),
  "model method": { list: "modelMethods" },
  "binder initialiser": { list: "binders" },
  "argument resolver": { list: "argumentResolvers" },
  "return-value handler": watched("returnValueHandlers", "script"),
  task: watched("tasks", "script"),
  "deferred result": { list: "deferredResults" },
  "async interceptor": watched("asyncInterceptors", "preProcess", {
    beforeConcurrentHandling: [],
    postProcess: [],
    handleTimeout: [],
    afterCompletion: [],
  }),
  executor: watched("executors", "execute"),
  listener: watched("listeners", "requestHandled"),
  "session listener": watched("listeners", "sessionStored"),
  "debug log": { list: "listeners", fields: { logs: true } },
  error: { list: "errors" },
  view: watched("views", "render"),
  "annotation mapping": watched("mappings", "getHandler", { kind: "annotation" }),
  "table mapping": watched("mappings", "getHandler", { kind: "table" }),
  "component-name mapping": watched("mappings", "getHandler", { kind: "componentName" }),
  "method adapter": builtIn("handlerAdapters", "method"),
  "simple-controller adapter": builtIn("handlerAdapters", "controller"),
  "request-handler adapter": builtIn("handlerAdapters", "requestHandler"),
  "servlet adapter": builtIn("handlerAdapters", "servlet"),
  "custom adapter": watched("handlerAdapters", "script", { kind: "custom" }),
  "exception resolver": watched("exceptionResolvers", "resolveException"),
  "exception-handler resolver": builtIn("exceptionResolvers", "exceptionHandlers"),
  "declared-status resolver": builtIn("exceptionResolvers", "declaredStatus"),
  "standard-error resolver": builtIn("exceptionResolvers", "standard"),
  "view resolver": watched("viewResolvers", "resolveView", { kind: "named" }),
  "resource view resolver": builtIn("viewResolvers", "resource"),
  "view-name translator": { list: "viewNameTranslators", main: "translate" },
  "multipart resolver": watched("multipartResolvers", "resolveMultipart", { cleanupMultipart: [] }),
  "locale resolver": { list: "localeResolvers" },
  "theme resolver": { list: "themeResolvers" },
  "flash manager": { list: "flashManagers" },
};

wordFor(
  "component",
  "A kind of component. A `handler` is a method handler. A `guard` is an interceptor with only preHandle; an `interceptor` has postHandle and afterCompletion too.",
  KINDS,
);

const CALLBACKS = [
  ...["handle", "create", "run", "after", "preHandle", "postHandle", "afterCompletion"],
  ...["afterConcurrentHandlingStarted", "preProcess", "postProcess", "handleTimeout", "afterTask"],
];

wordFor(
  "callback",
  "A callback, by the name under which its calls are recorded.",
  Object.fromEntries(CALLBACKS.map((name) => [name, name])),
);
