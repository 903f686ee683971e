import type { Express } from "express";
import * as scripts from "../express/scripts";
import { type Actions, PROMISE_CAPABILITIES, Refusal, rewritePattern, serveFramework, Unsupported } from "../node";
import { configuredPrefixOf, requireOneKindOfErrorHandler, requireOneOwnerOfErrorHandlers } from "../node/declining";
import { STREAM_CAPABILITIES } from "../node/streams";
import { controller } from "./controllers";
import { errorKind, exceptionFilters, interceptor, resolverFilters } from "./enhancers";
import { type App, type Common, common, core, type NestCall, type Platform, platform, version } from "./nest";

const CAPABILITIES = `
  handlers.arguments handlers.arguments.optional handlers.arguments.default handlers.arguments.from.path
  handlers.arguments.from.parameter handlers.arguments.from.header handlers.arguments.from.body
  handlers.arguments.type.integer handlers.arguments.type.boolean handlers.arguments.type.map
  handlers.responseStatus interceptors.postHandle interceptors.afterCompletion interceptors.excludes
  cors cors.origins cors.methods cors.headers cors.exposedHeaders cors.credentials cors.maxAge
  do.nothing do.value do.value.type.number do.value.type.receipt
  emitters.events deferredResults.future exceptionHandlers.alsoCatches
  handlers.arguments.type.order handlers.arguments.validated
`.match(/\S+/g) as string[];

/** Not every release of Nest 12 writes cookies. */
const writesCookies = "setCookie" in platform.ExpressAdapter.prototype;
const httpAdapters = new WeakMap<App, Platform.ExpressAdapter>();
const cookieActions: Actions<NestCall> = {
  cookie: (cookie, { response }, app) =>
    httpAdapters.get(app)?.setCookie(response, cookie.name, cookie.value, scripts.cookieOptions(cookie)),
};

const everywhere = ["/**"];

/** Only middleware can be limited by patterns. If one interceptor has to be middleware, all are, to keep their order. */
function needsMiddleware(app: App): boolean {
  if (!app.all("interceptors").some(({ includes, excludes }) => includes || excludes)) return false;
  if (!app.all("interceptors").some(({ postHandle, afterCompletion }) => postHandle || afterCompletion)) return true;
  throw new Unsupported("Nest's interceptors take no path patterns, and its middleware has nothing after the handler.");
}

function moduleOf(scripted: Common.Type): Common.Type {
  class Prefixed {}
  common.Module({ controllers: [scripted] })(Prefixed);
  return Prefixed;
}

function rootModule(app: App, asMiddleware: boolean): Common.Type {
  const guards = (asMiddleware ? app.all("interceptors") : []).map((described) => ({
    ...described,
    middleware: scripts.middleware(app, described, "preHandle"),
  }));
  class Root implements Common.NestModule {
    configure(consumer: Common.MiddlewareConsumer): void {
      // With a method, a path is matched whole and not as a prefix.
      const routes = (patterns: string[]) =>
        app.rewrite(patterns, scripts.SYNTAX).map((path) => ({ path, method: common.RequestMethod.ALL }));
      for (const { middleware, includes = everywhere, excludes } of guards) {
        consumer
          .apply(middleware)
          .exclude(...(excludes ? routes(excludes) : []))
          .forRoutes(...routes(includes));
      }
    }
  }
  const controllers = [controller(app, {})];
  const prefixed: { path: string; module: Common.Type }[] = [];
  for (const group of app.all("controllers")) {
    const prefix = configuredPrefixOf(app.definition, group.name);
    if (prefix)
      prefixed.push({ path: rewritePattern(prefix, scripts.SYNTAX), module: moduleOf(controller(app, group)) });
    else controllers.push(controller(app, group));
  }
  const imports = [...prefixed.map(({ module }) => module), core.RouterModule.register(prefixed)];
  common.Module({ controllers, imports })(Root);
  return Root;
}

async function createApp(app: App): Promise<Express> {
  requireOneKindOfErrorHandler(app.definition);
  requireOneOwnerOfErrorHandlers(app.definition);
  const asMiddleware = needsMiddleware(app);
  const adapter = new platform.ExpressAdapter();
  httpAdapters.set(app, adapter);
  const express = adapter.getInstance<Express>().set("env", "test");
  const nest = await core.NestFactory.create(rootModule(app, asMiddleware), adapter, {
    logger: false,
    abortOnError: false,
  });
  scripts.useScriptedViews(app, express);
  for (const filter of app.all("filters")) nest.use(scripts.middleware(app, filter, "before"));
  for (const { root, ...options } of scripts.staticLocations(app)) adapter.useStaticAssets(root, options);
  for (const { path, origins = "*", headers, ...policy } of app.all("cors")) {
    if (path !== "/**") throw new Unsupported("Nest has one CORS configuration, for every path.");
    nest.enableCors({ ...policy, origin: origins, allowedHeaders: headers });
  }
  if (!asMiddleware)
    nest.useGlobalInterceptors(...app.all("interceptors").map((described) => interceptor(app, described)));
  // Nest asks the last filter first, and its manual says to bind one that catches everything ahead of the others.
  nest.useGlobalFilters(...resolverFilters(app, adapter), ...exceptionFilters(app));
  await nest.init().catch((error: Error) => {
    throw error instanceof Unsupported ? error : new Refusal("invalid-configuration", error.message);
  });
  return express;
}

serveFramework<NestCall>({
  name: "nestjs",
  version,
  concurrency: 8,
  capabilities: [
    ...scripts.PLATFORM_CAPABILITIES,
    ...CAPABILITIES,
    ...PROMISE_CAPABILITIES,
    ...STREAM_CAPABILITIES,
    ...(writesCookies ? scripts.COOKIE_ATTRIBUTES : []),
  ],
  alwaysOn: ["jsonConverter", "fileConverter", "validation"],
  actions: {
    ...scripts.actions,
    ...(writesCookies && cookieActions),
    sendError({ code }) {
      throw new common.HttpException("The script sent an error.", code);
    },
  },
  observations: {
    ...scripts.observations,
    handler: ({ handlerName }) => handlerName,
  },
  errorKind,
  errorWithStatus: (status, reason = "The error declares this status.") =>
    class extends common.HttpException {
      constructor() {
        super(reason, status);
      }
    },
  createApp,
});
