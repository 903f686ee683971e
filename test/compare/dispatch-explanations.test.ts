import assert from "node:assert/strict";
import { test } from "node:test";
import { EXPLANATIONS_OF_DISPATCH } from "../../runner/compare/explanations/dispatch";
import { reasonFor } from "../../runner/compare/judging/explain";
import { faultsOfCitations } from "../support/citations";
import {
  answer,
  bootError,
  explanationsIn,
  json,
  NOT_FOUND,
  OK,
  PORTED,
  pair,
  plus,
  problem,
  step,
  VARY,
} from "../support/sightings";
import { SCENES } from "./dispatch-scenes";

const titled = (words) => EXPLANATIONS_OF_DISPATCH.filter(({ title }) => title.includes(words));
const titlesIn = (scene) => explanationsIn(scene).map((explanation) => explanation?.title);
const rulesIn = (scene) =>
  explanationsIn(scene)
    .flatMap((explanation) => explanation?.rules ?? [])
    .join(" ");

test("each explanation has its scenes, and a title of its own", () => {
  assert.deepEqual(
    Object.keys(SCENES).filter((words) => titled(words).length !== 1),
    [],
  );
  const named = Object.keys(SCENES)
    .flatMap(titled)
    .map(({ title }) => title);
  assert.deepEqual(named.sort(), EXPLANATIONS_OF_DISPATCH.map(({ title }) => title).sort());
});

for (const [words, [fitting, ...misses]] of Object.entries(SCENES))
  test(`"${words}" fits its scene, and none that only comes close`, () => {
    const { title } = titled(words)[0];
    assert.deepEqual([...new Set(titlesIn(fitting))], [title]);
    assert.ok(misses.length > 0);
    for (const [index, scene] of misses.entries()) {
      assert.ok(titlesIn(scene).length > 0, `near miss ${index + 1} has no change`);
      assert.ok(!titlesIn(scene).includes(title), `near miss ${index + 1} fits`);
    }
  });

test("every cited id exists, and with a note it is a scenario that starts or stops holding with that release", () => {
  assert.deepEqual(faultsOfCitations(EXPLANATIONS_OF_DISPATCH), []);
});

test("a release is blamed only if it may lie between the two builds", () => {
  const typeGone = pair("plain", problem(409, { type: "about:blank" }), problem(409));
  const isBlamed = (others) => rulesIn([typeGone, ...others]).includes("PROB-1.5");
  assert.deepEqual([[], step(3.5, 4), step(2.7, 4.2)].map(isBlamed), [true, true, true]);
  assert.deepEqual([step(2.7, 3.5), step(3.5, 3.5), step(4, 4.2), step(4, 3.5), PORTED].map(isBlamed), [
    false,
    false,
    false,
    false,
    false,
  ]);
});

test("a preflight's 403 needs no text, if plain OPTIONS gets through", () => {
  assert.ok(rulesIn([pair("preflight", answer(403), answer(200)), pair("options", answer(200))]).includes("CORS-4.5"));
});

test("an exception handler may take unmapped paths and leave a 405 to the error page", () => {
  const leftAlone = pair("other-method", bootError(405), bootError(405), { method: "GET" });
  assert.ok(rulesIn([pair("unmapped", bootError(404), answer(500, "Sorry")), leftAlone]).includes("MAP-5.5"));
});

test("a port that makes the change of an upgrade gets its rule, and no release", () => {
  const reasonAmong = (others) => {
    const quoted = pair(
      "quoted-cookie",
      json(200, { theme: "dark" }),
      json(200, { theme: '"dark"' }),
      {},
      { value: "dark" },
    );
    const change = { of: "member", path: "theme", old: '"dark"', new: JSON.stringify('"dark"') } as const;
    const beside = (kind) => others.filter(({ probe }) => probe.kind === kind);
    const { rules, release } = reasonFor({ ...quoted, change, plain: pair("plain", quoted.old), beside }) ?? {};
    return [rules?.[0], release];
  };
  assert.deepEqual(reasonAmong(step(3.5, 4)), ["ARG-20.1[quoted]", "4.0"]);
  assert.deepEqual(reasonAmong(PORTED), ["ARG-20.1[quoted]", undefined]);
});

test("a trailing slash is explained by whatever NEW gives where no route is, and by OPTIONS for a route that writes", () => {
  for (const nowhere of [json(500, { code: "INTERNAL" }), answer(401), problem(404)])
    assert.match(rulesIn([pair("trailing-slash", OK, nowhere), pair("unmapped", NOT_FOUND, nowhere)]), /PATH-7/);
  const deletedTwice = pair("trailing-slash", json(404, { code: "GONE" }), NOT_FOUND, { method: "DELETE" });
  assert.match(rulesIn([deletedTwice, pair("plain", answer(204))]), /PATH-7/);
  const options = answer(200, "", { allow: "POST" });
  const slashed = pair("trailing-slash", options, NOT_FOUND, { method: "OPTIONS" });
  assert.match(rulesIn([slashed, pair("options", options)]), /PATH-7/);
  assert.equal(rulesIn([slashed, pair("options", options, NOT_FOUND)]), "");
});

test("errors behind a login that no longer works are not put down to the error dispatch", () => {
  const hidden = pair("unmapped", NOT_FOUND, answer(401));
  assert.match(rulesIn([hidden]), /SEC-2/);
  assert.equal(rulesIn([hidden, pair("plain", OK, answer(401))]), "");
});

test("a team's own changes stay unexplained, in an upgrade and in a port", () => {
  const own = [
    [OK, bootError(500)],
    [OK, NOT_FOUND],
    [OK, answer(401)],
    [OK, json(201, { item: "tea" })],
    [OK, json(200, { product: "tea" })],
    [OK, plus(OK, { "x-request-cost": "3" })],
    [plus(OK, VARY), OK],
    [json(404, { code: "A" }), json(410, { code: "A" })],
    [json(409, { code: "A" }), problem(409)],
  ];
  for (const others of [[], step(2.7, 3.5), step(3.5, 4), step(2.7, 4.2), PORTED])
    for (const [old, newer] of own) assert.equal(rulesIn([pair("plain", old, newer), ...others]), "");
});
