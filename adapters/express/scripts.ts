// The adapter for NestJS uses this file too: its default platform is Express.

import { join } from "node:path";
import { text } from "node:stream/consumers";
import type { Application as Express, Request, RequestHandler, Response } from "express";
import {
  type ActionOf,
  type Actions,
  type Application,
  type Filter,
  type Interceptor,
  namedVariables,
  type Observations,
  type PatternSyntax,
  type ReturnAction,
} from "../node";
import { prefixOf } from "../node/declining";
import { streamActions } from "../node/streams";

export interface ExpressCall {
  request: Request;
  response: Response;
  error?: unknown;
  arguments?: Record<string, unknown>;
  /** In place of `response.locals`. */
  model?: Record<string, unknown>;
  /** Set for a view, whose output is a text and not the response. */
  rendering?: { output: string };
}
type App = Application<ExpressCall>;

export const PLATFORM_CAPABILITIES = `
  handlers handlers.methods handlers.controller controllers controllers.path controllers.advice
  patterns.variable patterns.partialVariable patterns.wildcard patterns.catchAll patterns.captureAll
  interceptors interceptors.preHandle interceptors.includes filters filters.before errors.status
  exceptionHandlers exceptionHandlers.controller exceptionResolvers exceptionResolvers.resolveException
  views views.render do.view do.view.status do.view.model do.setAttribute.scope.model
  do.body do.data do.entity do.entity.headers do.entity.text do.handled do.refuse refusals
  resources resources.cacheSeconds resources.lastModified furtherLocations do.echo do.file
  errors.carries controllers.advises pathPrefixes
`.match(/\S+/g) as string[];

export const COOKIE_ATTRIBUTES = ["path", "maxAge", "secure", "httpOnly", "sameSite"].map((one) => `do.cookie.${one}`);

export const cookieOptions = ({ path, maxAge, secure, httpOnly, sameSite }: ActionOf<"cookie">) => ({
  path,
  maxAge,
  secure,
  httpOnly,
  sameSite: sameSite?.toLowerCase() as "strict" | "lax" | "none" | undefined,
});

export const SYNTAX: PatternSyntax = {
  variable: (name) => `:"${name}"`,
  rest: (name) => `{/*"${name}"}`,
  literal: (part) => part.replace(/[()[\]+!:\\]/g, "\\$&"),
};

function write({ response, rendering }: ExpressCall, output: string): void {
  if (rendering) rendering.output += output;
  else response.write(output);
}

export const actions: Actions<ExpressCall> = {
  ...streamActions,
  status: ({ code }, { response }) => response.status(code),
  header: ({ name, value }, { response }) => response.set(name, value),
  write: (action, call) => write(call, action.text),
  flush: (_, { response }) => response.flushHeaders(),
  sendError: ({ code }, { response }) => response.sendStatus(code),
  redirect: ({ path }, { response }, app) => response.redirect(app.contextPath + path),
  setAttribute: ({ name, value }, { model, response }) => Object.assign(model ?? response.locals, { [name]: value }),
};

export const observations: Observations<ExpressCall> = {
  method: ({ request }) => request.method,
  path: ({ request }, _, app) => app.contextPath + request.baseUrl + request.path,
  parameter: ({ request }, name) =>
    request.query[name] ?? (request.is("urlencoded") ? request.body?.[name] : undefined),
  requestBody: ({ request }) => text(request),
  pathVariables: ({ request }) => namedVariables(request.params),
  matchedPattern: ({ request }, _, app) => request.route && app.originalPattern(request.route.path),
  modelAttribute: ({ model, response }, name) => (model ?? response.locals)[name],
  locale: ({ request }) => request.acceptsLanguages()[0],
  argument: (call, name) => call.arguments?.[name],
  committed: ({ response }) => response.headersSent,
};

/** Ends the response as a script's last action asks. */
export function respond(app: App, response: Response, returned?: ReturnAction): void {
  if (returned && "status" in returned && returned.status) response.status(returned.status);
  if (returned?.do === "entity") response.set(returned.headers ?? {});
  if (returned?.do === "view") {
    response.render(returned.name, returned.model);
  } else if (returned?.do === "file") {
    response.sendFile(pathOfFile(app, returned));
  } else if (returned?.do === "data") {
    response.json(returned.fields);
  } else if (!response.writableEnded) {
    const body = returned && "text" in returned ? returned.text : undefined;
    if (response.headersSent) response.end(body);
    else response.send(body);
  }
}

/** Runs the first half of a filter or an interceptor, and says whether the request goes on. */
export async function admits(
  app: App,
  component: Filter | Interceptor,
  callback: string,
  call: ExpressCall,
): Promise<boolean> {
  const returned = await app.run(component, callback, call);
  if (returned?.do === "body") write(call, returned.text);
  return returned?.do !== "refuse";
}

export function middleware(
  app: App,
  component: Filter | Interceptor,
  callback: "before" | "preHandle",
): RequestHandler {
  return async (request, response, next) => {
    if (await admits(app, component, callback, { request, response })) next();
    else respond(app, response);
  };
}

const CALL = Symbol("call");

/** Stands in for template files. */
export function useScriptedViews(app: App, express: Express): void {
  express.use((request, response, next) => {
    Object.assign(response.locals, { [CALL]: { request, response } });
    next();
  });
  express.set(
    "view",
    class {
      /** Express takes a view without one as not found. */
      readonly path?: string;

      constructor(readonly name: string) {
        this.path = app.all("views").find((view) => view.name === name)?.name;
      }

      render(model: { [CALL]: ExpressCall }, done: (error: unknown, output?: string) => void): void {
        const view = app.all("views").find(({ name }) => name === this.name) ?? this;
        const rendering = { output: "" };
        app
          .run(view, "render", { ...model[CALL], model, rendering })
          .then((returned) => done(null, rendering.output + (returned?.do === "body" ? returned.text : "")))
          .catch(done);
      }
    },
  );
}

/** Each location of each static folder, as `express.static` takes it. One that lacks a file passes the request on. */
export const staticLocations = (app: App): { prefix: string; root: string; maxAge: number }[] =>
  app.all("resources").flatMap((resources) => {
    const { name, path, lastModified, cacheSeconds = 0 } = resources;
    return [resources, ...app.all("furtherLocations").filter(({ folder }) => folder === name)].map(({ files }) => ({
      prefix: prefixOf(path),
      root: app.folderOf({ files, lastModified }),
      maxAge: cacheSeconds * 1000,
    }));
  });

export const pathOfFile = (app: App, file: ActionOf<"file">): string =>
  join(app.folderOf({ files: { [file.name]: file.text } }), file.name);
