import assert from "node:assert/strict";
import { Readable } from "node:stream";
import { test } from "node:test";
import { body, createApplication, requestBodyCache, task, withResponseCache } from "../../reference-impl";
import { serving } from "../support/serving";

test("a filter that throws in the async dispatch keeps the result from the error page", async () => {
  const { fetch } = await serving({
    routes: [
      { paths: ["/report"], handle: () => task(() => body("secret")) },
      { paths: ["/failure"], handle: () => body("sorry") },
    ],
    filters: [{ dispatches: ["async"], run: () => Promise.reject(new Error("No user")) }],
    errorPages: [{ path: "/failure" }],
  });
  const response = await fetch("/report");
  assert.deepEqual([response.status, await response.text()], [500, "sorry"]);
});

const caching = (after) => ({
  run: (request, response, next) =>
    withResponseCache(request, async (cache) => {
      await next(request);
      after(cache, response);
    }),
});
const MENU = [
  { paths: ["/menu"], handle: () => body("tea") },
  { paths: ["/old"], handle: () => "forward:/menu" },
];

test("a cached body passes through two caches, also after a forward", async () => {
  const seen = [];
  const logging = caching((cache) => seen.push(String(cache.body)) && cache.passOn());
  const { fetch } = await serving({ routes: MENU, filters: [logging, logging] });
  assert.equal(await (await fetch("/menu")).text(), "tea");
  assert.equal(await (await fetch("/old")).text(), "tea");
  assert.deepEqual(seen, ["tea", "tea", "tea", "tea"]);
});

test("what an outer filter writes in place of a body that was not passed on has its own length", async () => {
  const outer = { run: (request, response, next) => next(request).then(() => response.write("no tea today")) };
  const { fetch } = await serving({ routes: MENU, filters: [outer, caching(() => {})] });
  assert.equal(await (await fetch("/menu")).text(), "no tea today");
});

test("a request's cache has nothing of a body that was read before it", async () => {
  const run = async (request, response) => {
    const early = requestBodyCache(request);
    await request.read();
    response.write(`${await early()},${await requestBodyCache(request)()}`);
  };
  const { fetch } = await serving({ filters: [{ run }] });
  assert.equal(await (await fetch("/", { method: "POST", body: "tea" })).text(), "tea,");
});

test("a filter's order and patterns are checked", () => {
  const start = (fields) => () => createApplication({ filters: [{ run() {}, ...fields }] });
  assert.throws(start({ urlPatterns: ["api/*"] }), /filters\[0\].urlPatterns must be a list of patterns/);
  assert.throws(start({ order: "1" }), /filters\[0\].order must be a number/);
});

test("a request's cache has the start of a body that was read piece by piece", async () => {
  const run = async (request, response) => {
    const cache = requestBodyCache(request, 5);
    await Readable.from(request.exchange.content.chunks()).toArray();
    response.write(await cache());
  };
  const { fetch } = await serving({ filters: [{ run }] });
  assert.equal(await (await fetch("/", { method: "POST", body: "green tea" })).text(), "green");
});
