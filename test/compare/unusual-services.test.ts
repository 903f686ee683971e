// Services with catch-all routes, filters and views of their own, whose answers differ from a stock one's.
import assert from "node:assert/strict";
import { test } from "node:test";
import { judge } from "../../runner/compare/judging";
import { planFor } from "../../runner/compare/plan";
import { found, mapped, mappingsOf } from "../support/routes";

const JSON_TYPE = { "content-type": "application/json" };
const answer = (status, body = "", headers = body ? JSON_TYPE : {}) => ({
  status,
  headers,
  body,
  at: "2026-03-10T12:00:00.000Z",
});
const OK = answer(200, '{"a":1}');
const bootError = (status, timestamp = "2026-03-10T12:00:00.000+00:00") =>
  answer(status, JSON.stringify({ timestamp, status, error: "Error", path: "/" }));

/** The causes of the real probes for these mappings. `answers` gives both for a probe, or none where they agree. */
async function causesFor(entries, answers) {
  const { routes, probes } = planFor((await found([mappingsOf(entries)])).routes, []);
  const usual = ({ kind }) => (kind.startsWith("unmapped") ? bootError(404) : OK);
  const played = probes.map((probe) => {
    const [old, newer] = answers(probe) || [usual(probe), usual(probe)];
    return { probe, old: [old, old], new: [newer] };
  });
  return judge(routes, played).causes;
}

const rulesOf = (causes) => causes.map(({ rules }) => rules[0]);
const GET = [mapped("GET", "/a")];

test("a trailing slash that falls to a catch-all route is explained, but not without such a route", async () => {
  const allowing = (allow) => answer(200, "", { allow });
  const answers = ({ kind, route, request }) => {
    if (route !== "POST /a") return undefined;
    if (kind === "options") return [allowing("POST,GET"), allowing("GET,POST")];
    if (kind !== "trailing-slash") return undefined;
    return request.method === "OPTIONS" ? [allowing("POST,GET"), allowing("GET")] : [OK, bootError(405)];
  };
  const caught = await causesFor([mapped("POST", "/a"), mapped("GET", "/{name}/**")], answers);
  assert.deepEqual(
    caught.map(({ rules, differences }) => [rules[0], differences.length]),
    [["PATH-7.1", 2]],
  );
  assert.deepEqual(rulesOf(await causesFor([mapped("POST", "/a")], answers)), [undefined, undefined]);
});

test("a long Accept that is now refused is explained where a filter fails on a malformed one", async () => {
  const answers = { "long-accept": [OK, answer(406)], "malformed-accept": [answer(500), answer(500)] };
  assert.deepEqual(rulesOf(await causesFor(GET, ({ kind }) => answers[kind])), ["MAP-19.4"]);
});

test("a 500 for a broken field is put down to an exception handler only if it has a body of its own", async () => {
  const isBroken = ({ kind }) => ["broken-escape-in-field", "nameless-field"].includes(kind);
  const rulesFor = async (failure) => rulesOf(await causesFor(GET, (probe) => isBroken(probe) && [OK, failure]));
  assert.deepEqual(await rulesFor(answer(500, '{"message":"sorry"}')), ["ARG-21.11"]);
  assert.deepEqual(await rulesFor(answer(500)), [undefined]);
  assert.deepEqual(await rulesFor(bootError(500)), [undefined]);
});

test("the header that guards a download comes with the error page for TRACE, as one cause", async () => {
  const page = { ...bootError(405), headers: { ...JSON_TYPE, "content-disposition": "inline;filename=f.txt" } };
  const causes = await causesFor([mapped("GET", "/a.js")], ({ kind }) => kind === "trace" && [answer(405), page]);
  assert.deepEqual(rulesOf(causes), ["ERR-4.10"]);
});

test("a file that another spelling of a route's path leads to is known as a file", async () => {
  const file = { "accept-ranges": "bytes" };
  const vary = "Origin, Access-Control-Request-Method, Access-Control-Request-Headers";
  const answers = [answer(200, "text", { ...file, vary }), answer(200, "text", file)];
  assert.deepEqual(rulesOf(await causesFor(GET, ({ kind }) => kind === "doubled-slash" && answers)), ["RES-2.5"]);
});

test("an answer without a body that states another type is called so", async () => {
  const answers = [answer(500, "", { "content-type": "text/css" }), answer(500)];
  const [{ title, differences }] = await causesFor(GET, ({ kind }) => kind === "plain" && answers);
  assert.equal(title, "The header `content-type` of an answer without a body is different.");
  assert.deepEqual(differences[0].changes, ["content-type: text/css → (none)"]);
});

test("a time whose form has changed is called so", async () => {
  const answers = [bootError(404), bootError(404, "2026-03-10T12:00:00.100+0000")];
  const [{ title }] = await causesFor(GET, ({ kind }) => kind === "unmapped" && answers);
  assert.match(title, /^The member `timestamp` of an error is a time that is written in another form\./);
});
