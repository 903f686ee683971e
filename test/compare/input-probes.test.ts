import assert from "node:assert/strict";
import { test } from "node:test";
import { curlLine } from "../../reporters/comparison/curl";
import { PADDING } from "../../reporters/comparison/model";
import { headersFor } from "../../runner/compare/asking/live-service";
import { PROBE_KINDS } from "../../runner/compare/probes";
import { KINDS_OF_INPUT } from "../../runner/compare/probes/input";
import { requestFor } from "../../runner/compare/probes/plain";
import {
  bodyOf,
  DAYS,
  FORM,
  field,
  ID,
  IMPORT,
  LIST,
  ORDER,
  parameter,
  ROUTES,
  route,
  SEARCH,
  UPLOAD,
  VERSIONED,
} from "./input-routes";

const probesOf = (one) =>
  KINDS_OF_INPUT.flatMap((kind) =>
    ("ofRoute" in kind
      ? kind.ofRoute({ routes: [one], origins: [], route: one, kin: [one], plain: requestFor(one) })
      : []
    ).map((variant) => ({ kind: kind.name, ...variant })),
  );
const requests = (one, kind) => probesOf(one).flatMap((probe) => (probe.kind === kind ? [probe.request] : []));
const targets = (one, kind) => requests(one, kind).map(({ target }) => target);
const bodies = (one, kind) => requests(one, kind).map(({ body }) => body);
const types = (one, kind) => requests(one, kind).map(({ headers }) => headers["content-type"]);
const posting = (sample, fields = []) =>
  route("POST /orders", [], { body: bodyOf("application/json", sample, fields) });

test("each kind has a name of its own, and makes a probe of the route's method that is not its plain request", () => {
  assert.equal(new Set(PROBE_KINDS.map(({ name }) => name)).size, PROBE_KINDS.length);
  const made = new Set(ROUTES.flatMap(probesOf).map(({ kind }) => kind));
  assert.deepEqual([...made].sort(), KINDS_OF_INPUT.map(({ name }) => name).sort());
  for (const one of ROUTES)
    for (const { kind, request } of probesOf(one)) {
      assert.equal(request.method, one.method);
      assert.notDeepEqual(request, requestFor(one), kind);
    }
});

test("a parameter is left out, emptied, blanked, malformed and put beyond its limits", () => {
  const page = parameter("page", { type: "integer", required: true, minimum: 1, maximum: 9, values: ["5"] });
  const one = route("GET /orders", [page]);
  const kinds = ["missing", "empty", "blank", "malformed", "out-of-range"].map((how) => `${how}-parameter`);
  assert.deepEqual(
    [...kinds, "hexadecimal-number", "bracketed-name"].flatMap((kind) => targets(one, kind)),
    ["", "?page=", "?page=%20", "?page=5x", "?page=0", "?page=10", "?page=0x5", "?page=%2B0x5", "?page%5B%5D=5"].map(
      (query) => `/orders${query}`,
    ),
  );
});

test("the limits of a Java type are no constraint, and a text is never made longer than 1,000", () => {
  const int = parameter("page", { type: "integer", minimum: -(2 ** 31), maximum: 2 ** 31 - 1 });
  const texts = [parameter("note", { maxLength: 2 ** 31 - 1 }), parameter("code", { minLength: 2, maxLength: 3 })];
  assert.deepEqual(targets(route("GET /a", [int, ...texts]), "out-of-range-parameter"), ["/a?code=x", "/a?code=xxxx"]);
});

test("a form's fields are altered as parameters are", () => {
  assert.deepEqual(bodies(FORM, "missing-parameter"), [""]);
  assert.deepEqual(bodies(FORM, "malformed-parameter"), ["name=ada&age=1x"]);
  assert.deepEqual(bodies(FORM, "nameless-field"), ["name=ada", "name=ada&=x"]);
});

test("all dates of a request are respelt together, and one in a path has no slashes", () => {
  assert.equal(targets(DAYS, "short-date")[1], "/days?from=3%2F2%2F24&to=3%2F2%2F24");
  const day = parameter("day", { in: "path", type: undefined, required: true, values: ["2020-01-02"] });
  assert.deepEqual(requests(route("GET /days/{day}", [day]), "short-date"), [
    { method: "GET", target: "/days/02.03.24", headers: { "accept-language": "de" } },
  ]);
});

test("a header named like a field goes out with capitals, and never steers HTTP or carries credentials", () => {
  const [, request] = requests(SEARCH, "header-like-field");
  assert.deepEqual(headersFor(request.headers, undefined)[0], ["Due-Date", "1"]);
  assert.match(curlLine(request, { new: { url: "http://127.0.0.1" }, givenHeaders: [] }), /Due-Date: 1/);
  const names = [
    "host",
    "range",
    "authorization",
    "apiKey",
    "contentLength",
    "xForwardedFor",
    "xHttpMethodOverride",
    "ifMatch",
  ];
  assert.deepEqual(
    requests(
      route(
        "GET /a",
        names.map((name) => parameter(name)),
      ),
      "header-like-field",
    ),
    [],
  );
});

test("a condition, a catch-all and a header of credentials are left as they are", () => {
  const fixed = route("GET /files/{rest}", [
    parameter("rest", { in: "path", required: true, isCatchAll: true }),
    parameter("type", { required: true, isCondition: true }),
    parameter("X-Api-Key", { in: "header", required: true }),
    parameter("_method"),
  ]);
  assert.deepEqual(
    probesOf(fixed).map(({ kind }) => kind),
    ["broken-escape-in-field", "nameless-field"],
  );
});

test("a route that only the mappings list gets what needs no schema", () => {
  const bare = route("PUT /orders/{id}", [{ ...ID, type: undefined }], { described: false });
  assert.deepEqual(
    ["blank-parameter", "malformed-parameter", "broken-escape-in-field"].flatMap((kind) => targets(bare, kind)),
    ["/orders/%20", "/orders/1x", "/orders/1?dispatch-tck=%zz"],
  );
  assert.deepEqual(types(bare, "malformed-content-type"), ["json"]);
  assert.deepEqual(bodies(posting([{ lines: [{ item: "tea", count: 2 }] }]), "overwritten-null"), [
    '[{"lines":[{"count":null,"count":2,"item":"tea"}]}]',
  ]);
});

test("a DELETE keeps its filters and its body, and names no other record", () => {
  const parameters = [{ ...ID, minimum: 1 }, parameter("before", { type: "integer", required: true, maximum: 9 })];
  const deleting = route("DELETE /shops/{id}/orders", parameters, { body: ORDER.body });
  const { body, headers } = requestFor(deleting);
  assert.deepEqual(
    probesOf(deleting).map(({ request }) => request),
    ["%20", "1x"].map((id) => ({ method: "DELETE", target: `/shops/${id}/orders?before=1`, headers, body })),
  );
});

test("of many parameters and members eight are altered, and one of a rare sort is among them", () => {
  const names = Array.from({ length: 200 }, (_, index) => `n${index}`);
  const wide = route("GET /a", [
    ...names.map((name) => parameter(name)),
    LIST.parameters.find(({ name }) => name === "day"),
  ]);
  assert.equal(targets(wide, "empty-parameter").length, 8);
  assert.equal(targets(wide, "iso-date").length, 1);
  const nulls = bodies(
    posting({ ...Object.fromEntries(names.map((name) => [name, 1])), gift: true }),
    "null-primitive",
  );
  assert.equal(nulls.length, 8);
  assert.ok(nulls.some((body) => body.includes('"gift":null')));
});

test("a member that the sample leaves out is in its own probes alone", () => {
  const one = posting({ item: "tea" }, [
    field("item", "string", { required: true, maxLength: 3 }),
    field("count", "integer"),
  ]);
  assert.deepEqual(
    ["complete-body", "null-primitive", "text-after-json", "invalid-json", "invalid-member"].flatMap((kind) =>
      bodies(one, kind),
    ),
    [
      '{"item":"tea","count":0}',
      '{"count":null,"item":"tea"}',
      '{"item":"tea"} }',
      '{"item":"tea"',
      '{"item":"xxxx"}',
      "{}",
    ],
  );
});

test("deep JSON has the depth that it says, in an object and in a list", () => {
  const depthOf = (value) => (typeof value === "object" ? 1 + Math.max(...Object.values(value).map(depthOf)) : 0);
  for (const sample of [{ item: "tea" }, [{ item: "tea" }]])
    assert.deepEqual(
      bodies(posting(sample), "deep-json").map((body) => depthOf(JSON.parse(body))),
      [400, 501],
    );
});

test("a Content-Type contradicts each parameter of the consumed one", () => {
  assert.deepEqual(
    ["other-charset", "other-type-parameter", "missing-content-type"].flatMap((kind) => types(IMPORT, kind)),
    ["text/csv;charset=ISO-8859-1", "text/csv;header=999", undefined],
  );
});

test("an upload is just too large, or has many parts of which one is a file", async () => {
  const [large] = requests(UPLOAD, "large-upload");
  assert.deepEqual([large.body.split(PADDING).length, large.padding], [2, 1024 * 1024 + 1]);
  const partsIn = async ({ body, headers }) => [...(await new Response(body, { headers }).formData()).values()];
  const uploads = await Promise.all(requests(UPLOAD, "many-parts").map(partsIn));
  assert.deepEqual(
    uploads.map((parts) => [parts.length, parts.filter((part) => typeof part !== "string").length]),
    [
      [11, 1],
      [51, 1],
    ],
  );
  for (const broken of requests(UPLOAD, "broken-upload")) await assert.rejects(partsIn(broken));
});

test("an API version is unknown, malformed or missing", () => {
  assert.deepEqual(
    requests(VERSIONED, "api-version").map(({ headers }) => headers["api-version"]),
    ["999.9", "latest", undefined],
  );
});
