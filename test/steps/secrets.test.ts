import assert from "node:assert/strict";
import { it } from "node:test";
import { OutputLog } from "../../runner/adapters/output-log";
import { giveHeader, withGivenHeaders } from "../../steps/http/given-headers";
import { conceal } from "../../steps/secrets";

const TOKEN = 'zq7/Xk+9"w<4&Lm%2Fp0 vv8Rt=';
for (const line of [
  `Authorization: Bearer ${TOKEN}`,
  `Proxy-Authorization: Basic ${btoa("ann:hunter22")}`,
  "Cookie: SESSION=c00kie-jar-77; ab=7",
  "cookie: more=yes",
  "X-Tenant: 1",
  "X-Mode: handle",
  "x-mode: b",
])
  giveHeader(line);

it("a value is concealed however it is escaped or cut", () => {
  const json = (text) => JSON.stringify(text).slice(1, -1);
  for (const echo of [
    TOKEN,
    TOKEN.toUpperCase(),
    json(TOKEN),
    json(json(TOKEN)),
    json(TOKEN).replace("/", "\\/").replace("<", "\\u003c"),
    encodeURIComponent(TOKEN),
    encodeURIComponent(encodeURIComponent(TOKEN)),
    new URLSearchParams({ "": TOKEN }).toString().slice(1),
    TOKEN.replace("&", "&amp;").replace("<", "&lt;").replace('"', "&#34;").replace("/", "&#x2F;"),
    TOKEN.slice(0, 8),
    TOKEN.slice(0, 20),
    TOKEN.slice(-14),
    "hunter22",
    "c00kie-jar-77",
  ]) {
    assert.equal(conceal(`a\\n %41 (${echo}) z`), "a\\n %41 ({concealed}) z", echo);
    assert.equal(conceal(echo), "{concealed}", echo);
  }
});

it("a short value is concealed only beside its name", () => {
  const innocent = 'INT-1.1 got 1 of {"n":1}, status 401, X-Tenant: 12, SESSION=other, tab=7';
  assert.equal(conceal(innocent), innocent);
  assert.equal(conceal('{"x-tenant":["1"]} ab=7'), '{"x-tenant":["{concealed}"]} ab={concealed}');
  const record = (value) => ({
    response: {
      status: 1,
      body: "1",
      headers: [
        ["x-tenant", value],
        ["content-length", "1"],
      ],
    },
    events: [{ actor: "handle", call: "handle", name: "X-Tenant", value }],
  });
  assert.deepEqual(conceal(record("1")), record("{concealed}"));
});

it("a log has no part of a value that came in pieces, between another stream's, or at its cut", () => {
  for (let padding = 0; padding < 60; padding++) {
    const log = new OutputLog(80);
    for (const character of `${"-".repeat(padding)}${TOKEN}\n${TOKEN}\n${"-".repeat(padding)}\n${TOKEN}`) {
      log.add(character);
      log.add(".\n", "stderr");
    }
    assert.doesNotMatch(log.text + log.after(""), /[zqXkLR]/);
    assert.match(log.text, /\{concealed\}$/);
  }
});

it("a request's own header wins, a name given twice goes twice, and cookies join the jar's", () => {
  const sent = (name, own, jar = []) =>
    withGivenHeaders(own, jar).flatMap(([header, value]) => (header.toLowerCase() === name ? value : []));
  assert.deepEqual(sent("x-mode", []), ["handle", "b"]);
  assert.deepEqual(sent("x-mode", [["X-MODE", "own"]]), ["own"]);
  assert.deepEqual(sent("cookie", [], [["Cookie", "SESSION=new; j=1"]]), ["SESSION=new; j=1; ab=7; more=yes"]);
  assert.deepEqual(sent("cookie", [["Cookie", "own=1"]]), ["own=1"]);
});
