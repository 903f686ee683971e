import assert from "node:assert/strict";
import { test } from "node:test";
import { EXPLANATIONS_OF_INPUT } from "../../runner/compare/explanations/input";
import { planFor } from "../../runner/compare/plan";
import { KINDS_OF_INPUT } from "../../runner/compare/probes/input";
import { faultsOfCitations } from "../support/citations";
import { explanationsIn, json, OK, PORTED, step } from "../support/sightings";
import { COUNT, LIST, ORDER, ROUTES, UPLOAD } from "./input-routes";
import { SCENES, usualAnswer } from "./input-scenes";

const KINDS = ["plain", ...KINDS_OF_INPUT.map(({ name }) => name)];
const PROBES = planFor(ROUTES, []).probes.filter(({ kind }) => KINDS.includes(kind));

function isNamed({ kind, facts = {} }, words) {
  const [named, fact] = words.split(" ");
  return kind === named && (!fact || facts[fact] === true || Object.values(facts).map(String).includes(fact));
}

/** For each change in the subject's answers, the explanation. The probes are the real ones, with their facts. */
function explained([route, answers], others = []) {
  const own = PROBES.filter((probe) => probe.route === route.label);
  const named = Object.keys(answers);
  const pairs = own.map((probe) => {
    const [old, newer = old] = answers[named.findLast((words) => isNamed(probe, words))] ?? [usualAnswer(probe)];
    return { probe, old, new: newer };
  });
  const subject = pairs.find(({ probe }) => isNamed(probe, named[0]));
  assert.ok(subject, `${route.label} has no probe ${named[0]}`);
  const explanations = explanationsIn([subject, ...pairs.filter((pair) => pair !== subject), ...others]);
  assert.ok(explanations.length > 0, `${named[0]} has no change`);
  return explanations;
}

const titled = (words) => EXPLANATIONS_OF_INPUT.filter(({ title }) => title.includes(words));
const titlesIn = (scene, others = []) => explained(scene, others).map((explanation) => explanation?.title);
const ruleIn = (route, answers, others = []) => explained([route, answers], others)[0]?.rules[0];

test("each explanation has its scenes, and a title of its own", () => {
  const named = Object.keys(SCENES).map((words) => titled(words).map(({ title }) => title));
  assert.deepEqual(named.sort(), EXPLANATIONS_OF_INPUT.map(({ title }) => [title]).sort());
});

for (const [words, [fitting, ...misses]] of Object.entries(SCENES))
  test(`"${words}" fits its scene, and none that only comes close`, () => {
    const { title } = titled(words)[0];
    assert.ok(titlesIn(fitting).includes(title), `${titlesIn(fitting)}`);
    assert.ok(misses.length > 0);
    for (const [index, scene] of misses.entries())
      assert.ok(!titlesIn(scene).includes(title), `near miss ${index + 1} fits`);
  });

test("every cited id exists, and with a note it is a scenario that starts or stops holding with that release", () => {
  assert.deepEqual(faultsOfCitations(EXPLANATIONS_OF_INPUT), []);
});

const refusal = (status, members = {}) => json(status, { status, ...members });
const NOW_400 = [OK, refusal(400)];

test("between two builds on Tomcat, a port's mistake is a team's own change", () => {
  const madeOptional = { "missing-parameter shop": [refusal(400), OK] };
  assert.equal(ruleIn(LIST, madeOptional, PORTED), "ARG-4.1[parameter]");
  assert.equal(ruleIn(LIST, madeOptional, step(3.5, 4)), undefined);
});

test("a release is blamed only if it may lie between the two builds", () => {
  const strict = { "text-after-json": NOW_400, "deep-json 501": NOW_400 };
  assert.equal(ruleIn(ORDER, strict, step(3.5, 4)), "BODY-8.3");
  assert.equal(ruleIn(ORDER, strict, step(2.7, 3.5)), undefined);
});

test("a port is not said to have a filter or an exception handler", () => {
  const failing = [OK, refusal(500)];
  const broken = { "broken-escape-in-field": failing, "nameless-field": failing };
  assert.equal(ruleIn(LIST, broken, PORTED), "ARG-21.1[bad-neighbour]");
  const upload = { "broken-upload": [refusal(500), refusal(400)], "nameless-field": NOW_400 };
  assert.equal(ruleIn(UPLOAD, upload, PORTED), undefined);
});

test("Jackson 3 is known in a sample that lacks a primitive, in a body of one member, and behind a catch-all", () => {
  assert.equal(ruleIn(ORDER, { plain: NOW_400, "overwritten-null gift": NOW_400 }), "BODY-8.5[left-out]");
  const alone = { "null-primitive": NOW_400, "text-after-json": NOW_400, "deep-json 501": NOW_400 };
  assert.equal(ruleIn(COUNT, alone), "BODY-8.5[null]");
  const caught = [OK, refusal(500)];
  const behindCatchAll = { "null-primitive count": caught, "overwritten-null": caught, "invalid-json": [refusal(500)] };
  assert.equal(ruleIn(ORDER, behindCatchAll), "BODY-8.5[null]");
});

test("a service that refuses a second write neither hides Jackson 3 nor passes for it", () => {
  const all = (answers) => ({ "null-primitive count": answers, "overwritten-null": answers });
  assert.equal(
    ruleIn(ORDER, { ...all([refusal(409), refusal(400)]), "repeated-write": [refusal(409)] }),
    "BODY-8.5[null]",
  );
  assert.equal(ruleIn(ORDER, { ...all(NOW_400), "repeated-write": NOW_400 }), undefined);
});

test("a null that a constraint refused and the parser now refuses is known by the error's body", () => {
  const [invalid, unreadable] = ["Invalid request content.", "Failed to read request"].map((detail) =>
    refusal(400, { detail }),
  );
  const answers = { "null-primitive quantity": [invalid, unreadable], "overwritten-null": NOW_400 };
  assert.equal(ruleIn(ORDER, { ...answers, "invalid-json": [unreadable] }), "BODY-8.5[null]");
  assert.equal(ruleIn(ORDER, { ...answers, "invalid-json": [invalid, unreadable] }), undefined);
});

test("a quoted number, a name for the mail library and a constraint behind a catch-all are known by their statuses", () => {
  assert.equal(ruleIn(LIST, { "quoted-cookie visits": NOW_400 }), "ARG-20.1[quoted]");
  assert.equal(ruleIn(UPLOAD, { "odd-file-name mail-word": [refusal(500), OK] }), "PART-10.1[escaped-quote]");
  const caught = refusal(500, { type: "HandlerMethodValidationException" });
  assert.equal(
    ruleIn(ORDER, { "out-of-range-parameter": [OK, caught], "bracketed-name": [refusal(400), OK] }),
    "VALID-3.1",
  );
});

test("a team's own change to any one answer stays unexplained", () => {
  const own = [json(200, { product: "tea" }), json(201, { item: "tea" }), refusal(409), refusal(422)];
  for (const route of ROUTES)
    for (const kind of new Set(PROBES.filter((probe) => probe.route === route.label).map((probe) => probe.kind)))
      for (const newer of own) {
        const cited = explained([route, { [kind]: [OK, newer] }], step(2.7, 4.2)).filter(Boolean);
        assert.deepEqual(cited, [], `${route.label} ${kind} ${newer.status}`);
      }
});
