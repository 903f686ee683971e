import assert from "node:assert/strict";
import { validateHeaderName, validateHeaderValue } from "node:http";
import { test } from "node:test";
import fc from "fast-check";
import { requestFor } from "../../runner/compare/probes/plain";
import { bodyOf, FORM_TYPE, field, parameter, route } from "./input-routes";

const given = (name, place, ...values) => parameter(name, { in: place, values, guessed: false });
const targetFor = (value, fields = {}) =>
  requestFor(route("GET /files/{name}", [{ ...given("name", "path", value), ...fields }])).target;

test("the plain request has the parameters that are required or were given, each in its place", () => {
  const parameters = [
    given("id", "path", "7"),
    given("tag", "query", "a b", "c&d"),
    parameter("page", { required: true }),
    parameter("guessed"),
    given("X-Till", "header", "3"),
    given("theme", "cookie", "dark"),
    given("size", "cookie", "a; b"),
  ];
  assert.deepEqual(requestFor(route("GET /café/{id}", parameters)), {
    method: "GET",
    target: "/caf%C3%A9/7?tag=a%20b&tag=c%26d&page=1",
    headers: { "x-till": "3", cookie: "theme=dark; size=a%3B%20b" },
  });
});

test("a value stays in its own segment, unless its variable is a catch-all", () => {
  assert.deepEqual(
    ["a/b", "..", ".", "", "a;b?c#d", "...", "a\\b"].map((value) => targetFor(value).slice("/files/".length)),
    ["a%2Fb", "%252E%252E", "%252E", "%20", "a%3Bb%3Fc%23d", "...", "a%5Cb"],
  );
  assert.deepEqual(
    ["a/b c", "", "../admin"].map((value) => targetFor(value, { isCatchAll: true })),
    ["/files/a/b%20c", "/files/", "/files/%252E%252E/admin"],
  );
});

test("a body is written as its type says", () => {
  const sent = (...body) => requestFor(route("POST /orders", [], { body: bodyOf(body[0], body[1]) }));
  assert.equal(sent("application/order+json", { item: "tea" }).body, '{"item":"tea"}');
  assert.equal(sent("application/json", "tea").body, '"tea"');
  assert.equal(sent("text/plain", "tea").body, "tea");
  assert.equal(sent(FORM_TYPE, { item: ["green tea", "rice"], count: 2 }).body, "item=green%20tea&item=rice&count=2");
  assert.deepEqual(sent("text/csv", "1;2").headers, { "content-type": "text/csv" });
});

test("an upload has files, fields and JSON parts, and no name breaks out of its quotes", async () => {
  const odd = 'a"; filename="b\r\nX-Forged: 1';
  const sample = { photo: "smile", tag: ["new", 2], order: { count: 2 }, [odd]: "odd" };
  const upload = bodyOf("multipart/form-data", sample, [field("photo", "file")]);
  const { headers, body } = requestFor(route("POST /photos", [], { body: upload }));
  const form = await new Response(body, { headers }).formData();
  assert.equal(await (form.get("photo") as File).text(), "smile");
  assert.deepEqual([form.getAll("tag"), form.get("order")], [["new", "2"], '{"count":2}']);
  assert.match(body, /name="a%22; filename=%22b%0D%0AX-Forged: 1"\r\n\r\nodd/);
});

test("nothing that names another method, or that frames a request, is taken from a document or a sample", () => {
  const parameters = [
    given("_method", "query", "DELETE"),
    ...["X-HTTP-Method-Override", "X-HTTP-Method", "Host", "Content-Length", "Transfer-Encoding"].map((name) =>
      given(name, "header", "DELETE"),
    ),
  ];
  const bodies = [
    bodyOf(FORM_TYPE, { _method: "DELETE", a: 1 }),
    bodyOf(FORM_TYPE, "%5Fmethod=DELETE&a=1"),
    bodyOf("multipart/form-data", { _method: "DELETE", a: 1 }),
  ];
  for (const body of bodies)
    assert.doesNotMatch(JSON.stringify(requestFor(route("POST /a", parameters, { body }))), /DELETE/);
});

test("whatever the names and values, node:http can send the request", () => {
  const text = fc.oneof(fc.string({ unit: "binary" }), fc.string(), fc.constantFrom("\ud800", "\r\n", "%", '"'));
  fc.assert(
    fc.property(text, text, text, (name, value, literal) => {
      const parameters = [
        given("id", "path", value),
        ...["query", "header", "cookie"].map((place) => given(name, place, value)),
      ];
      const path = `/${literal.replace(/[{}]/g, "")}/{id}`;
      const { target, headers } = requestFor({ ...route("POST /", parameters, { body: bodyOf(value, "") }), path });
      assert.match(target, /^\/[!"$-~]*$/);
      for (const [header, line] of Object.entries(headers)) {
        validateHeaderName(header);
        validateHeaderValue(header, line);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});
