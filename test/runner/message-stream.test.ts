import assert from "node:assert/strict";
import { test } from "node:test";
import { RECORD_MEDIA_TYPE } from "../../protocol";
import { assertExit, KIT, Project } from "../support/project";

// Passing and unsupported scenarios, with backgrounds, outlines, tables and most kinds of parameter.
const RULES = ["INT-3", "INIT-8", "PART-1", "COND-2", "CORS-3", "STREAM-2"];

/** What a stream says, with each id replaced by what it stands for. */
function meaningOf(text) {
  const messages = text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const all = (kind) => messages.flatMap((message) => message[kind] ?? []);
  const byId = (kind) => new Map(all(kind).map((one) => [one.id, one]));
  const [pickles, cases, definitions] = ["pickle", "testCase", "stepDefinition"].map(byId);
  const [results, attachments] = ["testStepFinished", "attachment"].map(all);
  return all("testCaseStarted").map(({ id, testCaseId }) => {
    const { pickleId, testSteps } = cases.get(testCaseId);
    const { name, uri, steps } = pickles.get(pickleId);
    const own = ({ testCaseStartedId }) => testCaseStartedId === id;
    const record = JSON.parse(attachments.find((one) => own(one) && one.mediaType === RECORD_MEDIA_TYPE).body);
    return {
      name,
      uri,
      events: record.events,
      steps: testSteps.map((step) => {
        const definition = definitions.get(step.stepDefinitionIds?.[0]);
        return {
          text: steps.find((written) => written.id === step.pickleStepId)?.text,
          pattern: definition?.pattern,
          file: definition?.sourceReference.uri.replace(/.*dist\//, ""),
          values: step.stepMatchArgumentsLists?.[0].stepMatchArguments.map(({ group, parameterTypeName }) => [
            parameterTypeName,
            group.start,
            group.value,
          ]),
          status: results.find((result) => own(result) && result.testStepId === step.id).testStepResult.status,
        };
      }),
    };
  });
}

test("a run's message stream says what that of cucumber-js does of the same scenarios", async () => {
  const project = new Project();
  const command = 'cd "$0" && npx --no -- cucumber-js --tags "$2" --format "message:$1"';
  const tags = RULES.map((rule) => `@${rule}`).join(" or ");
  assertExit(await project.spawn("sh", ["-c", command, KIT, project.path("cucumber.ndjson"), tags]).finished, 0);
  assertExit(await project.run("--only", RULES.join()), 0);

  const own = meaningOf(project.read("out/messages.ndjson"));
  assert.deepEqual(own, meaningOf(project.read("cucumber.ndjson")));
  assert.ok(own.length > 30 && own.some(({ steps }) => steps.some(({ status }) => status === "SKIPPED")));
});
