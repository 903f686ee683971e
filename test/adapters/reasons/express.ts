import { equal, deepEqual as same } from "node:assert/strict";
import express from "express";
import { FILES, middlewareReasons } from "./express-middleware";
import { platformReasons, TitleView } from "./express-platform";
import { ask, bodyOf, fail, statusOf } from "./support";

function app(routes, ...middleware) {
  const server = express().set("env", "test").set("view", TitleView);
  for (const one of middleware) server.use(one);
  for (const [route, handler] of Object.entries(routes)) {
    const [method, path] = route.split(" ");
    server[method.toLowerCase()](path, async (request, response) => {
      const body = await handler(request, response);
      if (body !== undefined) response.send(body);
    });
  }
  return server;
}

const answering = (body) => (_error, _request, response, _next) => response.send(body);

export const reasons = {
  ...platformReasons(app),
  ...middlewareReasons(
    () => app({}, express.static(FILES)),
    () => app({ "POST /a": ({ body }) => ({ value: body }) }, express.json()),
  ),
  "The built-in answer to OPTIONS leaves OPTIONS out of Allow, and is what a preflight gets": async () => {
    const preflight = { origin: "https://shop.example", "access-control-request-method": "PUT" };
    const { status, headers } = await ask(app({ "PUT /a": () => "a" }), "OPTIONS /a", preflight);
    same([status, headers.allow], [200, "PUT"]);
  },
  "An unmapped request passes the middleware, and is no error": async () => {
    const marking = (_request, response, next) => next(void response.set("X-Passed", "yes"));
    const { status, headers } = await ask(app({}, marking).use(answering("caught")), "GET /a");
    same([status, headers["x-passed"]], [404, "yes"]);
  },
  "A router's prefix is matched as it stands, not merged with its routes": async () => {
    const router = express.Router().get("/a", (_request, response) => response.end());
    equal(await statusOf(express().use("shop", router).use("/shop/:any", router), "GET /shop/a"), 404);
  },
  "Error middleware is asked in order, and its own throw goes to the next": async () => {
    const rethrowing = (_error, _request, _response, _next) => fail(new Error("second"));
    const telling = (error, _request, response, _next) => response.send(error.message);
    equal(
      await bodyOf(app({ "GET /a": () => fail() }).use(rethrowing, telling, answering("last")), "GET /a"),
      "second",
    );
  },
  "Two error handlers for the same error may be registered": async () => {
    equal(
      await bodyOf(app({ "GET /a": () => fail() }).use(answering("first"), answering("second")), "GET /a"),
      "first",
    );
  },
  "No form is parsed unless middleware is added": async () => {
    const telling = app({ "POST /a": (request) => `${request.body}` });
    equal(
      await bodyOf(telling, "POST /a", { "content-type": "application/x-www-form-urlencoded" }, "q=tea"),
      "undefined",
    );
  },
  "A static folder that lacks a file passes the request to the next": async () => {
    const nested = express().use("/WEB-INF", express.static(__dirname)).use(express.static(FILES));
    equal(await statusOf(nested, "GET /WEB-INF/keys.txt"), 200);
  },
  "A cookie gets the path / unless it has another, and its value is encoded": async () => {
    const server = app({ "GET /a": (_, response) => void response.cookie("theme", "dark blue").end() });
    same((await ask(server, "GET /a")).headers["set-cookie"], ["theme=dark%20blue; Path=/"]);
  },
  "sendFile takes the type from the file's name alone, serves a range at any status, and honours If-Range":
    async () => {
      const server = app({
        "GET /a": (_, response) =>
          void response.status(202).set("ETag", '"v2"').sendFile("WEB-INF/keys.txt", { root: FILES }),
      });
      const { status, headers } = await ask(server, "GET /a", { accept: "application/json", range: "bytes=4-" });
      same([status, headers["content-type"]], [206, "text/plain; charset=utf-8"]);
      equal(await bodyOf(server, "GET /a", { range: "bytes=4-", "if-range": '"v1"' }), "0123456789\n");
    },
  "A route for GET takes HEAD too": async () => {
    equal(await statusOf(app({ "GET /a": () => "a" }), "HEAD /a"), 200);
  },
  "Middleware runs before a route is chosen, and a body that it can't read never reaches one": async () => {
    const seen = [];
    const noting = (request, _response, next) => next(void seen.push(request.route));
    const server = app({ "POST /a": () => `${seen.push("route")}` }, noting, express.json());
    same([await statusOf(server, "POST /a", { "content-type": "application/json" }, "{"), seen], [400, [undefined]]);
  },
  "An error's cause is not looked at": async () => {
    const cause = Object.assign(new Error("inner"), { status: 404 });
    equal(await statusOf(app({ "GET /a": () => fail(new Error("outer", { cause })) }), "GET /a"), 500);
  },
};
