import { METHODS } from "node:http";
import type { ErrorRequestHandler, Express, IRouter, RequestHandler } from "express";
import {
  type Application,
  isErrorKind,
  PROMISE_CAPABILITIES,
  Refusal,
  rewritePattern,
  serveFramework,
  Unsupported,
} from "../node";
import { installed } from "../node/installed";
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

function addRoutes(app: App, router: IRouter, controller?: string): void {
  for (const handler of app.ownedBy("handlers", controller)) {
    const unknown = handler.methods?.find((method) => !METHODS.includes(method));
    if (unknown) throw new Unsupported(`Express has no route for the method ${unknown}.`);
    const handle: RequestHandler = async (request, response) =>
      scripts.respond(app, response, await app.run(handler, "handle", { request, response }));
    for (const path of app.rewrite(handler.paths, scripts.SYNTAX)) {
      try {
        const route = router.route(path);
        for (const method of handler.methods ?? ["all"]) route[method.toLowerCase() as "all"](handle);
      } catch (error) {
        throw new Refusal("malformed-pattern", (error as Error).message, [handler.name]);
      }
    }
  }
}

function addErrorMiddleware(app: App, router: IRouter, controller?: string): void {
  for (const handler of app.ownedBy("exceptionHandlers", controller)) {
    if (isErrorKind(handler.catches)) throw new Unsupported(`Express raises no error of the kind ${handler.catches}.`);
    router.use(errorMiddleware(app, handler));
  }
}

function createApp(app: App): Express {
  if (app.definition.settings?.jsonConverter === false) throw new Unsupported("Express can always write JSON.");
  // In this environment, Express does not log the errors that scenarios throw on purpose.
  const server = express().set("env", "test").use(express.urlencoded());
  scripts.useScriptedViews(app, server);
  for (const filter of app.all("filters")) server.use(scripts.middleware(app, filter, "before", "after"));
  for (const interceptor of app.all("interceptors")) {
    const middleware = scripts.middleware(app, interceptor, "preHandle", "afterCompletion");
    if (interceptor.includes) server.all(app.rewrite(interceptor.includes, scripts.SYNTAX), middleware);
    else server.use(middleware);
  }

  addRoutes(app, server);
  for (const { name, path = "/" } of app.all("controllers")) {
    const router = express.Router({ mergeParams: true });
    addRoutes(app, router, name);
    addErrorMiddleware(app, router, name);
    server.use(rewritePattern(path, scripts.SYNTAX), router);
  }
  addErrorMiddleware(app, server);
  for (const resolver of app.all("exceptionResolvers")) server.use(resolverMiddleware(app, resolver));
  return server;
}

serveFramework<scripts.ExpressCall>({
  name: "express",
  version,
  capabilities: [...scripts.PLATFORM_CAPABILITIES, ...PROMISE_CAPABILITIES],
  actions: scripts.actions,
  observations: scripts.observations,
  createApp,
});
