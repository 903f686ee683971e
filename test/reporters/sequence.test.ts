import assert from "node:assert/strict";
import { it } from "node:test";
import { comparisonOf } from "../../reporters/sequence/comparison";
import { sequenceOf } from "../../reporters/sequence/model";

const get = (path, status) => ({ request: { method: "GET", path, headers: [] }, response: status && { status } });
const labels = ({ rows }) => rows.map((row) => row && `${row.label}${row.differs ? "!" : ""}`);

it("places each request before its first call, and its response after its last", () => {
  const events = [
    { actor: "slow", call: "handle", request: 1 },
    { actor: "quick", call: "handle", request: 2 },
    { actor: "log", call: "afterCompletion", request: 1, dispatch: "async", error: "Timeout" },
  ];
  assert.deepEqual(labels(sequenceOf({ exchanges: [get("/slow", 503), get("/quick", 200), get("/none")], events })), [
    ...["1: GET /slow", "handle", "2: GET /quick", "handle", "2: 200"],
    ...["afterCompletion(Timeout) [async]", "1: 503", "3: GET /none", "3: no response"],
  ]);
});

it("keeps expected and actual calls level, with names that have spaces", () => {
  const { expected, actual } = comparisonOf({
    verdict: "failed",
    steps: [
      {
        text: "the calls are exactly:",
        table: [
          ["my log", "preHandle"],
          ["my", "handle"],
        ],
      },
    ],
    events: [{ actor: "my", call: "handle" }],
    problem: { stepIndex: 0, sequence: { expected: ["my log preHandle", "my handle"], actual: ["my handle"] } },
  });
  assert.deepEqual(expected.lifelines, ["framework", "my log", "my"]);
  assert.deepEqual(labels(expected), ["preHandle!", "handle"]);
  assert.deepEqual(labels(actual), [undefined, "handle"]);
});

it("compares with a table of calls that an earlier failure kept from being checked, unless a request lies between", () => {
  const status = { keyword: "Then", text: "the status is 401" };
  const calls = { keyword: "And", text: "the calls are exactly:", table: [["auth", "preHandle"]] };
  const scenario = { verdict: "failed", events: [{ actor: "orders", call: "handle" }], problem: { stepIndex: 0 } };
  assert.deepEqual(labels(comparisonOf({ ...scenario, steps: [status, calls] }).actual), ["handle!"]);
  assert.equal(comparisonOf({ ...scenario, steps: [status, { keyword: "When", text: "" }, calls] }), undefined);
});
