import { equal, deepEqual as same, throws } from "node:assert/strict";
import { fastify } from "fastify";
import { jsonReasons, nodeReasons } from "./node-platform";
import * as http from "./support";

const { fail } = http;
const ask = async (server, ...question) => http.ask((await server.ready()).routing, ...question);
const statusOf = async (...question) => (await ask(...question)).status;
const bodyOf = async (...question) => (await ask(...question)).body;
const says = (body) => async () => body;
const noting = (calls, name) => async () => void calls.push(name);
const id = async ({ params }) => `[${params.id}]`;

const JSON_TYPE = { "content-type": "application/json" };

const checked = (part, type, more = {}) =>
  fastify().post(
    "/a",
    { schema: { [part]: { type: "object", required: ["q"], properties: { q: { type, ...more } } } } },
    says("ran"),
  );

function answer(line, headers, body, status = 200) {
  const route = async (request, reply) => {
    for (const [name, value] of headers) reply.header(name, value);
    return reply.code(status).send(body ?? request.query.q);
  };
  return ask(fastify().get("/:any", route), line);
}

export const reasons = {
  ...nodeReasons(answer),
  ...jsonReasons((text) =>
    ask(
      fastify().post("/a", async ({ body }) => ({ value: body })),
      "POST /a",
      JSON_TYPE,
      text,
    ),
  ),
  "A body stays the object that was sent, with no member added or moved": async () => {
    const properties = {
      item: { type: "string" },
      count: { type: "integer" },
      note: { type: "string", nullable: true },
    };
    const server = fastify().post("/a", { schema: { body: { type: "object", properties } } }, async ({ body }) => body);
    for (const sent of ['{"count":2,"item":"tea"}', '{"item":"tea"}'])
      equal(await bodyOf(server, "POST /a", JSON_TYPE, sent), sent);
  },
  "An error from a hook is answered with its status, as one from a route is": async () => {
    const server = fastify().addHook("onRequest", async () =>
      fail(Object.assign(new Error("expired"), { status: 401 })),
    );
    equal(await statusOf(server, "GET /a"), 401);
  },
  "No target is refused for its host, its dots or its folder": async () => {
    const server = fastify().get("/*", says("ran"));
    for (const target of ["http://other.example/a", "/../../etc/passwd", "/WEB-INF/web.xml"])
      equal(await bodyOf(server, `GET ${target}`), "ran");
  },
  "A status without content keeps its Content-Length": async () => {
    for (const status of [205, 304]) equal((await answer("GET /a", [], "tea", status)).headers["content-length"], "3");
  },
  "The lines of a header are joined with a comma and a space": async () => {
    const server = fastify().get("/a", async ({ headers }) => headers.via);
    equal(await bodyOf(server, "GET /a", { via: ["edge", "cache"] }), "edge, cache");
  },
  "A text is read as UTF-8, whatever its type says": async () => {
    const server = fastify().post("/a", async ({ body }) => body);
    for (const charset of ["ISO-8859-1", "klingon"])
      equal(await bodyOf(server, "POST /a", { "content-type": `text/plain;charset=${charset}` }, "café"), "café");
  },
  "onRequest runs before the body is parsed": async () => {
    const server = fastify().addHook("onRequest", async ({ body }, reply) => reply.send(typeof body));
    equal(await bodyOf(server.post("/a", says("a")), "POST /a", { "content-type": "text/plain" }, "tea"), "undefined");
  },
  "A wrong method gets 404, not 405": async () => {
    equal(await statusOf(fastify().put("/a", says("a")), "PATCH /a"), 404);
  },
  "A catch-all does not take its bare prefix": async () => {
    const status = (line) => statusOf(fastify().get("/a/*", says("a")), line);
    same([await status("GET /a"), await status("GET /a/")], [404, 200]);
  },
  "An unmapped request is no error": async () => {
    equal(await statusOf(fastify().setErrorHandler(says("caught")), "GET /a"), 404);
    equal((await bodyOf(fastify().setErrorHandler(says("caught")), "GET /a")).includes("caught"), false);
  },
  "A route for all methods takes only those that Fastify knows, and QUERY only with a body": async () => {
    same(
      [
        await statusOf(fastify().all("/a", says("a")), "PROPFIND /a"),
        await statusOf(fastify().all("/a", says("a")), "QUERY /a"),
      ],
      [404, 400],
    );
  },
  "Two routes of one shape and method are refused, and GET brings a route for HEAD": () => {
    const refused = { code: "FST_ERR_DUPLICATED_ROUTE" };
    throws(() => fastify().get("/:id", says("a")).get("/:other", says("b")), refused);
    throws(() => fastify().get("/a", says("a")).head("/a", says("b")), refused);
    throws(() => fastify().all("/a", says("a")).post("/a", says("b")), refused);
  },
  "OPTIONS gets no built-in answer, and neither does a preflight": async () => {
    equal(await statusOf(fastify().put("/a", says("a")), "OPTIONS /a"), 404);
    equal(await bodyOf(fastify().all("/a", says("ran")), "OPTIONS /a"), "ran");
  },
  "A prefix is joined to its routes, not merged with them, and its root has no trailing slash": async () => {
    const under = (prefix, url) =>
      fastify().register(async (scope) => scope.get(url, async (request) => request.routeOptions.url), { prefix });
    same(
      [await bodyOf(under("/shop", "/"), "GET /shop/"), await statusOf(under("/shop/:any", "/a"), "GET /shop/a")],
      ["/shop", 404],
    );
  },
  "A variable takes any segment: an empty one, or one with a semicolon or an escaped slash": async () => {
    const server = fastify().get("/a/:id", id);
    same([await bodyOf(server, "GET /a/"), await bodyOf(server, "GET /a/x%2Fy;v=2")], ["[]", "[x/y;v=2]"]);
    equal(await statusOf(server, "GET /a;v=2/7"), 404);
  },
  "Routes are compared segment by segment, from the left": async () => {
    equal(
      await bodyOf(fastify().get("/:x/b/c", says("longer")).get("/a/*", says("leftmost")), "GET /a/b/c"),
      "leftmost",
    );
    const probed = fastify()
      .head("/:id", async (_, reply) => reply.code(202).send())
      .get("/a", says("a"));
    equal(await statusOf(probed, "HEAD /a"), 200);
  },
  "Hooks run forwards, and onSend and onResponse run for every response": async () => {
    const calls = [];
    const server = fastify().addHook("preHandler", async (_, reply) => reply.code(401).send());
    for (const hook of ["onSend", "onResponse"])
      for (const turn of [1, 2]) server.addHook(hook, noting(calls, `${hook} ${turn}`));
    await ask(server.get("/a", says("a")), "GET /a");
    same(calls, ["onSend 1", "onSend 2", "onResponse 1", "onResponse 2"]);
  },
  "onResponse is given no error": async () => {
    let given = ["not called"];
    const server = fastify().addHook("onResponse", async (...all) => {
      given = all.filter((one) => one instanceof Error);
    });
    await ask(
      server.get("/a", async () => fail()),
      "GET /a",
    );
    same(given, []);
  },
  "onSend runs before the response is committed": async () => {
    const server = fastify().addHook("onSend", async (_, reply) => void reply.code(202));
    equal(await statusOf(server.get("/a", says("a")), "GET /a"), 202);
  },
  "Input is checked by JSON Schema's rules, before preHandler, and every fault is a 400": async () => {
    equal(await statusOf(checked("querystring", "string"), "POST /a?q=1&q=2"), 400);
    equal(await statusOf(checked("querystring", "boolean"), "POST /a?q=1"), 400);
    equal(await statusOf(checked("querystring", "integer", { default: 1 }), "POST /a?q="), 400);
    equal(
      await statusOf(
        checked("params", "string").addHook("preHandler", async () => fail()),
        "POST /a",
      ),
      400,
    );
  },
  "A body is parsed by its type alone: as JSON or plain text, or else 415": async () => {
    const server = fastify().all("/a", async ({ body }) => typeof body);
    const sent = (method, type) => ask(server, `${method} /a`, { "content-type": type, "content-length": 2 }, "{}");
    equal((await sent("POST", "application/json")).body, "object");
    for (const type of ["application/x-www-form-urlencoded", "application/a+json"])
      equal((await sent("POST", type)).status, 415);
    equal((await sent("DELETE", "text/csv")).status, 415);
  },
  "Whatever a handler returns is the body, and there is no default view": async () => {
    same(
      [await bodyOf(fastify().get("/a", says(42)), "GET /a"), await statusOf(fastify().get("/a", says()), "GET /a")],
      ["42", 200],
    );
  },
  "Accept is not consulted: a text is plain, and an object is JSON": async () => {
    const type = async (body) =>
      (await ask(fastify().get("/a", says(body)), "GET /a", { accept: "text/csv" })).headers["content-type"];
    same([await type("a"), await type({})], ["text/plain; charset=utf-8", "application/json; charset=utf-8"]);
  },
  "No request is conditional": async () => {
    const server = fastify().get("/a", async (_, reply) => reply.header("ETag", '"v2"').send("a"));
    equal(await statusOf(server, "GET /a", { "if-none-match": '"v2"' }), 200);
  },
  "A promise is awaited within the one dispatch": async () => {
    const calls = [];
    const server = fastify().addHook("preHandler", noting(calls, "preHandler"));
    await ask(
      server.get("/a", () => new Promise((resolve) => setImmediate(resolve, "late"))),
      "GET /a",
    );
    same(calls, ["preHandler"]);
  },
  "Error handlers are asked from the inside out, and the throw of one goes to the next": async () => {
    const server = fastify().setErrorHandler(async (error) => error.message);
    server.register(async (scope) =>
      scope.setErrorHandler(async () => fail(new Error("second"))).get("/a", async () => fail()),
    );
    equal(await bodyOf(server, "GET /a"), "second");
  },
  "An error's cause is not looked at": async () => {
    const cause = Object.assign(new Error("inner"), { status: 404 });
    equal(
      await statusOf(
        fastify().get("/a", async () => fail(new Error("outer", { cause }))),
        "GET /a",
      ),
      500,
    );
  },
};
