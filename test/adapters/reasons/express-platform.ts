import { equal, deepEqual as same } from "node:assert/strict";
import { nodeReasons } from "./node-platform";
import { ask, bodyOf, statusOf } from "./support";

const DATE = "Fri, 01 Mar 2024 10:00:00 GMT";

/** Stands in for template files: it renders the model's title. */
export class TitleView {
  path = "found";
  render = (model, done) => (model.broken ? done(new Error("on purpose")) : done(null, `${model.title}`));
}

/**
 * What holds for Express and for Nest on Express alike. `app` builds the framework with these routes and nothing else:
 * each is "METHOD path" and a function of request and response, which returns the body or takes the response.
 */
export const platformReasons = (app) => {
  const tagged = (tag) =>
    app({
      "ALL /a": (_, response) => void response.set({ ETag: tag, "Last-Modified": DATE }).send("body"),
    });
  const answer = async (line, headers, body) => {
    const route = (request, response) => {
      for (const [name, value] of headers) response.set(name, value);
      response.send(body ?? request.query.q);
    };
    return ask(await app({ "GET /:any": route }), line);
  };
  return {
    ...nodeReasons(answer),
    "No target is refused for its host, its dots or its folder": async () => {
      const server = await app({ "GET /*rest": () => "ran" });
      for (const target of ["http://other.example/a", "/../../etc/passwd", "/WEB-INF/web.xml"])
        equal(await bodyOf(server, `GET ${target}`), "ran");
    },
    "A wrong method gets 404, not 405": async () => {
      equal(await statusOf(await app({ "PUT /a": () => "a" }), "PATCH /a"), 404);
    },
    "Of the routes that match, the first to be registered wins": async () => {
      const server = await app({ "GET /:id": () => "first", "GET /new": () => "second", "GET /:same": () => "third" });
      equal(await bodyOf(server, "GET /new"), "first");
    },
    "A handler's own answer to OPTIONS gets no Allow, and one for any method runs for OPTIONS": async () => {
      const { headers, body } = await ask(await app({ "ALL /a": () => "ran" }), "OPTIONS /a");
      same([headers.allow, body], [undefined, "ran"]);
    },
    "Paths match in any letter case, and with or without a trailing slash": async () => {
      equal(await statusOf(await app({ "GET /a": () => "a" }), "GET /A/"), 200);
    },
    "The path is matched as it was sent, with its escapes and semicolons": async () => {
      const server = await app({ "GET /a": () => "a", "GET /b/:id": (request) => request.params.id });
      same([await statusOf(server, "GET /%61"), await statusOf(server, "GET /a;v=2")], [404, 404]);
      equal(await bodyOf(server, "GET /b/x%2Fy;v=2"), "x/y;v=2");
    },
    "A variable is never empty, and the rest of a path is a list": async () => {
      const server = await app({
        "GET /v:n": () => "v",
        "GET /b{/*rest}": ({ params }) => JSON.stringify(params.rest),
      });
      same([await statusOf(server, "GET /v"), await bodyOf(server, "GET /b/x/y")], [404, '["x","y"]']);
    },
    "The language is the header's, as it was sent, and no response states it": async () => {
      const server = await app({
        "GET /a": (request, response) => void response.render("a", { title: request.acceptsLanguages() }),
      });
      const { headers, body } = await ask(server, "GET /a", { "accept-language": "DE-ch" });
      same([headers["content-language"], body], [undefined, "DE-ch"]);
      equal(await bodyOf(server, "GET /a", { "accept-language": "de;q=0.1, fr;q=21" }), "fr,de");
    },
    "Only GET and HEAD are conditional, and only for 304": async () => {
      equal(await statusOf(await tagged('"v2"'), "PUT /a", { "if-none-match": '"v2"' }), 200);
      equal(await statusOf(await tagged('"v2"'), "PUT /a", { "if-match": '"v1"' }), 200);
      const stale = { "if-unmodified-since": "Thu, 01 Feb 2024 10:00:00 GMT" };
      equal(await statusOf(await tagged('"v2"'), "GET /a", stale), 200);
    },
    "Freshness has rules of its own: for dates, commas, the star, and any 2xx": async () => {
      const status = async (tag, headers) => statusOf(await tagged(tag), "GET /a", headers);
      equal(await status('"v2"', { "if-modified-since": "2025-01-01T00:00:00Z" }), 304);
      equal(await status('"v2"', { "if-modified-since": `${DATE}; length=4` }), 200);
      equal(await status('"a,b"', { "if-none-match": '"a,b"' }), 200);
      equal(await status('"v2"', { "if-none-match": "*" }), 304);
      const other = await app({ "GET /a": (_, response) => void response.status(203).set("ETag", '"v2"').send("a") });
      equal(await statusOf(other, "GET /a", { "if-none-match": '"v2"' }), 304);
    },
    "Accept is not consulted: a text is HTML, and an object is JSON": async () => {
      const server = await app({ "GET /text": () => "a", "GET /object": () => ({}) });
      const type = async (line) => (await ask(server, line, { accept: "text/csv" })).headers["content-type"];
      same(
        [await type("GET /text"), await type("GET /object")],
        ["text/html; charset=utf-8", "application/json; charset=utf-8"],
      );
    },
    "A write commits the response": async () => {
      const partial = (_, response) => {
        response.write("half ");
        response.status(503).end(`${response.headersSent}`);
      };
      const { status, body } = await ask(await app({ "GET /a": partial }), "GET /a");
      same([status, body], [200, "half true"]);
    },
    "The response's locals reach every view that it renders": async () => {
      const render = (_, response) => {
        response.locals.title = "earlier";
        response.render("a", {});
      };
      equal(await bodyOf(await app({ "GET /a": render }), "GET /a"), "earlier");
    },
  };
};
