import assert from "node:assert/strict";
import { validateHeaderValue } from "node:http";
import { test } from "node:test";
import { planFor } from "../../runner/compare/plan";
import { PROBE_KINDS } from "../../runner/compare/probes";
import { KINDS_OF_DISPATCH } from "../../runner/compare/probes/dispatch";
import { routesAt } from "../../runner/compare/probes/dispatch/route-tree";
import { PLAIN } from "../../runner/compare/probes/probe";
import { answer } from "../support/sightings";

/** A variable called `rest` is a catch-all. */
function route(label) {
  const [method, path] = label.split(" ");
  const parameters = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
    name,
    in: "path" as const,
    required: true,
    values: ["7"],
    guessed: false,
    isCatchAll: name === "rest",
  }));
  const takesAnyMethod = method === "ANY";
  return {
    label,
    method: takesAnyMethod ? "GET" : method,
    takesAnyMethod,
    path,
    parameters,
    produces: ["text/csv"],
    consumes: [],
    described: false,
  };
}

const planOf = (...labels) => planFor(labels.map(route), ["https://shop.example"]);
const sent = ({ probes }, kind) =>
  probes.filter((probe) => probe.kind === kind).map(({ request }) => `${request.method} ${request.target}`);
const FILE = answer(200, "tea", {
  etag: '"v2"',
  "last-modified": "Fri, 01 Mar 2024 10:00:00 GMT",
  "accept-ranges": "bytes",
});

test("the plain request is the first kind, and no two kinds share a name", () => {
  assert.equal(PROBE_KINDS[0].name, PLAIN);
  assert.equal(new Set(PROBE_KINDS.map(({ name }) => name)).size, PROBE_KINDS.length);
});

test("every kind makes a request that can be sent, and that can't climb or change its method", () => {
  const plan = planOf("GET /orders/{id}", "PUT /orders/{id}", "POST /café", "GET /");
  const probes = [...plan.probes, ...plan.followUps(plan.probes[0], FILE)];
  const made = new Set(probes.map(({ kind }) => kind));
  assert.deepEqual(
    KINDS_OF_DISPATCH.map(({ name }) => name).filter((name) => !made.has(name)),
    [],
  );
  for (const { request } of probes) {
    assert.match(request.target, /^\/[!-~]*$/);
    assert.doesNotMatch(JSON.stringify(request), /\.\.|%2e|_method|override/i);
    for (const [name, value] of Object.entries(request.headers)) validateHeaderValue(name, value);
  }
});

test("each path gets one OPTIONS, also if its routes only write", () => {
  const plan = planOf("DELETE /orders", "GET /orders", "POST /carts", "PUT /carts");
  assert.deepEqual(sent(plan, "options"), ["OPTIONS /orders", "OPTIONS /carts"]);
  assert.deepEqual(sent(plan, "trailing-slash"), [
    "DELETE /orders/",
    "GET /orders/",
    "POST /carts/",
    "OPTIONS /carts/",
    "PUT /carts/",
  ]);
});

test("another method is one that no matching route takes", () => {
  const ofFirst = (...labels) => {
    const { probes } = planOf(...labels);
    return sent({ probes: probes.filter((probe) => probe.route === labels[0]) }, "other-method");
  };
  assert.deepEqual(ofFirst("POST /carts"), ["GET /carts", "PUT /carts", "PATCH /carts"]);
  assert.deepEqual(ofFirst("GET /orders/new", "POST /orders/{id}", "PUT /{rest}", "PATCH /{a}/new"), [
    "DELETE /orders/new",
  ]);
  assert.deepEqual(ofFirst("GET /orders/new", "ANY /orders/{id}"), []);
});

test("another spelling is left out where it is another route's path", () => {
  assert.deepEqual(sent(planOf("GET /orders", "GET /orders/"), "trailing-slash"), []);
  assert.deepEqual(sent(planOf("GET /orders", "GET /Orders"), "capital-letter"), []);
  assert.deepEqual(sent(planOf("GET /{shop}/orders"), "capital-letter"), []);
  assert.deepEqual(sent(planOf("GET /shop/orders"), "doubled-slash"), ["GET /shop//orders"]);
});

test("an unmapped path is one that no route matches", () => {
  assert.deepEqual(sent(planOf("GET /api/orders"), "unmapped-neighbour"), ["GET /api/orders/no-such-path"]);
  assert.deepEqual(sent(planOf("GET /api/files/{rest}"), "unmapped-neighbour"), ["GET /api/no-such-path"]);
  assert.deepEqual(sent(planOf("GET /{slug}"), "unmapped"), ["GET /no-such-path/no-such-path"]);
  assert.deepEqual(sent(planOf("GET /{name}.png"), "missing-file"), ["GET /no-such-path/no-such-path.png"]);
  assert.deepEqual(sent(planOf("GET /{rest}"), "unmapped"), []);
});

test("a catch-all matches any number of segments, wherever it stands", () => {
  const routes = ["GET /docs/{rest}", "GET /{rest}/health", "GET /café"].map(route);
  const at = (path) =>
    routesAt(routes, path)
      .map(({ label }) => label)
      .sort();
  assert.deepEqual(at("/docs"), ["GET /docs/{rest}"]);
  assert.deepEqual(at("/docs/a/health"), ["GET /docs/{rest}", "GET /{rest}/health"]);
  assert.deepEqual(at("/health"), ["GET /{rest}/health"]);
  assert.deepEqual(at("/health/a"), []);
  assert.deepEqual(at("/caf%C3%A9"), ["GET /café"]);
});

test("a follow-up needs what it is about, and names the validator that it carries", () => {
  const after = (given) => {
    const plan = planOf("GET /menu");
    return plan.followUps(plan.probes[0], given);
  };
  assert.deepEqual(after(answer(200)), []);
  assert.deepEqual(after({ ...FILE, status: 404 }), []);
  for (const { request, facts } of after(FILE)) {
    const carried = ["etag", "last-modified"].find((name) =>
      Object.values(request.headers).includes(FILE.headers[name]),
    );
    assert.equal(facts?.validator, carried);
  }
});

test("a route is looked at as often among 1,000 as among 10", () => {
  const looksPerRoute = (count) => {
    let looks = 0;
    const counting = {
      get(target, name) {
        looks++;
        return target[name];
      },
    };
    planFor(
      Array.from({ length: count }, (_, index) => new Proxy(route(`GET /shop${index}/{id}`), counting)),
      [],
    );
    return looks / count;
  };
  assert.ok(looksPerRoute(1000) <= looksPerRoute(10));
});
