import type { FastifyError, FastifyInstance, FastifyReply } from "fastify";
import {
  type Application,
  type Filter,
  type Interceptor,
  isErrorKind,
  type PatternSyntax,
  PROMISE_CAPABILITIES,
  Refusal,
  type Script,
  serveFramework,
  Unsupported,
} from "../node";
import { configuredPrefixOf, requireExactCatches } from "../node/declining";
import { installed } from "../node/installed";
import { STREAM_CAPABILITIES, streamOf } from "../node/streams";
import {
  actions,
  argumentNamed,
  callOf,
  ERROR_CODES,
  errorKind,
  type FastifyCall,
  observations,
  payloadOf,
  schemaOf,
} from "./scripts";

const { version, load } = installed("fastify@5");
const { fastify } = load<typeof import("fastify")>("fastify");

type App = Application<FastifyCall>;
type ErrorHandler = (error: unknown, request: unknown, reply: FastifyReply) => Promise<unknown>;

const CAPABILITIES = `
  handlers handlers.methods handlers.controller controllers controllers.path controllers.advice
  handlers.arguments handlers.arguments.optional handlers.arguments.default handlers.arguments.from.path
  handlers.arguments.from.parameter handlers.arguments.from.header handlers.arguments.from.body
  handlers.arguments.type.integer handlers.arguments.type.boolean handlers.arguments.type.list handlers.arguments.type.map
  patterns.variable patterns.partialVariable patterns.regex patterns.wildcard patterns.catchAll
  interceptors interceptors.preHandle interceptors.postHandle interceptors.afterCompletion
  filters filters.before filters.after errors.status
  exceptionHandlers exceptionHandlers.controller exceptionResolvers exceptionResolvers.resolveException
  do.body do.data do.entity do.entity.headers do.entity.text do.nothing do.handled do.refuse
  do.value do.value.type.number do.value.type.receipt settings.asyncTimeout refusals
  do.echo deferredResults.future errors.carries exceptionHandlers.takesHandler
  controllers.advises pathPrefixes handlers.arguments.type.stock
  handlers.arguments.type.order handlers.arguments.validated handlers.arguments.minimum
`.match(/\S+/g) as string[];

const SYNTAX: PatternSyntax = {
  variable: (name, regex) => (regex ? `:${name}(^${regex}$)` : `:${name}`),
  rest: () => "/*",
  literal: (text) => text.replaceAll(":", "::"),
};

/** `owners` has the handler of each route so far: Fastify's refusal names a route, and the protocol's its handlers. */
function addRoutes(app: App, scope: FastifyInstance, owners: Map<string, string>, controller?: string): void {
  for (const handler of app.ownedBy("handlers", controller)) {
    const { name, methods = scope.supportedMethods, arguments: declared = [] } = handler;
    const handle = async (_request: unknown, reply: FastifyReply): Promise<unknown> => {
      const call = { ...callOf(reply), arguments: declared };
      const returned = await app.run(handler, "handle", call);
      if (returned?.do === "emitter") return streamOf(app, returned.name);
      return returned?.do === "echo" ? argumentNamed(call, returned.name) : payloadOf(reply, returned);
    };
    // GET comes last, since it brings a route for HEAD unless there is one.
    const ordered = [...methods.filter((method) => method !== "GET"), ...methods.filter((method) => method === "GET")];
    const urls = app.rewrite(handler.paths, SYNTAX);
    for (const [method, url] of ordered.flatMap((one) => urls.map((path) => [one, path] as const))) {
      const route = `${method} ${scope.prefix}${url}`;
      try {
        scope.route({ method, url, schema: schemaOf(declared, method), config: { name }, handler: handle });
      } catch (error) {
        const { code, message } = error as FastifyError;
        const kind = code === "FST_ERR_DUPLICATED_ROUTE" ? "duplicate-mapping" : "invalid-configuration";
        throw new Refusal(kind, message, [owners.get(route) ?? [], name].flat());
      }
      owners.set(route, name);
    }
  }
}

function addHooks(app: App, scope: FastifyInstance, component: Filter & Interceptor, isFilter: boolean): void {
  const { before, after, preHandle, postHandle, afterCompletion } = component;
  const writes = (script: Script = []): boolean => script.some((action) => action.do === "body");
  if ([before, after, preHandle, postHandle, afterCompletion].some(writes)) {
    throw new Unsupported("A hook of Fastify can't write a part of the body.");
  }
  const admit = async (_request: unknown, reply: FastifyReply): Promise<unknown> => {
    const returned = await app.run(component, isFilter ? "before" : "preHandle", callOf(reply));
    return returned?.do === "refuse" ? payloadOf(reply, returned) : undefined;
  };
  const notify = (callback: string) => async (_request: unknown, reply: FastifyReply) =>
    void (await app.run(component, callback, callOf(reply)));
  if (isFilter) {
    scope.addHook("onRequest", admit).addHook("onResponse", notify("after"));
  } else {
    scope.addHook("preHandler", admit).addHook("onResponse", notify("afterCompletion"));
    if (postHandle) scope.addHook("onSend", notify("postHandle"));
  }
}

function exceptionHandlers(app: App, controller?: string): ErrorHandler[] {
  return app.ownedBy("exceptionHandlers", controller).map((handler) => {
    if (isErrorKind(handler.catches) && !Object.values<string>(ERROR_CODES).includes(handler.catches)) {
      throw new Unsupported(`Fastify raises no error of the kind ${handler.catches}.`);
    }
    return async (error, _request, reply) => {
      if (!app.catches(handler, error)) throw error;
      return payloadOf(reply, await app.run(handler, "handle", callOf(reply, error)));
    };
  });
}

const exceptionResolvers = (app: App): ErrorHandler[] =>
  app.all("exceptionResolvers").map((resolver) => async (error, _request, reply) => {
    const returned = await app.run(resolver, "resolveException", callOf(reply, error));
    if (returned?.do !== "handled") throw error;
    return payloadOf(reply, returned);
  });

function within(
  scope: FastifyInstance,
  [errorHandler, another]: ErrorHandler[],
  build: (inner: FastifyInstance) => void,
  prefix?: string,
): void {
  if (another) throw new Unsupported("A scope of Fastify has one error handler.");
  scope.register(async (inner) => build(errorHandler ? inner.setErrorHandler(errorHandler) : inner), { prefix });
}

serveFramework<FastifyCall>({
  name: "fastify",
  version,
  concurrency: 8,
  capabilities: [...CAPABILITIES, ...PROMISE_CAPABILITIES, ...STREAM_CAPABILITIES],
  alwaysOn: ["jsonConverter", "validation"],
  actions,
  observations,
  errorKind,
  async createApp(app) {
    requireExactCatches(app.definition);
    const server = fastify({ handlerTimeout: app.definition.settings?.asyncTimeout });
    const owners = new Map<string, string>();
    for (const filter of app.all("filters")) addHooks(app, server, filter, true);
    within(server, [...exceptionHandlers(app), ...exceptionResolvers(app)], (routed) => {
      for (const interceptor of app.all("interceptors")) addHooks(app, routed, interceptor, false);
      addRoutes(app, routed, owners);
      for (const { name, path = "" } of app.all("controllers")) {
        const [prefix] = app.rewrite([path], SYNTAX);
        const register = (parent: FastifyInstance): void =>
          within(parent, exceptionHandlers(app, name), (scope) => addRoutes(app, scope, owners, name), prefix);
        const configured = configuredPrefixOf(app.definition, name);
        if (configured) within(routed, [], register, app.rewrite([configured], SYNTAX)[0]);
        else register(routed);
      }
    });
    await server.ready();
    return server.routing;
  },
});
