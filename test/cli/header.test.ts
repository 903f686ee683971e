import assert from "node:assert/strict";
import { join } from "node:path";
import { it } from "node:test";
import { assertExit, assertNoVerdict, KIT, Project } from "../support/project";
import { assertNowhere } from "../support/written";

const MARKER = /zq7mark|xk9crumb/i;
const WANTED = "Bearer zq7mark/er+token=";
const HEADERS = [
  "--header",
  `Authorization: ${WANTED}`,
  "--header=Cookie: a=1; sid=xk9crumb42",
  "--header",
  "X-Tenant: 1",
];
const guarded = (mode = "") => [
  "--command",
  `"${process.execPath}" "${join(KIT, "test/support/guarded-adapter.js")}" ${mode}`,
];

const FILES = {
  "steps.cjs": `const { Then } = require(${JSON.stringify(join(KIT, "dist/runner/cucumber"))});
Then("my step quotes the answer", function () {
  this.attach(this.response.headers["x-seen"]);
  throw new Error(this.response.headers["x-seen"]);
});
Then("the answer has the real token", function () {
  require("node:assert").equal(decodeURIComponent(this.response.headers["x-seen"]).split(" a=")[0], process.env.WANTED);
});`,
  "own.feature": `Feature: Behind a login
  @OWN-1
  Rule: Requests get in
    Background:
      Given a handler "orders" for GET /orders that returns the body "1"
      And a handler "old" for GET /old that returns the view "redirect:/orders"

    @OWN-1.1
    Scenario: Every transport
      When the client sends HEAD /orders
      Then the status is 200
      When the client sends GET /old
      And the client follows the redirect
      Then the body is "1"
      When the client keeps its connection
      And the client sends GET /orders
      Then the body is "1"
      And the answer has the real token

    @OWN-1.2
    Scenario: Its own header
      When the client sends GET /orders with authorization "Bearer wrong"
      Then the status is 401

    @OWN-1.3
    Scenario: An echo in a header
      When the client sends GET /orders
      Then the header "X-Seen" is "nothing"

    @OWN-1.4
    Scenario: An echo in a user's step
      When the client sends GET /orders
      Then my step quotes the answer
`,
};

it("headers go with every request, and their values are in no file or output", async () => {
  const project = new Project(FILES);
  const outcome = await project.tck(
    [
      ...["run", "own.feature", "--require", "steps.cjs", ...guarded(), ...HEADERS, "--out", "out", "--shard", "1/1"],
      ...[
        "--github",
        "--verbose",
        "--junit",
        "ci/TEST-own.xml",
        "--baseline",
        "known.txt",
        "--update-baseline",
        "--pin",
      ],
    ],
    { WANTED, GITHUB_STEP_SUMMARY: project.path("summary.md") },
  );
  assertExit(outcome, 0);
  assert.deepEqual(Object.values(project.verdicts()), ["passed", "passed", "failed", "failed"]);
  assertNowhere(MARKER, outcome, project.folder);
  for (const file of ["known.txt", "out/adapter.log", "out/messages.ndjson", "ci/TEST-own.xml"])
    assert.match(project.read(file), /\{concealed\}/, file);
  assert.match(project.results().command, /--header .Authorization: …. --header .Cookie: …./);
});

it("next and fuzz send them too, and fuzz prints no echo", async () => {
  const project = new Project();
  assertExit(await project.tck(["next", "--stage", "routing", ...guarded(), ...HEADERS], { WANTED }), 0);
  const fuzz = ["fuzz", "--seed", "1", "--cases", "3", "--keep-going", ...guarded(), ...HEADERS];
  const outcome = await project.tck(fuzz, { WANTED, BLABS: "yes" });
  assertExit(outcome, 1);
  assert.match(outcome.stdout, /418/);
  assertNowhere(MARKER, outcome, project.folder);
});

it("a login that stops the first request gets advice", async () => {
  const project = new Project();
  const run = (...flags) => project.tck(["run", "--only", "INT-1.1", ...flags], { WANTED: "another" });
  assertNoVerdict(await run(...guarded("login")), /status 302\. .*Give credentials with --header/);
  const refused = await run(...guarded(), ...HEADERS);
  assertNoVerdict(refused, /status 401\. .*did not accept what --header gave \(Authorization, Cookie, X-Tenant\)/);
  assertNowhere(MARKER, refused, project.folder);
});

it("a mistake on the command line is told without the value", async () => {
  const project = new Project({ "pom.xml": "<project/>" });
  for (const [flags, cause] of [
    [["--header", "Bearer zq7marker"], /--header number 1 is not of the form "Name: value"/],
    [["--header", "Authorization:", "Bearer", "zq7marker"], /has no value/],
    [["--header", "A: b", "--header", "X-Key: zq7marker\nX: y"], /number 2 has a line break/],
    [["--header", "host: zq7marker"], /names host, which the kit has to set/],
    [["--header", "X-Key: …"], /never stores/],
    [["--heder=X-Key: zq7marker"], /unknown option '--heder=…'/],
    [["--timeout", "--header=X-Key: zq7marker"], /is invalid/],
    [["--out", "--header", "X-Key: zq7marker"], /X-Key: \{concealed\}/],
    [["--junit", "pom.xml"], /holds no test results/],
  ] as const) {
    const outcome = await project.tck(["run", ...flags]);
    assertNoVerdict(outcome, cause);
    assert.doesNotMatch(outcome.all, MARKER);
  }
});
