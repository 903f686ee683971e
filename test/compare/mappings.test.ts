import assert from "node:assert/strict";
import { test } from "node:test";
import { planFor } from "../../runner/compare/plan";
import { offLimits } from "../../runner/compare/routes/off-limits";
import { endpoint, found, mapped, mappingsOf, ORIGIN, openApiOf, refusal } from "../support/routes";

const type = (mediaType, negated = false) => ({ mediaType, negated });
const functional = (predicate) => ({ predicate, handler: "shop.Routes$$Lambda/0x01@2a", details: {} });
const targetsOf = ({ plain }) => Object.values(plain).map(({ method, target }) => `${method} ${target}`);

test("each pattern and method of a mapping is a route, in one order whatever the document's", async () => {
  const entries = [mapped(["PUT", "GET"], ["/b", "/a"]), mapped([], "/any"), mapped("GET", ["", "/"])];
  const { routes, labels, route } = await found([mappingsOf(entries)]);
  assert.deepEqual(labels, ["GET /", "GET /a", "PUT /a", "GET /any", "GET /b", "PUT /b"]);
  assert.equal(route("GET /any").takesAnyMethod, true);
  assert.deepEqual((await found([mappingsOf(entries.toReversed()), mappingsOf(entries)])).routes, routes);
});

test("WebFlux's handlers and those of a parent context are read", async () => {
  const { application } = mappingsOf([mapped("GET", "/parent")]).contexts;
  const child = {
    parentId: "application",
    mappings: { dispatcherHandlers: { webHandler: [mapped("GET", "/child")] } },
  };
  assert.deepEqual((await found([{ contexts: { application, child } }])).labels, ["GET /child", "GET /parent"]);
});

test("the plain request meets a mapping's conditions, and labels tell namesakes apart", async () => {
  const params = [
    { name: "type", value: "book", negated: false },
    { name: "draft", value: null, negated: true },
    { name: "page", value: null, negated: false },
    { name: "sort", value: "up", negated: true },
  ];
  const { plain, route } = await found([
    mappingsOf([
      mapped("GET", "/a", { params }),
      mapped("GET", "/a", { headers: [{ name: "X-Mode", value: "fast" }], produces: [type("text/csv")] }),
      mapped("GET", "/a", {
        headers: [{ name: "X-Mode", value: "fast" }],
        produces: [type("text/html", true), type("text/xml")],
      }),
      mapped("POST", "/a", { consumes: [type("text/plain", true), type("application/*+json")] }),
      mapped("POST", "/a", { consumes: [type("text/*")] }),
    ]),
  ]);
  assert.deepEqual(plain, {
    "GET /a (!draft, page, sort!=up, type=book)": { method: "GET", target: "/a?type=book&page=1", headers: {} },
    "GET /a (X-Mode=fast)": { method: "GET", target: "/a", headers: { "x-mode": "fast" } },
    "POST /a (application/json)": {
      method: "POST",
      target: "/a",
      headers: { "content-type": "application/json" },
      body: "{}",
    },
    "POST /a (text/plain)": { method: "POST", target: "/a", headers: { "content-type": "text/plain" }, body: "sample" },
  });
  assert.deepEqual(route("GET /a (X-Mode=fast)").produces, ["text/csv", "text/xml"]);
});

test("each handler of a path that has one for each type is asked, unless it streams or writes", async () => {
  const entries = ["application/json", "text/csv", "text/event-stream", "image/*"].map((produced) =>
    mapped(["GET", "POST"], "/a", { produces: [type(produced)] }),
  );
  const { probes } = planFor((await found([mappingsOf(entries)])).routes, []);
  assert.deepEqual(
    probes
      .filter(({ kind }) => kind === "produced-accept")
      .map(({ request }) => [request.method, request.headers.accept]),
    [
      ["GET", "application/json"],
      ["GET", "text/csv"],
    ],
  );
});

test("a guessed value matches its variable's regex", async () => {
  const regexes = ["\\d+", "[a-z]+", "\\d{4}-\\d{2}", "(?:red|blue)", "[A-Z]{3}_[0-9a-f]{8}", ".*[^-].*", "\\p{Lu}{4}"];
  const { routes } = await found([mappingsOf(regexes.map((regex, index) => mapped("GET", `/${index}/{id:${regex}}`)))]);
  for (const [index, regex] of regexes.entries()) {
    assert.equal(routes[index].label, `GET /${index}/{id}`);
    assert.match(routes[index].parameters[0].values[0], new RegExp(`^(?:${regex})$`, "u"));
  }
});

test("a regex that only Java can read costs no route", async () => {
  assert.deepEqual(targetsOf(await found([mappingsOf([mapped("GET", "/a/{id:\\d++}")])])), ["GET /a/1"]);
});

test("wildcards get names and values, and a catch-all keeps the slashes of its value", async () => {
  const document = mappingsOf([mapped("GET", ["/files/{*path}", "/w/*/x?/**", "/{app}-{profile}.yml"])]);
  const result = await found([document], { samples: "values: { path: /a/b.txt, app: a/b }" });
  assert.deepEqual(targetsOf(result), ["GET /files/a/b.txt", "GET /w/1/x1/1", "GET /a%2Fb-1.yml"]);
  assert.equal(result.route("GET /w/*/x?/**").path, "/w/{wildcard}/x{wildcard2}/{rest}");
});

test("functional routes are read from their predicates", async () => {
  const result = await found([
    mappingsOf(
      [
        "((GET && /a/{id}) && Accept: [application/json, text/plain])",
        "((POST && /a) && Content-Type: application/json)",
        "(/b && (GET && /in/{x:(a|b)}))",
        "(/b/ && ([PUT, DELETE] && /deep))",
        "((GET && /c) || (GET && /d))",
        "(/e && !(GET || POST))",
        "((GET && /f) && ?kind new)",
        "((GET && /g) && shop.Routes$$Lambda/0x02@3b)",
        "shop.Routes$$Lambda/0x03@4c",
      ].map(functional),
    ),
  ]);
  assert.deepEqual(targetsOf(result), [
    ...["POST /a", "GET /a/1", "DELETE /b/deep", "PUT /b/deep", "GET /b/in/a"],
    ...["GET /c", "GET /d", "GET /e", "GET /f?kind=new", "GET /g"],
  ]);
  assert.deepEqual(result.route("GET /a/{id}").produces, ["application/json", "text/plain"]);
  assert.equal(result.plain["POST /a"].body, "{}");
  assert.deepEqual(result.gap(/show no path/).subjects, ["shop.Routes$$Lambda/0x03@4c"]);
});

test("an API version goes into the parameter that OpenAPI has for it, and is a gap without one", async () => {
  const mappings = mappingsOf([mapped("GET", "/v", { version: "1.1" }), functional("((GET && /v) && 2+)")]);
  const parameters = [{ name: "X-Api", in: "header", schema: { enum: ["2", "1.1"] } }];
  const { plain } = await found([mappings, openApiOf({ "/v": { get: { parameters } } })]);
  assert.deepEqual(plain["GET /v (version 1.1)"].headers, { "x-api": "1.1" });
  assert.deepEqual(plain["GET /v (version 2+)"].headers, { "x-api": "2" });
  const alone = await found([mappings]);
  assert.deepEqual(alone.labels, ["GET /v"]);
  assert.deepEqual(alone.gap(/API version/).subjects, ["GET /v (version 1.1)", "GET /v (version 2+)"]);
});

test("a servlet path is put in front, unless the service's URL ends in it", async () => {
  const documents = [
    mappingsOf([mapped("GET", "/a"), endpoint("mappings", "/actuator/mappings")], "/api/*"),
    openApiOf({ "/a": { get: {} } }, {}, { servers: [{ url: `${ORIGIN}/shop/api` }] }),
  ];
  const outside = await found(documents, { origin: `${ORIGIN}/shop` });
  assert.deepEqual([outside.labels, outside.routes[0].described, outside.gaps], [["GET /api/a"], true, []]);
  assert.ok(offLimits(outside.actuator)("/api/actuator/env"));
  assert.deepEqual((await found(documents, { origin: `${ORIGIN}/shop/api` })).labels, ["GET /a"]);
});

test("Actuator's paths are off limits wherever its base path is", async () => {
  const paths = ["/actuator/env", "/manage", "/manage/other", "/health/db", "/env/x", "/livez", "/orders", "/"];
  const offWith = async (entries) => {
    const { actuator, labels } = await found([mappingsOf([mapped("GET", "/orders"), ...entries])]);
    assert.deepEqual(labels, ["GET /orders"]);
    return paths.filter(offLimits(actuator));
  };
  assert.deepEqual(await offWith([endpoint("mappings", "/manage/mappings"), endpoint("health", "/livez")]), [
    ...["/actuator/env", "/manage", "/manage/other", "/livez"],
  ]);
  assert.deepEqual(
    await offWith([
      endpoint("mappings", "/mappings"),
      endpoint("health-path", "/health/**"),
      endpoint("env-toMatch", "/env/{toMatch}"),
    ]),
    ["/actuator/env", "/health/db", "/env/x"],
  );
});

test("Boot's and springdoc's own handlers are no routes, and resources are a gap until a path is listed", async () => {
  const boots = [
    mapped([], "/error", {}, "org.springframework.boot.autoconfigure.web.servlet.error.BasicErrorController#error()"),
    mapped([], "/oops", {}, "org.springframework.boot.webmvc.autoconfigure.error.BasicErrorController#error()"),
    mapped("GET", "/v3/api-docs", {}, "org.springdoc.webmvc.api.OpenApiWebMvcResource#openapiJson()"),
    { predicate: "/**", handler: "ResourceHttpRequestHandler [classpath [static/]]", details: null },
  ];
  const document = mappingsOf([
    ...boots,
    { predicate: "/home", handler: 'ParameterizableViewController [view="home"]' },
  ]);
  const { labels, gap } = await found([document]);
  assert.deepEqual([labels, gap(/Static resources/).subjects], [["GET /home"], ["/**"]]);
  assert.deepEqual((await found([document], { samples: "paths: [/a.css]" })).gaps, []);
  await assert.rejects(found([mappingsOf(boots)]), refusal(/no route of the service's own in .*\n.*"paths"/));
});

test("a route in both documents is one, and takes a value by either name of its variable", async () => {
  const id = { name: "orderId", in: "path", schema: { type: "integer" } };
  const body = { content: { "application/json": { example: { a: 1 } } } };
  const { labels, route, plain } = await found(
    [
      mappingsOf([mapped("GET", "/orders/{id:\\d+}"), mapped([], "/any")]),
      openApiOf({
        "/orders/{orderId}": { get: { parameters: [id] } },
        "/any": { get: {}, put: {}, post: { requestBody: body }, delete: {}, head: {} },
        "/only": { get: {} },
      }),
    ],
    { samples: "values: { orderId: 42 }" },
  );
  assert.deepEqual(labels, ["GET /any", "POST /any", "GET /only", "GET /orders/{id}"]);
  assert.equal(route("GET /orders/{id}").parameters[0].type, "integer");
  assert.equal(plain["GET /orders/{id}"].target, "/orders/42");
});

test("a route does not carry the condition of its rival, which springdoc lists for both", async () => {
  const parameters = [
    { name: "X-A", in: "header", schema: { enum: ["1"] } },
    { name: "!X-B", in: "header", example: 1 },
  ];
  const { plain } = await found([
    mappingsOf([mapped("GET", "/a", { headers: [{ name: "X-A", value: "1" }] }), mapped("GET", "/a")]),
    openApiOf({ "/a": { get: { parameters } } }),
  ]);
  assert.deepEqual([plain["GET /a"].headers, plain["GET /a (X-A=1)"].headers], [{}, { "x-a": "1" }]);
});
