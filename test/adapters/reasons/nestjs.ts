import { equal, deepEqual as same } from "node:assert/strict";
import { createReadStream } from "node:fs";
import * as nest from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { finalize, tap } from "rxjs";
import { FILES, middlewareReasons } from "./express-middleware";
import { platformReasons, TitleView } from "./express-platform";
import { ask, bodyOf, fail, statusOf } from "./support";

/** One controller. Each route is its method's decorators, its parameters' decorators, and the method. */
async function build(routes, configure = () => {}, prefix = "") {
  class Controller {}
  for (const [key, [decorators, parameters, value]] of routes.entries()) {
    Controller.prototype[`route${key}`] = value;
    for (const [index, decorate] of parameters.entries()) decorate(Controller.prototype, `route${key}`, index);
    for (const decorate of decorators) decorate(Controller.prototype, `route${key}`, { value });
  }
  nest.Controller(prefix)(Controller);
  class Root {}
  nest.Module({ controllers: [Controller] })(Root);
  const server = await NestFactory.create(Root, { logger: false });
  server.set("view", TitleView);
  configure(server);
  return (await server.init()).getHttpAdapter().getInstance();
}

function app(routes, ...middleware) {
  const declared = Object.entries(routes).map(([route, handler]) => {
    const [method, path] = route.split(" ");
    const mapping = nest.RequestMapping({ path, method: nest.RequestMethod[method] });
    return [[mapping], [nest.Req(), nest.Res({ passthrough: handler.length < 2 })], handler];
  });
  return build(declared, (server) => middleware.map((one) => server.use(one)));
}

const route = (handler, ...decorators) => [[nest.Get("a"), ...decorators], [], handler];
const echo = (parameter) => build([[[nest.All("a")], [parameter], (value) => ({ value })]]);
const responseOf = (host) => host.switchToHttp().getResponse();

function filter(answer, ...types) {
  class Filter {
    catch = (error, host) => void responseOf(host).send(answer(error, host));
  }
  nest.Catch(...types)(Filter);
  return new Filter();
}
const filtered = (routes, ...filters) => build(routes, (server) => server.useGlobalFilters(...filters));

const watching = (calls) => ({
  intercept: (_context, next) =>
    next.handle().pipe(
      tap({ next: () => calls.push("result"), error: () => calls.push("error") }),
      finalize(() => calls.push("end")),
    ),
});

export const reasons = {
  ...platformReasons(app),
  ...middlewareReasons(
    () => build([], (server) => server.useStaticAssets(FILES)),
    () => echo(nest.Body()),
  ),
  "Static files come before the routes": async () => {
    const server = await build([[[nest.Get("WEB-INF/keys.txt")], [], () => "route"]], (one) =>
      one.useStaticAssets(FILES),
    );
    equal(await bodyOf(server, "GET /WEB-INF/keys.txt"), "0123456789\n");
  },
  "OPTIONS gets no built-in answer, and neither does a preflight": async () => {
    equal(await statusOf(await app({ "PUT /a": () => "a" }), "OPTIONS /a"), 404);
  },
  "A promise is awaited within the one dispatch": async () => {
    let passes = 0;
    const count = (_request, _response, next) => next(void passes++);
    const later = () => new Promise((resolve) => setImmediate(resolve, "late"));
    same([await bodyOf(await app({ "GET /a": later }, count), "GET /a"), passes], ["late", 1]);
  },
  "POST is answered with 201": async () => {
    equal(await statusOf(await app({ "POST /a": () => "a" }), "POST /a"), 201);
  },
  "A controller's prefix is joined to its paths without a trailing slash, and is not merged with them": async () => {
    const root = [[nest.Get("/")], [nest.Req()], (request) => request.route.path];
    equal(await bodyOf(await build([root], undefined, "/shop"), "GET /shop/"), "/shop");
    equal(await statusOf(await build([route(() => "a")], undefined, "/shop/:any"), "GET /shop/a"), 404);
  },
  "CORS sets headers by exact origin, and leaves every refusal to the browser": async () => {
    const server = await build([route(() => "ran")], (one) => one.enableCors({ origin: ["https://Shop.example"] }));
    const origin = "https://shop.example";
    const { body, headers } = await ask(server, "GET /a", { origin });
    same([body, headers["access-control-allow-origin"], headers.vary], ["ran", undefined, "Origin"]);
    equal(await statusOf(server, "OPTIONS /a", { origin, "access-control-request-method": "PUT" }), 204);
  },
  "Interceptors end before the response is made: before views, exception filters and the body": async () => {
    const calls = [];
    const answering = filter(() => `${calls}`);
    const server = await build([route(() => fail())], (one) =>
      one.useGlobalInterceptors(watching(calls)).useGlobalFilters(answering),
    );
    equal(await bodyOf(server, "GET /a"), "error,end");
    const late = { intercept: (context, next) => next.handle().pipe(tap(() => responseOf(context).status(202))) };
    equal(await statusOf(await build([route(() => "a", nest.UseInterceptors(late))]), "GET /a"), 202);
    const model = { toString: () => `${calls}` };
    calls.length = 0;
    const view = route(() => ({ title: model }), nest.Render("a"), nest.UseInterceptors(watching(calls)));
    equal(await bodyOf(await build([view]), "GET /a"), "result,end");
  },
  "An argument is whatever was sent, or undefined": async () => {
    same(JSON.parse(await bodyOf(await echo(nest.Query("q")), "GET /a?q=1&q=2")), { value: ["1", "2"] });
    equal(await bodyOf(await echo(nest.Query("q")), "GET /a"), "{}");
  },
  "A query argument does not see the fields of a posted form": async () => {
    const form = { "content-type": "application/x-www-form-urlencoded" };
    equal(await bodyOf(await echo(nest.Query("q")), "POST /a", form, "q=tea"), "{}");
    same(JSON.parse(await bodyOf(await echo(nest.Query("q")), "POST /a?q=jam", form, "q=tea")), { value: "jam" });
  },
  "The parsing pipes take only plain digits, true and false": async () => {
    const integer = await echo(nest.Query("q", new nest.DefaultValuePipe("1"), nest.ParseIntPipe));
    for (const text of ["0x1F", "%207%20", ""]) equal(await statusOf(integer, `GET /a?q=${text}`), 400);
    equal(await statusOf(await echo(nest.Query("q", nest.ParseBoolPipe)), "GET /a?q=TRUE"), 400);
  },
  "A body is parsed as JSON or a form by its type alone, and is otherwise ignored": async () => {
    const sent = async (type) => bodyOf(await echo(nest.Body()), "POST /a", { "content-type": type }, "[1]");
    same(
      [await sent("application/json"), await sent("text/plain"), await sent("application/a+json")],
      ['{"value":[1]}', "{}", "{}"],
    );
  },
  "Whatever a route returns is the body, and there is no default view": async () => {
    same(
      [await bodyOf(await build([route(() => 42)]), "GET /a"), await bodyOf(await build([route(() => {})]), "GET /a")],
      ["42", ""],
    );
  },
  "A declared status is set before the handler runs": async () => {
    const setting = [
      [nest.Get("a"), nest.HttpCode(201)],
      [nest.Res({ passthrough: true })],
      (response) => void response.status(202),
    ];
    equal(await statusOf(await build([setting]), "GET /a"), 202);
  },
  "The last exception filter that matches wins, and it is not told the handler": async () => {
    const last = filter((_error, host) => `last, ${host.getHandler?.() ?? "no handler"}`);
    equal(
      await bodyOf(
        await filtered(
          [route(() => fail())],
          filter(() => "first"),
          last,
        ),
        "GET /a",
      ),
      "last, no handler",
    );
  },
  "An error from rendering, or from a controller's exception filter, goes to the global filters": async () => {
    const view = route(() => ({ broken: true }), nest.Render("a"));
    equal(
      await bodyOf(
        await filtered(
          [view],
          filter(() => "global"),
        ),
        "GET /a",
      ),
      "global",
    );
    const broken = route(() => fail(), nest.UseFilters(filter(() => fail())));
    equal(
      await bodyOf(
        await filtered(
          [broken],
          filter(() => "global"),
        ),
        "GET /a",
      ),
      "global",
    );
  },
  "Two error handlers for the same error may be registered": async () => {
    const filters = ["first", "second"].map((name) => filter(() => name, Error));
    equal(await bodyOf(await filtered([route(() => fail())], ...filters), "GET /a"), "second");
  },
  "A static folder that lacks a file passes the request to the next": async () => {
    const server = await build([], (one) =>
      one.useStaticAssets(__dirname, { prefix: "/WEB-INF" }).useStaticAssets(FILES),
    );
    equal(await statusOf(server, "GET /WEB-INF/keys.txt"), 200);
  },
  "A cookie gets the path / unless it has another, and its value is encoded": async () => {
    const setting = (response) => void new ExpressAdapter().setCookie(response, "theme", "dark blue");
    const server = await build([[[nest.Get("a")], [nest.Res({ passthrough: true })], setting]]);
    same((await ask(server, "GET /a")).headers["set-cookie"], ["theme=dark%20blue; Path=/"]);
  },
  "A StreamableFile is sent whole, as application/octet-stream": async () => {
    const server = await build([route(() => new nest.StreamableFile(createReadStream(`${FILES}/WEB-INF/keys.txt`)))]);
    const { status, headers, body } = await ask(server, "GET /a", { accept: "application/json", range: "bytes=4-" });
    same([status, headers["content-type"], body], [200, "application/octet-stream", "0123456789\n"]);
  },
  "A body stays the object that was sent, with no member added or moved": async () => {
    const json = { "content-type": "application/json" };
    equal(await bodyOf(await echo(nest.Body()), "POST /a", json, '{"item":"tea"}'), '{"value":{"item":"tea"}}');
  },
  "An error's cause is not looked at": async () => {
    const throwing = route(() => fail(new Error("outer", { cause: new nest.NotFoundException() })));
    equal(
      await statusOf(
        await filtered(
          [throwing],
          filter(() => "caught", nest.NotFoundException),
        ),
        "GET /a",
      ),
      500,
    );
  },
};
