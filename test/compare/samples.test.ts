import assert from "node:assert/strict";
import { test } from "node:test";
import { NO_SAMPLES } from "../../runner/compare/routes/route";
import { found, mapped, mappingsOf, ORIGIN, openApiOf, refusal, samplesOf } from "../support/routes";

const SAMPLES = `values: { id: 7 }
bodies:
  POST /orders: { sku: A-1 }
origins: [https://shop.example, "http://localhost:3000"]
paths: [/index.html]
skip: [/mail/**]
`;

const ORDERS = mappingsOf([mapped("GET", "/orders/{id}"), mapped("POST", "/orders"), mapped("GET", "/mail/stop")]);
const query = (name, schema = {}) => ({ name, in: "query", schema });
const takes = (type, schema) => ({ post: { requestBody: { content: { [type]: { schema } } } } });

test("a samples file reads alike as YAML, as JSON and saved on Windows", () => {
  const expected = {
    values: { id: "7" },
    bodies: { "POST /orders": { sku: "A-1" } },
    origins: ["https://shop.example", "http://localhost:3000"],
    paths: ["/index.html"],
    skip: ["/mail/**"],
  };
  const windows = `\uFEFF${SAMPLES.replaceAll("\n", "\r\n")}`;
  for (const content of [SAMPLES, windows, Buffer.from(windows, "utf16le"), JSON.stringify(expected, null, "\t")]) {
    assert.deepEqual(samplesOf(content), expected);
  }
});

test("an empty file or section has no samples", () => {
  for (const text of ["", "# none yet\n", "---\n", "values:\nskip:\n"]) assert.deepEqual(samplesOf(text), NO_SAMPLES);
});

test("a mistake is refused with its line and what to do", () => {
  const bomb = Array.from({ length: 9 }, (_, n) => `  a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`);
  const cases = [
    ["paths: []\nskips: [/a]", /file-\d+:2: "skips" is unknown. Did you mean "skip"\?/],
    ["- /a", /:1: a samples file has the keys values, /],
    ["skip: /a", /:1: "skip" must be a list/],
    ["values: [id]", /:1: "values" must have names with values/],
    ["values:\n  id: 1\n  id: 2", /:3: "id" is there twice/],
    ['{"skip": ["/a"],\n"skip": []}', /:2: "skip" is there twice/],
    ["values:\n  id:\n", /:2: "id" has no value/],
    ["values: { id: … }\nbodies: { POST /a: … }", /"id" has no value.*\n.*has no body/],
    ["values: {id:1}", /"id:1" has no value/],
    ["values: { id: { a: 1 } }", /the value of "id" must be a text/],
    ["bodies: { /orders: {} }", /must be a method and a pattern/],
    ["origins:\n- https://a.example\n- https://b.example/", /:3: .* Write one such as https:\/\/b.example\.$/],
    ["origins: [shop.example]", /is not an origin/],
    ["origins: ['https://me:secret@a.example']", /^(?!.*secret).*is not an origin/],
    ["paths: [index.html]", /starts with one slash/],
    ["paths: [//other.example/a]", /starts with one slash/],
    ["paths: [/../a]", /has no "\.\."/],
    ["paths: ['https://me:secret@a.example/a']", /^(?!.*secret).*this is a URL/],
    ["skip: [DELETE /orders]", /has a method/],
    ["skip: ['/export?all=true']", /must be a path alone/],
    ["skip: ['/a/{id']", /brace without its mate/],
    ["skip:\n  - /a\n    /b", /looks like two paths/],
    ["skip:\n  - /a, /b", /looks like two paths/],
    ["```yaml\nskip: [/a]\n```", /:1: .*Remove the Markdown fence/],
    ["paths:\u00A0[/a]\nskip: [/a]", /:1: .*no-break space/],
    ["values:\n\tid: 1", /:2: .*Indent with spaces/],
    ["skip: [/a/{id}]", /:1: .*may need quotes/],
    ["skip: [**/a]", /:1: .*may need quotes/],
    ["skip: [/a]\n---\nskip: [/b]", /:2: a second YAML document/],
    ["bodies: &a { POST /a: *a }", /no such anchor ends before it/],
    [["bodies:", "  a0: &a0 x", ...bomb].join("\n"), /aliases written out, this is over the limit/],
    [`bodies: ${"[".repeat(5000)}${"]".repeat(5000)}`, /nested deeper than the limit/],
    [`# ${"x".repeat(1 << 20)}`, /over the limit of 1 MiB/],
  ];
  for (const [text, words] of cases) assert.throws(() => samplesOf(text), refusal(words), text.slice(0, 60));
});

test("aliases and merge keys are written out", () => {
  const { bodies } = samplesOf("bodies:\n  POST /a: &a { x: 1, y: 2 }\n  PUT /a: { y: 3, <<: *a }");
  assert.deepEqual(bodies["PUT /a"], { x: 1, y: 3 });
});

test("values and bodies are sent as they were typed", async () => {
  const typed = ["007", "1.0", "2024-01-01", "1234567890123456789", "1e3", "0x1F", "True", "no", "null"];
  const members = typed.map((text, index) => `p${index}: ${text}`).join(", ");
  const document = openApiOf({
    "/a": { get: { parameters: typed.map((_, index) => query(`p${index}`)) }, post: {} },
    "/form": takes("application/x-www-form-urlencoded"),
  });
  const samples = `values: { ${members} }\nbodies: { POST /a: { ${members} }, POST /form: { a: 1.0, b: [007, 2.50] } }`;
  const { plain } = await found([document], { samples });
  assert.equal(plain["GET /a"].target, `/a?${typed.map((text, index) => `p${index}=${text}`).join("&")}`);
  assert.equal(
    plain["POST /a"].body,
    '{"p0":"007","p1":1.0,"p2":"2024-01-01","p3":1234567890123456789,"p4":1e3,"p5":"0x1F","p6":true,"p7":"no","p8":null}',
  );
  assert.equal(plain["POST /form"].body, "a=1.0&b=007&b=2.50");
});

test("a value wins over a document's, but not over a mapping's condition, and a cookie's is never sent", async () => {
  const parameters = [
    query("size", { example: 5 }),
    query("tag", { type: "array" }),
    { name: "X-Tenant", in: "header" },
    { name: "session", in: "cookie", required: true, example: "documented" },
  ];
  const documents = [
    mappingsOf([mapped("GET", "/a", { params: [{ name: "type", value: "book" }] })]),
    openApiOf({ "/a": { get: { parameters } } }),
  ];
  const samples = "values: { size: 9, tag: [x, y], x-tenant: t, type: film, session: secret, sise: 1 }";
  const { plain, routes, gaps, gap } = await found(documents, { samples });
  assert.equal(plain["GET /a"].target, "/a?size=9&tag=x&tag=y&type=book");
  assert.deepEqual(plain["GET /a"].headers, { "x-tenant": "t", cookie: "session=1" });
  assert.doesNotMatch(JSON.stringify([routes, gaps]), /secret|documented/);
  assert.match(gap(/cookies/).advice, /--header/);
  assert.deepEqual(gap(/no route is known to take/).subjects, ["sise", "type"]);
});

test("a body finds its route by any name for a variable, and shows its fields", async () => {
  const document = mappingsOf([mapped("PUT", "/orders/{id:\\d+}"), mapped([], "/any"), mapped("POST", "/text")]);
  const samples = `bodies:
    PUT /orders/{number}: { count: 2, price: 1.50, gift: true, tags: [a] }
    POST /any: '{"a": 1}'
    POST /text: hello`;
  const { route, plain, labels } = await found([document], { samples });
  assert.deepEqual(
    route("PUT /orders/{id}").body.fields.map(({ name, type }) => `${name} ${type}`),
    ["count integer", "price number", "gift boolean", "tags array"],
  );
  assert.deepEqual(labels, ["GET /any", "POST /any", "PUT /orders/{id}", "POST /text"]);
  assert.equal(plain["POST /any"].body, '{"a":1}');
  assert.deepEqual(plain["POST /text"].headers, { "content-type": "text/plain" });
});

test("a body keeps what the schema says of the fields that it leaves out", async () => {
  const schema = { properties: { count: { type: "integer", minimum: 1 }, gift: { type: "boolean" } } };
  const document = openApiOf({ "/a": takes("application/json", schema) });
  const { routes } = await found([document], { samples: "bodies: { POST /a: { count: 2 } }" });
  assert.deepEqual(routes[0].body.fields, [
    { name: "count", type: "integer", minimum: 1, required: false },
    { name: "gift", type: "boolean", required: false },
  ]);
});

test("a body for no route, or of the wrong sort, is refused", async () => {
  await assert.rejects(
    found([ORDERS], { samples: "bodies: { POST /order: {} }" }),
    refusal(/body for POST \/order, and there is no such route. The nearest is POST \/orders\./),
  );
  await assert.rejects(
    found([openApiOf({ "/a": takes("application/xml") })], { samples: "bodies: { POST /a: { b: 1 } }" }),
    refusal(/takes application\/xml. Write it as a text/),
  );
});

test("paths become GET routes, with their queries, unless a document lists them", async () => {
  const samples = "values: { q: other }\npaths: [/index.html, '/find?q=a%20b&q=c', '/orders/{id}']";
  const { plain, labels } = await found([ORDERS], { samples });
  assert.deepEqual(labels, ["GET /find", "GET /index.html", "GET /mail/stop", "POST /orders", "GET /orders/{id}"]);
  assert.equal(plain["GET /find"].target, "/find?q=a%20b&q=c");
});

test("a skipped route is a gap, and a skip that covers nothing is a warning too", async (t) => {
  const warned = t.mock.method(console, "error", () => {});
  const { labels, gap } = await found([ORDERS], { samples: "skip: [/mail/**, /orders/13, /mial/stop, /actuator/env]" });
  assert.deepEqual(labels, ["POST /orders", "GET /orders/{id}"]);
  assert.deepEqual(gap(/`skip` covers them/).subjects, ["GET /mail/stop"]);
  assert.deepEqual(gap(/cover no known route/).subjects, ["/mial/stop"]);
  assert.deepEqual(
    warned.mock.calls.map((call) => call.arguments[0]),
    ['warning: "skip" has /mial/stop, which covers no known route. The nearest is /mail/stop.'],
  );
  await assert.rejects(found([ORDERS], { samples: "skip: [/**]" }), refusal(/No route is left/));
});

test("a skip may start with the path of the service's URL", async () => {
  const search = { samples: "skip: [/shop/mail/**, /shop/orders/13]", origin: `${ORIGIN}/shop` };
  const { gaps } = await found([ORDERS], search);
  assert.deepEqual(
    gaps.map(({ subjects }) => subjects),
    [["GET /mail/stop"]],
  );
});
