import assert from "node:assert/strict";
import { test } from "node:test";
import { judge } from "../../runner/compare/judging";

const answer = (status, body = {}, headers = {}) => ({
  status,
  headers: { "content-type": "application/json", ...headers },
  body: JSON.stringify(body),
  at: "2026-03-10T12:00:00.000Z",
});
const asAnswer = (given) => (typeof given === "number" ? answer(given) : given);

/** A probe of a route such as "GET /orders". A pair of answers in OLD's place is its two turns. */
function played(route, kind, old, newer, { facts, ...request } = {}) {
  const [method, target] = route.split(" ");
  const probe = { kind, route, facts, request: { method, target, headers: { probe: kind }, ...request } };
  return { probe, old: [old].flat().map(asAnswer), new: [asAnswer(newer)] };
}
const slashed = (route, old, newer) =>
  played(route, "trailing-slash", old, newer, { target: `${route.split(" ")[1]}/` });

function judged(...all) {
  const labels = [...new Set(all.map(({ probe }) => probe.route))];
  return judge(
    labels.map((label) => ({ label, path: label.split(" ")[1], sample: "values:\n  id: …" })),
    all,
  );
}
const titles = ({ causes }) => causes.map(({ title }) => title);

test("one cause has all routes of a change, with its rule, release and remedy", () => {
  const { causes } = judged(
    ...["GET /a", "GET /b"].flatMap((route) => [played(route, "plain", 200, 200), slashed(route, 200, 404)]),
  );
  assert.deepEqual(
    causes.map(({ routes, release }) => [routes, release]),
    [[["GET /a", "GET /b"], "3.0"]],
  );
  assert.match(causes[0].rules.join(), /PATH-7/);
  assert.match(causes[0].remedy.text, /both spellings/);
});

test("a step back cites the rule, and no remedy", () => {
  const [cause] = judged(played("GET /a", "plain", 200, 200), slashed("GET /a", 404, 200)).causes;
  assert.match(cause.rules.join(), /PATH-7/);
  assert.equal(cause.remedy, undefined);
});

test("nothing is called a step back from a release that OLD does not have", () => {
  const tomcat = { ...answer(400), body: "<!doctype html><html><head><title>HTTP Status 400 – Bad Request</title>" };
  const rulesFrom = (toLatin1) =>
    judged(
      played("GET /a", "plain", 200, 200),
      played("GET /a", "broken-path-escape", tomcat, tomcat),
      played("GET /a", "latin-1-path-escape", toLatin1, answer(404)),
      slashed("GET /a", 404, 200),
    ).causes.flatMap(({ rules }) => rules);
  assert.ok(rulesFrom(tomcat).includes("PATH-7.2"));
  assert.deepEqual(rulesFrom(answer(404)), []);
});

test("a route that is gone is one unexplained cause, whatever its other probes look like", () => {
  const { causes } = judged(
    played("GET /a", "plain", 200, 404),
    slashed("GET /a", 200, 404),
    played("GET /a", "wrong-accept", 406, 404),
  );
  assert.deepEqual(
    causes.map(({ title, rules, differences }) => [title, rules, differences.length]),
    [["A route's plain request that got 200 now gets 404.", [], 3]],
  );
});

test("statuses come before bodies, and bodies before headers; changes that only come together are one", () => {
  assert.deepEqual(
    titles(
      judged(
        played("GET /a", "plain", 200, answer(200, {}, { server: "x" })),
        played("GET /b", "plain", answer(200, { name: 1 }), answer(200, { title: 1 })),
        played("GET /c", "plain", 200, 200),
        played("GET /c", "odd", 400, 422),
        played("GET /d", "plain", 200, 500),
      ),
    ),
    [
      "A route's plain request that got 200 now gets 500.",
      "A request that got 400 now gets 422. It shows with the probe `odd`.",
      "The member `name` is gone, and the member `title` is new.",
      "The header `server` is new.",
    ],
  );
});

test("a member that is new alone and in a list is one cause", () => {
  const outcome = judged(
    played("GET /a", "plain", answer(200, {}), answer(200, { tax: 1 })),
    played("GET /b", "plain", answer(200, { items: [{}] }), answer(200, { items: [{ tax: 1 }] })),
  );
  assert.deepEqual(titles(outcome), ["The member `tax` is new."]);
});

test("a route that both builds refuse is counted and not judged, and one that only NEW refuses differs", () => {
  const refused = [played("GET /a", "plain", 401, 403), slashed("GET /a", 401, 404)];
  const outcome = judged(...refused, played("GET /b", "plain", 200, 401));
  assert.deepEqual(outcome.routes, { all: 2, judged: 1, notJudged: 1 });
  assert.deepEqual(
    outcome.causes.map(({ routes }) => routes),
    [["GET /b"]],
  );
  assert.equal(outcome.noVerdict, undefined);
  assert.match(judged(...refused).noVerdict, /No route was judged.*401 or 403/);
});

test("a route that writes is judged by OPTIONS on its path", () => {
  const options = (status) => judged(played("POST /a", "options", status, status, { method: "OPTIONS" }));
  assert.equal(options(200).noVerdict, undefined);
  assert.match(options(401).noVerdict, /401/);
});

test("a route that was not reached names the sample that it wants", () => {
  const { gaps } = judged(played("GET /a/{id}", "plain", 404, 404), played("GET /b", "plain", 200, 200));
  assert.deepEqual(
    gaps.map(({ subjects, sample }) => [subjects, sample]),
    [[["GET /a/{id}"], "values:\n  id: …"]],
  );
});

test("routes that were not reached for one reason are one gap, with one sample for all", () => {
  const wanted = {
    "GET /a": "values: { id: … }",
    "GET /b": undefined,
    "PUT /c": "values: { id: …, n: … }\nbodies: { PUT /c: … }",
  };
  const { gaps } = judge(
    Object.entries(wanted).map(([label, sample]) => ({ label, path: label.slice(4), sample })),
    Object.keys(wanted).map((label) => played(label, "plain", 404, 404)),
  );
  assert.deepEqual(
    gaps.map(({ subjects, sample }) => [subjects, sample]),
    [[Object.keys(wanted), "values:\n  id: …\n  n: …\nbodies:\n  PUT /c: …"]],
  );
});

test("a status that varies in OLD is not judged, unless NEW gives a third", () => {
  const outcome = judged(played("GET /a", "plain", [200, 202], 202), played("GET /b", "plain", [200, 202], 500));
  assert.deepEqual(
    outcome.causes.map(({ routes }) => routes),
    [["GET /b"]],
  );
  assert.deepEqual(
    outcome.gaps.map(({ subjects }) => subjects),
    [["GET /a"]],
  );
});

test("noise of one route hides nothing on another", () => {
  const total = (value) => answer(200, { total: value });
  const outcome = judged(
    played("GET /a", "plain", [total(1), total(2)], total(3)),
    played("GET /b", "plain", [total(1), total(1)], total(3)),
  );
  assert.deepEqual(
    outcome.causes.map(({ routes }) => routes),
    [["GET /b"]],
  );
  assert.deepEqual(outcome.noise, [{ place: "the member `total`", probes: 1 }]);
});

test("a write's noise is what differs between its route's answers to the same body", () => {
  const made = (id, total) => answer(201, { id, total });
  const outcome = judged(
    played("POST /a", "plain", made(1, 5), made(8, 6)),
    played("POST /a", "odd", made(2, 5), made(9, 6)),
  );
  assert.deepEqual(titles(outcome), ["The member `total` is different."]);
});

test("a write takes from safe probes the noise of an error page, and not that of another route's text", () => {
  const page = (status, body) => ({ ...answer(status), headers: {}, body });
  const routesOf = (status) =>
    judged(
      played("GET /ok", "plain", 200, 200),
      played("GET /a", "plain", [page(status, "No. 1"), page(status, "No. 2")], page(status, "No. 3")),
      played("POST /b", "plain", page(status, "No. 4"), page(status, "No. 5")),
    ).causes.flatMap(({ routes }) => routes);
  assert.deepEqual([routesOf(500), routesOf(200)], [[], ["POST /b"]]);
});

test("a conditional request follows its validator: one cause if that changed, and none if it is noise", () => {
  const conditional = (validator, old, newer) =>
    judged(
      played("GET /a", "plain", answer(200, {}, { [validator]: old }), answer(200, {}, { [validator]: newer })),
      played("GET /a", "conditional", 304, 200, { facts: { validator } }),
    );
  assert.deepEqual(titles(conditional("etag", '"1"', '"one"')), ["The header `etag` is different."]);
  const rebuilt = conditional("last-modified", "Mon, 09 Mar 2026 10:00:00 GMT", "Tue, 10 Mar 2026 10:00:00 GMT");
  assert.deepEqual([titles(rebuilt), rebuilt.gaps.length], [[], 1]);
});
