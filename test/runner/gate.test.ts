import assert from "node:assert/strict";
import { it } from "node:test";
import fc from "fast-check";
import { gateHolds } from "../../reporters";
import { formatBaseline, parseBaseline } from "../../runner/gate/baseline-format";
import { judgeGate } from "../../runner/gate/judge";
import { updateBaseline } from "../../runner/gate/update";

const SEEDED = { seed: 20_260_102, numRuns: 300 };
const IDS = ["INT-1.1", "INT-1.2[a]", "INT-1.2[b c]", "INT-2.1", "MAP-1.1", "my #1, 100%.feature:3"];
const STATES = {
  passed: { verdict: "passed" },
  failed: { verdict: "failed" },
  declined: { verdict: "unsupported", problem: { message: "501", missingCapabilities: [] } },
  lacking: { verdict: "unsupported", problem: { message: "no views", missingCapabilities: ["views"] } },
};
const outcomeOf = (states, { strict = false, tags = [], own = false } = {}) => ({
  scenarios: Object.entries(states).map(([id, state]) => ({ id, name: "A title", tags, ...STATES[`${state}`] })),
  capabilities: ["handlers"],
  strict,
  ofTheKit: new Set(own ? [] : IDS),
});
const baselineOf = (format, ...lines) =>
  parseBaseline(
    [`format: ${format}`, "kit: 0.1.0", "profile: 6.2", "capabilities: handlers", ...lines].join("\n"),
    "b",
  );
const judge = (outcome, baseline) => judgeGate(outcome, { path: "b", baseline });
const update = (old, outcome, pin) => {
  const scope = { profile: "spring-6.2", allIds: IDS, catalogueIds: new Set(IDS) };
  return parseBaseline(formatBaseline(updateBaseline(old, outcome, scope, pin).baseline), "b");
};
const all = (state, ids = IDS) => Object.fromEntries(ids.map((id) => [id, state]));
const runOf = (...states) => fc.record(Object.fromEntries(IDS.map((id) => [id, fc.constantFrom(...states)])));

it("holds for just these states of a scenario, by what the baseline says of it", () => {
  const holding = (format, line, strict) =>
    Object.keys(STATES)
      .filter((state) => gateHolds(judge(outcomeOf({ "INT-1.1": state }, { strict }), baselineOf(format, line))))
      .join(" ");
  const table = [
    [1, "", "passed declined lacking", "passed"],
    [1, "INT-1.1", "failed declined lacking", "failed declined lacking"],
    [1, "INT-1.1 flaky", "passed failed declined lacking", "passed failed declined lacking"],
    [2, "", "passed", "passed"],
    [2, "INT-1.1", "failed", "failed"],
    [2, "INT-1.1 flaky", "passed failed", "passed failed"],
    [2, "INT-1.1 declined", "declined", "declined"],
    [2, "INT-1.1 flaky declined", "passed failed declined", "passed failed declined"],
    [2, "lacking: INT-1", "lacking", ""],
    [2, "lacking: INT\nINT-1.1", "failed lacking", "failed lacking"],
  ];
  assert.deepEqual(
    table.map(([format, line]) => [format, line, holding(format, line, false), holding(format, line, true)]),
    table,
  );
});

it("notices every change of a verdict after an update, and holds again after the next", () => {
  const run = runOf(...Object.keys(STATES));
  const property = fc.property(run, run, fc.boolean(), (before, after, strict) => {
    const baseline = update(baselineOf(1), outcomeOf(before, { strict }));
    const outcome = outcomeOf(after, { strict });
    const { newFailures, nowPassing } = judge(outcome, baseline);
    // With --strict, what lacks a capability is listed as a failure too.
    const changed = IDS.filter(
      (id) => before[id] !== after[id] && !(strict && `${before[id]} ${after[id]}` === "lacking failed"),
    );
    assert.deepEqual([...newFailures, ...nowPassing].sort(), changed.sort());
    assert.ok(gateHolds(judge(outcome, update(baseline, outcome))));
  });
  fc.assert(property, SEEDED);
});

it("keeps, through a partial update, what it knows of the scenarios that did not run", () => {
  const run = runOf(...Object.keys(STATES));
  const property = fc.property(run, run, fc.subarray(IDS), (before, after, ids) => {
    const part = Object.fromEntries(ids.map((id) => [id, after[id]]));
    const baseline = update(update(undefined, outcomeOf(before)), outcomeOf(part));
    assert.ok(gateHolds(judge(outcomeOf({ ...before, ...part }), baseline)));
  });
  fc.assert(property, SEEDED);
});

it("learns from partial updates of format 1 just what they saw, until they have seen all", () => {
  const property = fc.property(fc.array(fc.subarray(IDS), { minLength: 1, maxLength: 4 }), (parts) => {
    const baseline = parts.reduce((old, ids) => update(old, outcomeOf(all("passed", ids))), baselineOf(1));
    const seen = IDS.filter((id) => parts.flat().includes(id));
    const gate = judge(outcomeOf(all("declined")), baseline);
    assert.deepEqual(gate.newFailures, seen);
    assert.equal(gate.knowsUnsupported, { 0: "none", [IDS.length]: "all" }[seen.length] ?? "some");
  });
  fc.assert(property, SEEDED);
});

it("names what a partial update saw as widely as it can, and knows that other runs use the baseline", () => {
  const ids = ["INT-1.1", "INT-1.2[a]", "INT-1.2[b c]", "MAP-1.1"];
  const { migrated, lacking, kitVersion } = update(baselineOf(1), outcomeOf(all("lacking", ids)));
  assert.deepEqual([migrated[0].words, lacking, kitVersion], [["INT-1", "MAP"], ["INT-1", "MAP"], "0.1.0"]);
  assert.equal(update(baselineOf(1, "other.feature:7"), outcomeOf(all("passed"))).kitVersion, "0.1.0");
});

it("holds whatever becomes of a scenario that the kit gained after the baseline", () => {
  for (const baseline of [baselineOf(1), baselineOf(2), baselineOf(2, "lacking: INT")]) {
    for (const state of Object.keys(STATES)) {
      const gate = judge(outcomeOf({ "INT-1.1": state }, { tags: ["@added-0.2"], strict: true }), baseline);
      assert.deepEqual([gateHolds(gate), gate.unjudged], [true, ["INT-1.1"]]);
    }
  }
});

it("counts a scenario that came to one set-up later as gained only there", () => {
  const outcome = outcomeOf({ "INT-1.1": "failed" }, { tags: ["@boot-added-0.3"] });
  const holds = (setup) => gateHolds(judge(outcome, baselineOf(2, `setup: ${setup}`)));
  assert.deepEqual(["boot", "bare"].map(holds), [true, false]);
});

it("judges such a scenario once an update has seen it, even a partial one", () => {
  const tags = ["@added-0.2"];
  const baseline = update(baselineOf(1), outcomeOf({ "MAP-1.1": "passed" }, { tags }));
  const failing = all("failed", ["INT-1.1", "MAP-1.1"]);
  const gate = judge(outcomeOf(failing, { tags }), baseline);
  assert.deepEqual([gate.newFailures, gate.unjudged], [["MAP-1.1"], ["INT-1.1"]]);
  assert.deepEqual(judge(outcomeOf(failing, { tags: ["@added-9.0"] }), baseline).unjudged, Object.keys(failing));
});

const holdingOnceRevised = (baseline, options) =>
  Object.keys(STATES)
    .filter((state) => {
      const outcome = { ...outcomeOf({ "INT-1.1": state }, options), revisedIn: () => "0.3" };
      return gateHolds(judge(outcome, baseline));
    })
    .join(" ");
const ANY_END = Object.keys(STATES).join(" ");

it("holds for a revised scenario, unless it is known to have passed and now fails", () => {
  const table = [
    [2, "", "passed declined lacking"],
    [2, "INT-1.1", ANY_END],
    [2, "INT-1.1 declined", ANY_END],
    [2, "lacking: INT", ANY_END],
    [1, "INT-1.1", ANY_END],
    [1, "", ANY_END],
  ];
  assert.deepEqual(
    table.map(([format, line]) => [format, line, holdingOnceRevised(baselineOf(format, line))]),
    table,
  );
});

it("says which revised scenarios it leaves out, and only those that end otherwise", () => {
  const outcome = outcomeOf({ "INT-1.1": "failed", "INT-2.1": "lacking", "MAP-1.1": "passed" });
  const gate = judge({ ...outcome, revisedIn: () => "0.3" }, baselineOf(2, "lacking: INT"));
  assert.deepEqual([gate.unjudged, gate.revised], [["INT-1.1"], ["INT-1.1"]]);
});

it("excuses no revision that an update has seen, and no scenario of a user's own", () => {
  const updated = update(baselineOf(2), outcomeOf({ "INT-1.1": "lacking" }));
  assert.equal(holdingOnceRevised(updated), "lacking");
  assert.equal(holdingOnceRevised(baselineOf(2, "lacking: INT"), { own: true }), "lacking");
});

it("lets no tag keep a user's own scenario out of the gate", () => {
  const gate = judge(outcomeOf({ "INT-1.1": "declined" }, { tags: ["@added-9.0"], own: true }), baselineOf(2));
  assert.deepEqual([gateHolds(gate), gate.newerThanBaseline], [false, ["INT-1.1"]]);
});

const failingWith = (actual, more = {}) => {
  const problem = { message: "It differs.", step: "the body is ok", actual };
  const scenarios = IDS.map((id) => ({
    id,
    name: "A => title",
    tags: [],
    steps: [],
    exchanges: [],
    events: [],
    verdict: "failed",
    problem,
    ...more,
  }));
  return { ...outcomeOf({}), scenarios };
};

it("holds a pinned entry to its way of failing, whatever text that has", () => {
  const text = fc.string({
    unit: fc.constantFrom(...'a #=>|"\n\u001b\ud83d'.split(""), " flaky", " => "),
    maxLength: 12,
  });
  const property = fc.property(text, (got) => {
    const baseline = update(baselineOf(1, "INT-1.1  # mine"), failingWith(got), true);
    assert.ok(gateHolds(judge(failingWith(got), baseline)));
    assert.deepEqual(
      judge(failingWith(`${got}!`), baseline).changed.map(({ id }) => id),
      IDS,
    );
    assert.match(formatBaseline(baseline), /^INT-1\.1 => .* {2}# mine$/m);
    assert.equal(formatBaseline(update(baseline, failingWith(got))), formatBaseline(baseline));
  });
  fc.assert(property, SEEDED);
});

it("holds each try to the pins, and a flaky entry to all the ways that updates have seen", () => {
  const pinned = update(undefined, failingWith("404"), true);
  const tries = ["404", "500"].map((got) => failingWith(got).scenarios[0]);
  assert.deepEqual(judge(failingWith("404", { tries }), pinned).newFailures, IDS);

  const marked = parseBaseline(formatBaseline(pinned).replaceAll("  # A", " flaky  # A"), "b");
  const flaky = update(marked, failingWith("500"));
  const holds = (outcome) => gateHolds(judge(outcome, flaky));
  const outcomes = [outcomeOf(all("passed")), ...["404", "500", "502"].map((got) => failingWith(got))];
  assert.deepEqual(outcomes.map(holds), [true, true, true, false]);
});

it("takes the pins out again, and is then a baseline of format 2", () => {
  const unpinned = update(update(undefined, failingWith("404"), true), outcomeOf({}), false);
  assert.equal(formatBaseline(unpinned), formatBaseline(update(undefined, failingWith("404"))));
  assert.match(formatBaseline(unpinned), /^format: 2$/m);
});
