import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { stringify } from "yaml";
import { NoVerdictError } from "../../runner/ending/exit";
import { LIMITS } from "../../runner/files/limits";
import { found, mapped, mappingsOf, ORIGIN, openApiOf } from "../support/routes";

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const query = (name, schema, rest = {}) => ({ name, in: "query", required: true, schema, ...rest });
const takes = (schema, type = "application/json") => ({ post: { requestBody: { content: { [type]: { schema } } } } });
const [TEXT, COUNT] = [{ type: "string" }, { type: "integer" }];

const bodyFor = async (schema, schemas, type) =>
  (await found([openApiOf({ "/a": takes(schema, type) }, schemas)])).routes[0].body;
const parametersFor = async (parameters, schemas) =>
  (await found([openApiOf({ "/a": { get: { parameters } } }, schemas)])).routes[0].parameters;

const ORDERS = openApiOf(
  {
    "/orders/{id}": {
      parameters: [{ name: "id", in: "path", schema: COUNT }, query("size", COUNT, { example: 1 })],
      get: {
        parameters: [{ $ref: "#/components/parameters/a~1size" }],
        responses: { 200: { content: { "text/csv": {}, "*/*": {} } }, 404: { content: { "text/html": {} } } },
      },
    },
  },
  {},
  { components: { parameters: { "a/size": query("size", COUNT, { examples: { few: { value: 3 } } }) } } },
);

test("an operation has its path's parameters unless it replaces them, and produces what its successes do", async () => {
  const { plain, routes } = await found([ORDERS]);
  assert.equal(plain["GET /orders/{id}"].target, "/orders/1?size=3");
  assert.deepEqual(routes[0].produces, ["text/csv"]);
});

test("a document reads alike as JSON and YAML, however Windows saved it", async () => {
  const { routes } = await found([ORDERS]);
  for (const text of [JSON.stringify(ORDERS, null, 2), stringify(ORDERS)]) {
    const windows = `\uFEFF${text.replaceAll("\n", "\r\n")}`;
    for (const content of [text, windows, Buffer.from(windows, "utf16le")]) {
      assert.deepEqual((await found([content])).routes, routes);
    }
  }
});

test("a value comes from an example, a default or a choice, and is otherwise guessed to fit", async () => {
  const cases = [
    [{ ...COUNT, example: 7, default: 8 }, "7", false],
    [{ ...COUNT, default: 0 }, "0", false],
    [{ type: ["null", "string"], enum: [null, "red"] }, "red", false],
    [{ type: "array", items: { enum: ["a", "b"] } }, "a", false],
    [{ ...COUNT, minimum: 10, exclusiveMinimum: true }, "11", true],
    [{ ...COUNT, exclusiveMaximum: 0 }, "-1", true],
    [{ type: "boolean" }, "true", true],
    [{ ...TEXT, minLength: 3 }, "111", true],
    [{ ...TEXT, pattern: "^[a-z]+$" }, "a", true],
    [{ ...TEXT, format: "date" }, "2019-08-24", true],
    [{ ...TEXT, format: "uri" }, "https://sample.invalid/", true],
    [{ anyOf: [{ type: "null" }, { type: "boolean" }] }, "true", true],
  ];
  const parameters = await parametersFor(cases.map(([schema], index) => query(`p${index}`, schema)));
  assert.deepEqual(
    parameters.map(({ values, guessed }) => [...values, guessed]),
    cases.map(([, ...expected]) => expected),
  );
});

test("an example keeps its digits", async () => {
  const parameter = '{"name": "id", "in": "query", "example": 1234567890123456789}';
  const json = `{"openapi": "3.0.1", "paths": {"/a": {"get": {"parameters": [${parameter}]}}}}`;
  const yaml = `openapi: 3.0\npaths: { /a: { get: { parameters: [${parameter}] } } }`;
  for (const text of [json, yaml])
    assert.equal((await found([text])).plain["GET /a"].target, "/a?id=1234567890123456789");
});

test("an object that is bound from the query becomes its simple fields", async () => {
  const Filter = { required: ["q"], properties: { page: COUNT, q: TEXT, tags: { items: TEXT }, self: ref("Filter") } };
  const parameters = await parametersFor(
    [
      query("filter", ref("Filter")),
      query("all", { type: "object", additionalProperties: TEXT }),
      query("range", { properties: { from: COUNT } }, { style: "deepObject" }),
    ],
    { Filter },
  );
  assert.deepEqual(
    parameters.map(({ name, required, isField }) => [name, required, isField]),
    [
      ["q", true, true],
      ["page", false, true],
      ["tags", false, true],
      ["range[from]", false, true],
    ],
  );
});

test("a parameter that steers the connection or the method is left out", async () => {
  const headers = ["Host", "Authorization", "Content-Length", "X-HTTP-Method-Override", "two words", "X-Kept"];
  const parameters = await parametersFor([...headers.map((name) => ({ name, in: "header" })), query("_method", TEXT)]);
  assert.deepEqual(
    parameters.map(({ name }) => name),
    ["X-Kept"],
  );
});

test("a parameter in an unknown place is a gap, and so are those beyond the limit", async () => {
  const many = Array.from({ length: LIMITS.routeParameters + 1 }, (_, index) => query(`p${index}`, TEXT));
  const paths = { "/a": { get: { parameters: [{ name: "a", in: "body" }] } }, "/b": { get: { parameters: many } } };
  const { gap, route } = await found([openApiOf(paths)]);
  assert.deepEqual([gap(/`in` is none of/).subjects, gap(/Only the first/).subjects], [["GET /a"], ["GET /b"]]);
  assert.equal(route("GET /b").parameters.length, LIMITS.routeParameters);
});

test("a body joins allOf, takes the first of oneOf, and leaves out what is read-only or circular", async () => {
  const schemas = {
    Base: { required: ["count"], properties: { id: { ...COUNT, readOnly: true }, count: { ...COUNT, minimum: 2 } } },
    Order: {
      allOf: [ref("Base"), { properties: { parent: ref("Order"), parts: { items: ref("Order") }, pay: ref("Pay") } }],
    },
    Pay: { oneOf: [ref("Card"), { properties: { cash: COUNT } }] },
    Card: { allOf: [ref("Pay"), { properties: { card: { ...TEXT, example: 4111 } } }] },
  };
  const { sample, fields, guessed } = await bodyFor(ref("Order"), schemas);
  assert.deepEqual([sample, guessed], [{ count: 2, parts: [], pay: { card: "4111" } }, true]);
  assert.deepEqual(fields[0], { name: "count", type: "integer", minimum: 2, required: true });
});

test("forms, uploads and texts get bodies of their own sort", async () => {
  const upload = { properties: { file: { ...TEXT, format: "binary" }, note: TEXT } };
  const sortOf = ({ mediaType, sample }) => [mediaType, sample];
  const uploaded = ["multipart/form-data", { file: "sample", note: "1" }];
  assert.deepEqual(sortOf(await bodyFor(upload, {}, "multipart/form-data")), uploaded);
  assert.deepEqual(sortOf(await bodyFor(upload, {}, "application/json")), uploaded);
  assert.deepEqual(sortOf(await bodyFor({ ...TEXT, example: "hi" }, {}, "text/*")), ["text/plain", "hi"]);
  assert.deepEqual(sortOf(await bodyFor({ properties: { a: COUNT } }, {}, "*/*")), ["application/json", { a: 1 }]);
  const form = openApiOf({ "/a": takes({ properties: { a: COUNT, b: COUNT } }, "application/x-www-form-urlencoded") });
  assert.equal((await found([form], { samples: "values: { b: 5 }" })).plain["POST /a"].body, "a=1&b=5");
});

test("references that multiply or go on and on give a small body", async () => {
  const levels = (schemaOf) =>
    Object.fromEntries(Array.from({ length: 2000 }, (_, n) => [`S${n}`, schemaOf(ref(`S${n + 1}`))]));
  const names = [..."abcdefghij"];
  for (const schemaOf of [
    (next) => ({ required: names, properties: Object.fromEntries(names.map((name) => [name, next])) }),
    (next) => ({ allOf: names.map(() => next), type: "object" }),
    (next) => ({ type: "array", minItems: 1e9, items: next }),
  ]) {
    const { sample } = await bodyFor(ref("S0"), levels(schemaOf));
    assert.ok(JSON.stringify(sample).length < 10_000);
  }
});

test("a reference that leads out of the document, nowhere or in a circle is a gap, and is not followed", async () => {
  const references = [
    "#/components/schemas/Gone",
    "#/components/schemas/Loop",
    "http://127.0.0.1:1/a.json",
    "other.yaml#/A",
  ];
  const parameters = references.map(($ref, index) => query(`p${index}`, { $ref: $ref.replace("//", "//me:secret@") }));
  const { plain, gap } = await found([openApiOf({ "/a": { get: { parameters } } }, { Loop: ref("Loop") })]);
  assert.equal(plain["GET /a"].target, "/a?p0=1&p1=1&p2=1&p3=1");
  assert.deepEqual(gap(/references/).subjects, references);
});

test("a path that could name another origin is a gap in either kind of document", async () => {
  const foreign = [
    ".other.example/a",
    "/../a",
    "//other.example/a",
    "/\\other.example",
    "@other.example/a",
    "http://other.example",
  ];
  const described = await found([openApiOf(Object.fromEntries([...foreign, "/a"].map((path) => [path, { get: {} }])))]);
  assert.deepEqual([described.labels, described.gap(/lead away/).subjects], [["GET /a"], foreign]);
  const listed = await found([mappingsOf([...foreign, "/a"].map((path) => mapped("GET", path)))]);
  assert.deepEqual([listed.labels, listed.gap(/show no path/).subjects.length], [["GET /a"], foreign.length]);
});

test("a path in `servers` that the service's URL lacks is a gap", async () => {
  const servers = [{ url: "https://other.example/{base}/", variables: { base: { default: "shop" } } }];
  const document = openApiOf({ "/a": { get: {} } }, {}, { servers });
  assert.deepEqual((await found([document])).gap(/below `\/shop`/).subjects, ["GET /a"]);
  assert.deepEqual((await found([document], { origin: `${ORIGIN}/shop` })).gaps, []);
});

test("whatever stands in the place of a document's member, the rest is read or the document is refused", async () => {
  const schema = {
    allOf: [ref("A")],
    required: ["a"],
    properties: { a: { items: { ...TEXT, format: "date", enum: ["x"] } } },
  };
  const documents = [
    { ...ORDERS, servers: [{ url: "/a" }] },
    openApiOf(
      { "/a": { ...takes(schema), get: { parameters: [query("a", schema)] } } },
      { A: { minimum: 1, pattern: "a" } },
    ),
    mappingsOf([mapped("GET", "/a/{b}", { params: [{ name: "a", value: "b" }], consumes: [{ mediaType: "text/*" }] })]),
  ];
  const placesIn = (node) =>
    typeof node === "object"
      ? Object.keys(node).flatMap((key) => [[key], ...placesIn(node[key]).map((place) => [key, ...place])])
      : [];
  const damaged = fc.constantFrom(...documents).chain((document) =>
    fc
      .tuple(
        fc.constantFrom(...placesIn(document)),
        fc.constantFrom(null, true, -1, "", "constructor", "{", [], [null], {}),
      )
      .map(([place, value]) => {
        const copy = structuredClone(document);
        place.slice(0, -1).reduce((node, key) => node[key], copy)[place.at(-1)] = value;
        return copy;
      }),
  );
  const survives = (document) =>
    found([document]).then(
      ({ plain }) => Object.values(plain).every(({ target }) => /^\/(?!\/)/.test(target)),
      (error) => error instanceof NoVerdictError || Promise.reject(error),
    );
  await fc.assert(fc.asyncProperty(damaged, survives), { seed: 28, numRuns: 400 });
});
