import assert from "node:assert/strict";
import { test } from "node:test";
import { body, createApplication, entity } from "../../reference-impl";
import { serving } from "../support/serving";

const saying = (text, predicates = {}) => ({ ...predicates, handle: () => body(text) });

test("a predicate of one's own is asked with the others", async () => {
  const when = (request) => request.header("x-beta") === "on";
  const { fetch } = await serving({ functionalRoutes: [saying("beta", { paths: ["/home"], when }), saying("stable")] });
  const headers = { "x-beta": "on" };
  assert.equal(await (await fetch("/home", { headers })).text(), "beta");
  assert.equal(await (await fetch("/home")).text(), "stable");
  assert.equal(await (await fetch("/other", { headers })).text(), "stable");
});

test("a group's prefix takes whole segments, and leaves the rest to its routes", async () => {
  for (const [prefix, own, path, status] of [
    ["/shop", "", "/shop", 200],
    ["/shop", "/", "/shop", 404],
    ["/shop", "/", "/shop/", 200],
    ["/shop/", "/orders", "/shop/orders", 200],
    ["/shop/", "/", "/shop", 404],
    ["/", "/orders", "/orders", 200],
    ["/shop/*", "/orders", "/shop/north/orders", 200],
    ["/shop/**", "/orders", "/shop/orders", 404],
  ]) {
    const { fetch } = await serving({
      functionalRoutes: [{ paths: [prefix], routes: [saying("", { paths: [own] })] }],
    });
    assert.equal((await fetch(path)).status, status, `${own} under ${prefix}, for ${path}`);
  }
});

test("a condition with != also holds where the parameter is missing", async () => {
  const { fetch } = await serving({ functionalRoutes: [saying("live", { params: ["mode!=test"] })] });
  const statuses = await Promise.all(
    ["/", "/?mode=bulk", "/?mode=test"].map(async (path) => (await fetch(path)).status),
  );
  assert.deepEqual(statuses, [200, 200, 404]);
});

test("a filter can hand the function another request", async () => {
  const asPut = (call, next) => next({ ...call, request: call.request.with({ method: "PUT" }) });
  const routes = [{ handle: ({ request }) => body(request.method) }];
  const { fetch } = await serving({ functionalRoutes: [{ filters: [asPut], routes }] });
  assert.equal(await (await fetch("/")).text(), "PUT");
});

test("a malformed media type fails the request, in a predicate and in a read", async () => {
  const { fetch, errors } = await serving({
    functionalRoutes: [
      saying("", { paths: ["/consumes"], consumes: ["text/plain"] }),
      saying("", { paths: ["/accepts"], accepts: ["text/plain"] }),
      { paths: ["/reads"], handle: async ({ read }) => body(await read()) },
    ],
  });
  const init = { method: "POST", body: "tea", headers: { "content-type": "nonsense", accept: "nonsense" } };
  for (const path of ["/consumes", "/accepts", "/reads"]) assert.equal((await fetch(path, init)).status, 500);
  assert.deepEqual(
    errors.map((error) => /request's (\S+) is malformed/.exec(error)?.[1]),
    ["Content-Type", "Accept", "Content-Type"],
  );
});

test("a value that no converter writes in the stated type gives 406", async () => {
  const handle = () => entity({ headers: { "Content-Type": "text/csv" }, content: { id: 7 } });
  const { fetch } = await serving({ jsonConverter: true, functionalRoutes: [{ handle }] });
  assert.equal((await fetch("/")).status, 406);
});

test("a function that returns no result is told what it may return", async () => {
  const { fetch, errors } = await serving({ functionalRoutes: [{ handle: () => "orders" }] });
  assert.equal((await fetch("/")).status, 500);
  assert.match(errors[0], /must return a body, an entity or a ModelAndView/);
});

test("a route that can't work is refused with its place", () => {
  const starting = (route) => () =>
    createApplication({ loadOnStartup: true, functionalRoutes: [{ routes: [saying(""), route] }] });
  const neither = /"functionalRoutes\[0\].routes\[1\]" must have either a function in handle, or routes/;
  assert.throws(starting({ paths: ["/orders"] }), neither);
  assert.throws(starting({ routes: [] }), neither);
  assert.throws(starting(saying("", { filters: [] })), neither);
  assert.throws(starting(saying("", { name: "list", accepts: ["json"] })), /"list" asks for "json", which is not/);
  assert.throws(starting(saying("", { name: "list", paths: ["/{id"] })), /pattern \/\{id of "list" is malformed/);
});
