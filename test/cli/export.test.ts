import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { referenceAdapter } from "../../adapters/reference/adapter";
import { createAdapterServer } from "../../protocol";
import { assertExit, assertNoVerdict, Project } from "../support/project";

const digestOf = (bytes) => createHash("sha256").update(bytes).digest("hex");
const filesIn = (project, folder) => readdirSync(project.path(folder)).sort();

const OWN = `Feature: Ours
  Scenario: One
    Given a handler "thé" for GET /tea
    When the client sends GET /tea?secret=1
    Then the status is 200
  Scenario: The same application
    Given a handler "thé" for GET /tea
    When the client sends GET /coffee
    Then the status is 404
`;

test("all that a run sends is exported under the digest of its bytes", async (context) => {
  const sent = new Set();
  const server = createAdapterServer(referenceAdapter("spring-6.2", "bare")).listen(0, "127.0.0.1");
  context.after(() => server.close().closeAllConnections());
  server.prependListener("request", (request) => {
    if (request.method !== "POST" || request.url !== "/_tck/apps") return;
    const chunks = [];
    const push = request.push.bind(request);
    request.push = (chunk) => {
      if (chunk) chunks.push(chunk);
      else sent.add(`${digestOf(Buffer.concat(chunks))}.json`);
      return push(chunk);
    };
  });
  await once(server, "listening");

  const project = new Project();
  const selection = ["--only", "INT-3,ARG-23", "--tags", "not @container"];
  assertExit(await project.tck(["export", ...selection, "--out", "apps"]), 0);
  assertExit(await project.run(...selection, "--adapter", `http://127.0.0.1:${server.address().port}`), 0);
  const files = filesIn(project, "apps");
  assert.deepEqual(
    files,
    files.map((file) => `${digestOf(project.read(`apps/${file}`))}.json`),
  );
  assert.deepEqual(
    [...sent].filter((file) => !files.includes(file)),
    [],
  );
  // The one more is the first check's second choice, which the reference does not need.
  assert.equal(files.length, sent.size + 1);
});

test("a definition is written once, with nothing of requests, and other files stay", async () => {
  const project = new Project({ "own.feature": OWN, "apps/notes.txt": "mine", [`apps/${"0".repeat(64)}.json`]: "{}" });
  const outcome = await project.tck(["export", "own.feature", "--out", "apps"]);
  assertExit(outcome, 0);
  assert.match(outcome.all, /Wrote 3 definitions for 2 scenarios/);
  assert.match(outcome.stderr, /also holds 1 definition of another export/);
  const texts = filesIn(project, "apps").map((file) => project.read(`apps/${file}`));
  assert.deepEqual([texts.length, texts.filter((text) => text.includes("thé")).length], [5, 1]);
  assert.doesNotMatch(texts.join(), /secret|coffee/);
});

for (const [what, args, message] of [
  ["no --out", ["--only", "INT-3"], /--out/],
  ["a file for a folder", ["--only", "INT-3", "--out", "own.feature"], /Can't write to own.feature/],
  ["a selection that holds only in Boot", ["--only", "BOOT", "--out", "apps"], /Use --setup boot/],
]) {
  test(`export refuses ${what}`, async () => {
    assertNoVerdict(await new Project({ "own.feature": OWN }).tck(["export", ...args]), message);
  });
}
