// Results made up by hand, for the tests of reports.
import { RESULTS_FORMAT, type Results, type ScenarioResult, summarise } from "../../reporters";
import { judgeGate } from "../../runner/gate/judge";

export const HANDLER = 'Given a handler "orders" for GET /orders';
export const SEND = "When the client sends GET /orders";

const stepOf = (written) => {
  const [line, ...table] = [written].flat();
  const [keyword, ...words] = line.split(" ");
  return { keyword, text: words.join(" "), table: table.length > 0 ? table.map((row) => row.split("|")) : undefined };
};

export const answered = (status) => ({
  request: { method: "GET", path: "/orders", headers: [] },
  response: { status, headers: [], body: "" },
});

/**
 * A scenario that stopped at its first Then, or at `problem.stepIndex`. A step with a table is a list of its text and
 * its rows, and `calls` reads "log preHandle, orders handle".
 */
export function failure(
  steps,
  problem,
  { status = 200, calls = "orders handle", id = "SHOP-1.1", ...rest } = {},
): ScenarioResult {
  const written = steps.map(stepOf);
  const stepIndex = problem.stepIndex ?? written.findIndex(({ keyword }) => keyword === "Then");
  const events = calls
    .split(", ")
    .filter(Boolean)
    .map((call) => /^(.*) (\w+)$/.exec(call));
  return {
    id,
    name: "A title",
    verdict: "failed",
    file: "shop.feature",
    line: 1,
    tags: [],
    feature: { name: "A shop", description: "" },
    rule: { id: id.replace(/\..*/s, ""), name: "A rule", explanation: "" },
    steps: written,
    problem: { message: "It differs.", ...problem, stepIndex, step: written[stepIndex]?.text },
    exchanges: [answered(status)],
    events: events.map(([, actor, call]) => ({ actor, call, request: 1 })),
    ...rest,
  };
}

export const wrongStatus = (id, status, rest = {}) =>
  failure(
    [HANDLER, SEND, "Then the status is 200"],
    { message: "The status differs.", expected: "200", actual: `${status}` },
    { id, status, ...rest },
  );

export const passed = (id, rest = {}) => wrongStatus(id, 200, { verdict: "passed", problem: undefined, ...rest });

export const lacking = (id, missingCapabilities, rest = {}) =>
  passed(id, { verdict: "unsupported", problem: { message: "It needs more.", missingCapabilities }, ...rest });

export const resultsOf = (scenarios, { strict = false, gate = {}, ...rest } = {}): Results => ({
  format: RESULTS_FORMAT,
  kitVersion: "0.3.0",
  implementation: { name: "mock", version: "1.0" },
  profile: "spring-6.2",
  capabilities: [],
  command: "dispatch-tck run --adapter mock",
  partial: false,
  summary: summarise(scenarios),
  gate: { ...judgeGate({ scenarios, capabilities: [], strict, ofTheKit: new Set() }), ...gate },
  scenarios,
  ...rest,
});
