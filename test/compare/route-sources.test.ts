import assert from "node:assert/strict";
import { test } from "node:test";
import { NoVerdictError } from "../../runner/ending/exit";
import { LIMITS } from "../../runner/files/limits";
import { found, mapped, mappingsOf, ORIGIN, openApiOf, refusal } from "../support/routes";

const [MAPPINGS, DOCS] = ["/actuator/mappings", "/v3/api-docs"];
const LOGIN_PAGE = "\n<!DOCTYPE html><title>Sign in</title>";

const ok = (document) => ({ body: JSON.stringify(document) });
const LISTED = ok(mappingsOf([mapped("GET", "/listed")]));
const DESCRIBED = ok(openApiOf({ "/described": { get: {} } }));

/** A service that has these answers by path, and 404 elsewhere. */
function serving(answers, search = {}) {
  const asked = [];
  const fetch = async (url) => {
    asked.push(url);
    const { status = 200, headers = {}, body = "", cut = false } = answers[new URL(url).pathname] ?? { status: 404 };
    return { status, headers, bytes: Buffer.from(body), cut };
  };
  return found([], { fetch, ...search }).then((result) => ({ ...result, asked }));
}

test("by default both documents are asked for below the service's URL, and either is enough", async () => {
  const both = await serving(
    { [`/shop${MAPPINGS}`]: LISTED, [`/shop${DOCS}`]: DESCRIBED },
    { origin: `${ORIGIN}/shop` },
  );
  assert.deepEqual(both.labels, ["GET /described", "GET /listed"]);
  const one = await serving({ [DOCS]: DESCRIBED });
  assert.deepEqual([one.labels, one.gaps], [["GET /described"], []]);
  assert.deepEqual((await serving({}, { samples: "paths: [/a]" })).labels, ["GET /a"]);
  await assert.rejects(serving({}), refusal(/mappings answered 404.*\n.*api-docs answered 404.*\n.*--routes/));
});

test("a default document that is skipped is not asked for", async () => {
  const { asked } = await serving({ [MAPPINGS]: LISTED, [DOCS]: DESCRIBED }, { samples: "skip: [/actuator/**]" });
  assert.deepEqual(asked, [ORIGIN + DOCS]);
});

const FAILURES = [
  [{ status: 401 }, /answered 401\. Give credentials with --header/],
  [{ status: 403 }, /answered 403\. Give credentials with --header/],
  [{ status: 500 }, /answered 500 instead of/],
  [{ body: LOGIN_PAGE }, /perhaps a login page\. Give credentials/],
  [
    { status: 302, headers: { location: "http://me:secret@sso.example/login;s=secret?state=secret" } },
    /redirects to http:\/\/sso.example\/login, and/,
  ],
  [{ ...LISTED, cut: true }, /limit of 32 MiB/],
  [{ body: LISTED.body.slice(0, 99) }, /the JSON ends before it is complete/],
];

test("a default document that is there and can't be read is a gap beside the other", async () => {
  for (const [answer, words] of FAILURES) {
    const { labels, gap } = await serving({ [MAPPINGS]: answer, [DOCS]: DESCRIBED });
    assert.deepEqual(labels, ["GET /described"]);
    assert.match(gap(/was not read/).advice, words);
  }
});

test("a document that was asked for by URL must be read, and no message has the URL's secrets", async () => {
  const sources = ["http://me:secret@127.0.0.1:8080/doc?key=secret"];
  for (const [answer, words] of [...FAILURES, [{ status: 404 }, /answered 404/]]) {
    const error = await serving({ "/doc": answer }, { sources, samples: "paths: [/a]" }).catch((thrown) => thrown);
    assert.ok(refusal(words)(error));
    assert.doesNotMatch(error.message, /secret/);
  }
  for (const source of ["ftp://me:secret@127.0.0.1/doc", "http://me:sec/ret@127.0.0.1/doc"]) {
    await assert.rejects(serving({}, { sources: [source] }), refusal(/^--routes(?!.*sec)/));
  }
});

test("a service that does not answer is said so, without advice on documents", async () => {
  const fetch = () => Promise.reject(new NoVerdictError("Nothing answers there."));
  await assert.rejects(found([], { fetch }), refusal(/^Nothing answers there\.$/));
});

test("a route that answers in the place of a default document is passed over", async () => {
  for (const body of ['{"name": "v3", "profiles": ["api-docs"]}', "Hello, api-docs", ""]) {
    assert.deepEqual((await serving({ [MAPPINGS]: LISTED, [DOCS]: { body } })).gaps, []);
  }
});

test("a file that lists no routes is refused with the reason", async () => {
  const many = Object.fromEntries(Array.from({ length: LIMITS.routes + 1 }, (_, index) => [`/${index}`, { get: {} }]));
  const cases = [
    ["", /is empty/],
    [LOGIN_PAGE, /is HTML or XML/],
    [{ swagger: "2.0", paths: {} }, /is Swagger 2\. Convert it/],
    ["openapi: 4.0.0", /is OpenAPI 4\.0\.0/],
    [{ status: "UP" }, /has neither "contexts"/],
    ['{\n"openapi": "3.0.0",\n"paths": {]}', /:3: this is not valid JSON/],
    ["openapi: 3.0.0\npaths:\n\t/a: {}", /:3: this is neither YAML nor JSON/],
    [`{"a":${"[".repeat(100_000)}`, /nested too deeply/],
    [`# ${"x".repeat(LIMITS.yamlDocumentBytes)}`, /limit of 4 MiB for YAML/],
    [openApiOf({}), /no route of the service's own/],
    [openApiOf(many), /more than 5,000 routes/],
  ];
  for (const [content, words] of cases) await assert.rejects(found([content]), refusal(words));
  await assert.rejects(found([], { sources: ["missing.json"] }), refusal(/Can't read missing\.json/));
});
