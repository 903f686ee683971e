import { METHODS } from "node:http";
import type { ErrorRequestHandler, Express, IRouter, RequestHandler } from "express";
import { neededCapabilities } from "../../protocol";
import {
  type Application,
  type Handler,
  isErrorKind,
  Refusal,
  rewritePattern,
  serveFramework,
  Unsupported,
} from "../node";
import {
  configuredPrefixOf,
  prefixOf,
  requireExactCatches,
  requireOneKindOfErrorHandler,
  requireOneOwnerOfErrorHandlers,
} from "../node/declining";
import { installed } from "../node/installed";
import { STREAM_CAPABILITIES, streamOf } from "../node/streams";
import * as scripts from "./scripts";

const { version, load } = installed("express@5");
const express = load<typeof import("express")>("express");

type App = Application<scripts.ExpressCall>;

function errorMiddleware(app: App, component: { name: string; catches: string }): ErrorRequestHandler {
  return async (error, request, response, next) => {
    if (!app.catches(component, error)) return next(error);
    scripts.respond(app, response, await app.run(component, "handle", { request, response, error }));
  };
}

function resolverMiddleware(app: App, resolver: { name: string }): ErrorRequestHandler {
  return async (error, request, response, next) => {
    const returned = await app.run(resolver, "resolveException", { request, response, error });
    if (returned?.do === "handled" || returned?.do === "view") scripts.respond(app, response, returned);
    else next(error);
  };
}

function addRoute(
  app: App,
  router: IRouter,
  { name, methods, paths }: Pick<Handler, "name" | "methods" | "paths">,
  handle: RequestHandler,
): void {
  const unknown = methods?.find((method) => !METHODS.includes(method));
  if (unknown) throw new Unsupported(`Express has no route for the method ${unknown}.`);
  for (const path of app.rewrite(paths, scripts.SYNTAX)) {
    try {
      const route = router.route(path);
      for (const method of methods ?? ["all"]) route[method.toLowerCase() as "all"](handle);
    } catch (error) {
      throw new Refusal("malformed-pattern", (error as Error).message, [name]);
    }
  }
}

/** Functional routes are what Express has by nature: functions that are tried from the top. */
function addFunctions(app: App, router: IRouter): void {
  for (const route of app.all("functionalRoutes")) {
    addRoute(app, router, { ...route, paths: route.paths ?? ["/**"] }, async (request, response) =>
      scripts.respond(app, response, await app.run(route, "handle", { request, response })),
    );
  }
}

function addRoutes(app: App, router: IRouter, controller?: string): void {
  for (const handler of app.ownedBy("handlers", controller)) {
    const handle: RequestHandler = async (request, response) => {
      const values = Object.fromEntries((handler.arguments ?? []).map(({ name }) => [name, request.body]));
      const returned = await app.run(handler, "handle", { request, response, arguments: values });
      if (returned?.do === "emitter") streamOf(app, returned.name).pipe(response);
      else if (returned?.do === "echo") response.send(values[returned.name]);
      else scripts.respond(app, response, returned);
    };
    addRoute(app, router, handler, handle);
  }
}

function addErrorMiddleware(app: App, router: IRouter, controller?: string): void {
  for (const handler of app.ownedBy("exceptionHandlers", controller)) {
    if (isErrorKind(handler.catches)) throw new Unsupported(`Express raises no error of the kind ${handler.catches}.`);
    router.use(errorMiddleware(app, handler));
  }
}

function requireExpressible(app: App): void {
  requireExactCatches(app.definition);
  const readsJson = app.definition.settings?.jsonConverter;
  if (app.all("handlers").some((handler) => handler.arguments?.some(({ type }) => !readsJson || type !== "map"))) {
    throw new Unsupported("Express binds no arguments. It has only the body that express.json() has read.");
  }
  requireOneKindOfErrorHandler(app.definition);
  requireOneOwnerOfErrorHandlers(app.definition);
  if (app.all("functionalRoutes").length > 0 && app.all("handlers").length + app.all("resources").length > 0) {
    throw new Unsupported("Functions, handlers and static files are asked in the order of their registration.");
  }
  if (app.all("filters").length > 0 && app.all("interceptors").length > 0) {
    throw new Unsupported("Filters and interceptors are both middleware, so neither has a place before the other.");
  }
  const paths = app.all("handlers").flatMap((handler) => handler.paths ?? []);
  if (app.all("resources").some((folder) => paths.some((path) => path.startsWith(prefixOf(folder.path))))) {
    throw new Unsupported("Routes and static files are asked in the order of their registration.");
  }
  const hasPrefix = [...app.all("controllers"), ...app.all("pathPrefixes")].some(({ path }) => path);
  if (hasPrefix && neededCapabilities(app.definition).includes("observe.matchedPattern")) {
    throw new Unsupported("A route knows its own pattern, and not that of the router's prefix.");
  }
}

function createApp(app: App): Express {
  requireExpressible(app);
  // In this environment, Express does not log the errors that scenarios throw on purpose.
  const server = express().set("env", "test");
  scripts.useScriptedViews(app, server);
  if (app.definition.settings?.jsonConverter) server.use(express.json());
  for (const filter of app.all("filters")) server.use(scripts.middleware(app, filter, "before"));
  for (const interceptor of app.all("interceptors")) {
    const middleware = scripts.middleware(app, interceptor, "preHandle");
    if (interceptor.includes) server.all(app.rewrite(interceptor.includes, scripts.SYNTAX), middleware);
    else server.use(middleware);
  }

  addFunctions(app, server);
  addRoutes(app, server);
  for (const { name, path = "/" } of app.all("controllers")) {
    const router = express.Router({ mergeParams: true });
    addRoutes(app, router, name);
    addErrorMiddleware(app, router, name);
    const prefix = configuredPrefixOf(app.definition, name);
    const parent: IRouter = prefix ? express.Router({ mergeParams: true }) : server;
    parent.use(rewritePattern(path, scripts.SYNTAX), router);
    if (prefix) server.use(rewritePattern(prefix, scripts.SYNTAX), parent);
  }
  for (const { prefix, root, maxAge } of scripts.staticLocations(app))
    server.use(prefix, express.static(root, { maxAge }));
  addErrorMiddleware(app, server);
  for (const resolver of app.all("exceptionResolvers")) server.use(resolverMiddleware(app, resolver));
  return server;
}

serveFramework<scripts.ExpressCall>({
  name: "express",
  version,
  concurrency: 8,
  capabilities: [
    ...scripts.PLATFORM_CAPABILITIES,
    ...scripts.COOKIE_ATTRIBUTES,
    ...STREAM_CAPABILITIES,
    "functionalRoutes",
    "functionalRoutes.methods",
    "functionalRoutes.paths",
    "handlers.arguments",
    "handlers.arguments.from.body",
    "handlers.arguments.type.map",
  ],
  alwaysOn: ["jsonConverter", "fileConverter"],
  actions: {
    ...scripts.actions,
    cookie(cookie, { response }) {
      const { maxAge, ...options } = scripts.cookieOptions(cookie);
      response.cookie(
        cookie.name,
        cookie.value,
        maxAge === undefined ? options : { ...options, maxAge: maxAge * 1000 },
      );
    },
  },
  observations: {
    ...scripts.observations,
    bodyAsData: ({ request }) => request.body,
  },
  createApp,
});
