import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { diagnose, isCauseTitle } from "../../reporters";
import { causesOfRed } from "../../reporters/causes/of-a-run";
import { answered, failure, HANDLER, lacking, passed, resultsOf, SEND, wrongStatus } from "../support/results";

const causesOf = (scenarios) => causesOfRed(resultsOf(scenarios));

const then = (step, problem = {}, rest = {}) => failure([HANDLER, SEND, step], problem, rest);
const BODY = { message: "The body is not as expected." };
const header = (name) => ({ message: `The header ${name} is not as expected.` });
const NO_NOTE = { sequence: { expected: ["7"], actual: [] } };
const status = (code) => `The status is ${code} where another is expected`;

const calls = (expected, actual, rest = {}) =>
  then(
    ["Then the calls are exactly:", ...expected.split(", ")],
    { sequence: { expected: expected.split(", "), actual: actual.split(", ").filter(Boolean) } },
    { calls: actual, ...rest },
  );
const CHAIN = "log preHandle, orders handle, log postHandle";
const startUp = (actual) =>
  then('Then the application is refused as "x"', { message: "The start-up went differently.", actual });
const unanswered = (why) => failure([HANDLER, SEND], { stepIndex: 1, message: `Request 1 got no response: ${why}` });
const statusStep = (expected, actual) =>
  then(`Then the status is ${expected}`, { message: "The status differs.", expected, actual });

const CASES = {
  "No answer comes within the time limit": [
    unanswered("none came within 10 s"),
    then("Then nothing ran", { message: "The application is still at work 10 s after its last response." }),
    then("Then my own step holds", { message: "function timed out, ensure the promise resolves" }),
  ],
  "The connection drops, or the answer is not valid HTTP": [unanswered("other side closed")],
  "The framework refuses an application that should start": [
    failure([HANDLER, SEND], { stepIndex: 1, message: "The framework refused the application." }),
  ],
  "An application starts that should be refused": [startUp("it starts")],
  "An application is refused for another reason than expected": [startUp("refused as y")],
  [status(404)]: [
    statusStep("405", "404"),
    then('Then the body is "7"', BODY, { status: 404, calls: "" }),
    then('Then the header "Allow" is "GET"', header("Allow"), { status: 404, calls: "" }),
    then('Then "orders" noted "7"', NO_NOTE, { status: 404, calls: "" }),
    then('Then only "orders" ran', {}, { status: 404, calls: "" }),
    then("Then the receipt totals 7", {}, { status: 404, calls: "" }),
    calls(CHAIN, "", { status: 404 }),
    then('Then in request 1, "orders" noted "7"', NO_NOTE, { calls: "", exchanges: [answered(404), answered(200)] }),
  ],
  [status(500)]: [
    then('Then the body is "7"', BODY, { status: 500 }),
    calls(CHAIN, "log preHandle, orders handle", { status: 500 }),
    failure([`${HANDLER} that throws "Boom"`, SEND, 'Then the body is "7"'], BODY, { status: 500, calls: "" }),
  ],
  [status(200)]: [
    statusStep("304", "200"),
    failure([HANDLER, SEND, "Then the body is empty", "And the status is 304"], BODY),
  ],
  "A request succeeds where a 4xx status is expected": [statusStep("400", "200"), statusStep("412 or 4xx", "204")],
  "A handler never ran": [
    then('Then "orders" noted "7"', { ...NO_NOTE, message: '"orders" noted something else.' }, { calls: "" }),
    then(
      ["Then the notes are exactly:", "orders|x|7"],
      { sequence: { expected: ["orders x = 7"], actual: [] } },
      { calls: "" },
    ),
    calls(CHAIN, "log preHandle"),
    failure(
      [HANDLER, SEND, "Then the status is 406", 'And only "orders" ran'],
      { stepIndex: 3 },
      { status: 406, calls: "" },
    ),
  ],
  "A handler never ran, as another one took the request": [
    failure(
      [["Given the handlers:", "name|path", "a|/a", "b|/*"], SEND, 'Then only "a" ran'],
      {},
      { calls: "b handle" },
    ),
  ],
  "An exception handler, a view or another component never ran": [
    failure([HANDLER, 'And an exception handler "sorry"', SEND, 'Then "sorry" received the error "Boom"'], {}),
  ],
  "A component ran that should not have": [then("Then nothing ran", {}, { status: 404, calls: "log preHandle" })],
  "A call to postHandle never came": [
    calls(CHAIN, "log preHandle, orders handle"),
    calls("access log preHandle, access log postHandle", "access log preHandle"),
    failure(
      [`${HANDLER} that throws "Boom"`, SEND, "Then the calls are exactly:"],
      { sequence: { expected: ["orders handle", "log postHandle"], actual: ["orders handle"] } },
      { status: 500 },
    ),
  ],
  "A call to afterCompletion came that should not have": [calls(CHAIN, `${CHAIN}, log afterCompletion`)],
  "The calls come in another order": [calls(CHAIN, "orders handle, log preHandle, log postHandle")],
  "A call comes with another error, dispatch type or request than expected": [
    calls("log afterCompletion Boom", "log afterCompletion"),
    then('Then "orders" received the error "Boom"'),
  ],
  "The header Allow is missing or different": [
    then('Then the header "Allow" is "GET"', header("Allow"), { status: 405, calls: "" }),
    then('Then if the status is 405, the header "Allow" is "GET"', header("Allow of the 405")),
  ],
  "The body differs": [
    then('Then the body is "7"', BODY),
    failure(
      [HANDLER, SEND, "Then the status is 404", "And the body is empty"],
      { ...BODY, stepIndex: 3 },
      { status: 404, calls: "" },
    ),
    // The status that the next request must have says nothing of this one.
    failure([HANDLER, SEND, "Then the body is empty", SEND, "Then the status is 304"], BODY),
  ],
  "A component notes another value than expected": [then('Then "orders" noted "7"', NO_NOTE)],
  "The step “the receipt for … totals …” does not hold": [
    then('Then the receipt for "tea" totals 7.5', { message: "7 is not 7.5" }),
    then('Then the receipt for "milk" totals 12', { message: "something else" }),
  ],
  "The verdict changes from one try to the next": [wrongStatus("A-1.1", 404, { unsteady: true })],
  "An error keeps the scenario from being judged": [wrongStatus("A-1.1", 404, { verdict: "error" })],
};

describe("a failure's cause", () => {
  for (const [title, scenarios] of Object.entries(CASES)) {
    it(title, () => {
      assert.deepEqual(
        scenarios.map(diagnose),
        scenarios.map(() => title),
      );
      assert.ok(isCauseTitle(title));
      assert.ok(!isCauseTitle(`${title}, as our router is lazy`));
    });
  }
});

describe("the causes of a run", () => {
  const longer = { steps: [...wrongStatus("A-1.1", 404).steps, { keyword: "And", text: "nothing ran" }] };
  const scenarios = [
    wrongStatus("A-1.1", 500, { level: "standard", ...longer }),
    wrongStatus("A-1.2", 500, { level: "standard" }),
    wrongStatus("A-2.1", 404, { level: "edge" }),
    wrongStatus("A-3.1", 404, { level: "standard" }),
    wrongStatus("A-3.2", 404, { level: "core", ...longer }),
    wrongStatus("A-10.1", 418),
    wrongStatus("A-9.1", 409),
    passed("A-4.1"),
    lacking("A-4.2", ["views"]),
  ];
  const outline = (given) =>
    causesOf(given).map(({ title, scenarios, smallest, rules }) => [title, scenarios.length, smallest.id, ...rules]);

  it("come largest first, each with its rules and its smallest scenario: by level, and then by steps", () => {
    assert.deepEqual(outline(scenarios), [
      [status(404), 3, "A-3.2", "A-3", "A-2"],
      [status(500), 2, "A-1.2", "A-1"],
      [status(409), 1, "A-9.1", "A-9"],
      [status(418), 1, "A-10.1", "A-10"],
    ]);
  });

  it("are the same in whichever order the scenarios come", () => {
    assert.deepEqual(outline(scenarios.toReversed()), outline(scenarios));
  });

  it("have one for a header, however it is spelt", () => {
    assert.equal(causesOf(["ETag", "etag"].map((name) => then("Then it has a tag", header(name)))).length, 1);
  });
});
