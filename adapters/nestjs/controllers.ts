// Decorators are functions, so a controller can be put together at run time.

import { createReadStream } from "node:fs";
import type { Request, Response } from "express";
import { z } from "zod";
import { pathOfFile, respond, SYNTAX } from "../express/scripts";
import { type ActionOf, type Argument, type Handler, type ReturnAction, type Script, Unsupported } from "../node";
import { streamOf } from "../node/streams";
import { exceptionFilters } from "./enhancers";
import { type App, type Common, common, rxjs } from "./nest";

const VALID_ORDER = z.object({ item: z.string().regex(/\S/), quantity: z.int().min(1).nullish() });

function parameter({ name, from, type, optional, validated, default: fallback }: Argument): ParameterDecorator {
  const parsers: Record<string, Common.Type<Common.PipeTransform>> = {
    integer: common.ParseIntPipe,
    boolean: common.ParseBoolPipe,
  };
  const Parser = parsers[type ?? ""];
  const pipes = [
    ...(fallback === undefined ? [] : [new common.DefaultValuePipe(fallback)]),
    ...(Parser ? [new Parser({ optional })] : []),
  ];
  if (from === "body" && validated)
    return common.Body({
      schema: optional ? VALID_ORDER.optional() : VALID_ORDER,
      pipes: [new common.StandardSchemaValidationPipe()],
    });
  if (from === "body") return common.Body(...pipes);
  if (from !== "header") return (from === "path" ? common.Param : common.Query)(name, ...pipes);
  // @Headers() takes no pipes.
  return common.createParamDecorator((_, context) => context.switchToHttp().getRequest<Request>().get(name))(...pipes);
}

class Receipt {}

/** What a route returns for a script's last action. Nest makes the response of it. */
function routeResult(app: App, response: Response, returned: ReturnAction | undefined): unknown {
  if (returned && "status" in returned && returned.status) response.status(returned.status);
  if (returned?.do === "entity") response.set(returned.headers ?? {});
  if (returned?.do === "value") return returned.type === "number" ? 42 : new Receipt();
  if (returned?.do === "view") return { ...returned.model };
  if (returned?.do === "file") return new common.StreamableFile(createReadStream(pathOfFile(app, returned)));
  if (returned?.do === "data") return returned.fields;
  return returned && "text" in returned ? returned.text : undefined;
}

const sendsEvents = (app: App, last?: Script[number]): boolean =>
  last?.do === "emitter" && app.all("emitters").some(({ name, events }) => events && name === last.name);

function streamed(app: App, emitter: ActionOf<"emitter">): unknown {
  const stream = streamOf(app, emitter.name);
  if (!sendsEvents(app, emitter)) return new common.StreamableFile(stream);
  return rxjs.from(stream).pipe(rxjs.map((data) => ({ data })));
}

/** A route's view is declared on the method, so it has to be known before the script runs. */
function viewOf(app: App, script: Script): ActionOf<"view"> | undefined {
  const last = script.at(-1);
  if (last?.do === "task") return viewOf(app, app.all("tasks").find(({ name }) => name === last.name)?.script ?? []);
  if (last?.do !== "deferred") return last?.do === "view" ? last : undefined;
  const everyAction = [...app.all("handlers"), ...app.all("tasks")].flatMap((other) => other.script ?? []);
  return viewOf(
    app,
    everyAction.flatMap((one) => (one.do === "complete" && one.name === last.name ? one.result : [])),
  );
}

function addRoute(app: App, prototype: object, handler: Handler, method: string): void {
  const { script = [], arguments: declared = [], responseStatus } = handler;
  if (!(method in common.RequestMethod)) throw new Unsupported(`Nest has no decorator for ${method}.`);
  const takesResponse = script.some((action) => /^(write|flush|redirect)$/.test(action.do));
  async function route(request: Request, response: Response, ...values: unknown[]): Promise<unknown> {
    const named = Object.fromEntries(declared.map(({ name }, index) => [name, values[index]]));
    const returned = await app.run(handler, "handle", { request, response, arguments: named });
    if (returned?.do === "emitter") return streamed(app, returned);
    if (returned?.do === "echo") return named[returned.name];
    return takesResponse ? respond(app, response, returned) : routeResult(app, response, returned);
  }

  const key = `${method} ${handler.name}`;
  const descriptor = { value: Object.defineProperty(route, "name", { value: handler.name }) };
  Object.defineProperty(prototype, key, descriptor);
  const parameters = [common.Req(), common.Res({ passthrough: !takesResponse }), ...declared.map(parameter)];
  for (const [index, decorate] of parameters.entries()) decorate(prototype, key, index);

  const view = takesResponse ? undefined : viewOf(app, script);
  const decorators = [
    common.RequestMapping({ path: app.rewrite(handler.paths, SYNTAX), method: common.RequestMethod[method as "ALL"] }),
    ...(responseStatus ? [common.HttpCode(responseStatus.code)] : []),
    ...(sendsEvents(app, script.at(-1)) ? [common.Sse(app.rewrite(handler.paths, SYNTAX)[0])] : []),
    ...(view ? [common.Render(view.name)] : []),
  ];
  for (const decorate of decorators) decorate(prototype, key, descriptor);
}

/** With no name, the controller of the handlers that name none. */
export function controller(app: App, { name, path = "" }: { name?: string; path?: string }): Common.Type {
  class Scripted {}
  for (const handler of app.ownedBy("handlers", name)) {
    for (const method of handler.methods ?? ["ALL"]) addRoute(app, Scripted.prototype, handler, method);
  }
  common.Controller(app.rewrite([path], SYNTAX))(Scripted);
  if (name) common.UseFilters(...exceptionFilters(app, name))(Scripted);
  return Scripted;
}
