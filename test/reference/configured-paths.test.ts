import assert from "node:assert/strict";
import { test } from "node:test";
import {
  body,
  buildUrl,
  cookieLocaleResolver,
  createApplication,
  currentLocale,
  localeChangeInterceptor,
  STRATEGIES,
  viewControllerMapping,
} from "../../reference-impl";
import { serving } from "../support/serving";

const route = (path, answer) => ({ paths: [path], handle: (call) => body(answer(call)) });
const localeResolvers = [{ name: "localeResolver", create: () => cookieLocaleResolver() }];

test("a view controller's redirect has the path's variables, and leaves braces in the kept query alone", async () => {
  const moved = { path: "/items/{id}", redirect: "/products/{id}?from=items#top", keepsQuery: true };
  const { raw } = await serving({ contextPath: "/shop", mappings: [{ create: viewControllerMapping([moved]) }] });
  const { head } = await raw("GET /shop/items/7?q=%7Bid%7D");
  assert.match(head, /location: \/shop\/products\/7\?from=items&q=%7Bid%7D#top/i);
});

test("a prefix can pick the routes that have no controller", async () => {
  const pathPrefixes = [{ path: "/api", picks: ({ name }) => name === undefined }];
  const { fetch } = await serving({ pathPrefixes, routes: [route("/orders", () => "orders")] });
  assert.equal(await (await fetch("/api/orders")).text(), "orders");
  assert.equal((await fetch("/orders")).status, 404);
});

test("a built URL has one slash between its parts, and an include does not show in it", async () => {
  const routes = [
    route("/links", ({ request }) => ["a", "//b", undefined].map((path) => buildUrl(request, path)).join(" ")),
    { paths: ["/page/"], handle: ({ request, response }) => request.include("/part?x=1").then(() => response) },
    route("/part", ({ request }) => buildUrl(request, "/7", "request")),
  ];
  const { fetch } = await serving({ routes });
  const links = await fetch("/links");
  const { origin } = new URL(links.url);
  assert.equal(await links.text(), `${origin}/a ${origin}/b ${origin}`);
  assert.equal(await (await fetch("/page/?n=2")).text(), `${origin}/page/7?n=2`);
});

test("by default the locale's parameter and cookie are `locale`, and Accept-Language stands in for them", async () => {
  const interceptors = [localeChangeInterceptor()];
  const { fetch } = await serving({ localeResolvers, interceptors, routes: [route("/", currentLocale)] });
  const localeOf = async (path, headers) => (await fetch(path, { headers })).text();
  assert.equal(await localeOf("/", { "Accept-Language": "de" }), "de");
  assert.equal(await localeOf("/", { Cookie: "locale=fr-CH/Europe/Zurich" }), "fr-CH");
  assert.equal(await localeOf("/?locale=it", { Cookie: "locale=fr" }), "it");
});

test("the locale's cookie can't be changed without the response", async () => {
  const errors = [];
  const routes = [route("/", ({ request }) => STRATEGIES.get(request).localeResolver.change(request, "it"))];
  const { fetch } = await serving({ localeResolvers, routes, onError: (error) => errors.push(error.cause ?? error) });
  assert.equal((await fetch("/")).status, 500);
  assert.match(errors[0].message, /pass the response/);
});

for (const [options, message] of [
  [{ setup: "boot", viewControllers: [{ path: "/old", redirect: "/new", status: 200 }] }, /Give it a 3xx/],
  [{ setup: "boot", viewControllers: [{ view: "home" }] }, /viewControllers\[0\]\.path must be a text/],
  [{ pathPrefixes: [{ path: "/api" }] }, /pathPrefixes\[0\]\.picks must be a function/],
  [{ deprecations: [{ version: "old" }] }, /Write it as in 1\.2/],
  [{ deprecations: [{ version: "1", sunset: "2030-01-01" }] }, /version 1 needs a valid Date/],
  [{ deprecations: [{ version: "1", date: new Date("soon") }] }, /version 1 needs a valid Date/],
  [{ profile: "spring-7.0", apiVersionMediaType: "json" }, /apiVersionMediaType must be like application\/json/],
]) {
  test(`${JSON.stringify(options)} is refused at start-up`, () => {
    assert.throws(() => createApplication(options), message);
  });
}
