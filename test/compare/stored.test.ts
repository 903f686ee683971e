// Teams commit these files, so every later release must open them as they are. Never edit the two texts.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertExit, Project } from "../support/project";
import { sendJson, service } from "../support/services";

const RECORDING = String.raw`{"kind":"dispatch-tck recording","format":1,"kitVersion":"0.3.0","url":"http://127.0.0.1:8080","givenHeaders":[],"forbidden":["/actuator/**"],"gaps":[{"reason":"Some routes were not probed.","subjects":["GET /unsubscribe"]}],
"routes":[
{"label":"GET /orders","path":"/orders"}
],
"probes":[
{"kind":"plain","route":"GET /orders","request":{"method":"GET","target":"/orders","headers":{}},"answer":{"status":200,"headers":{"content-type":"application/json"},"body":"{\"visit\":1}","at":"2026-01-02T03:04:05.000Z"},"again":{"status":200,"headers":{"content-type":"application/json"},"body":"{\"visit\":2}","at":"2026-01-02T03:04:05.001Z"}},
{"kind":"trailing-slash","route":"GET /orders","request":{"method":"GET","target":"/orders/","headers":{}},"answer":{"status":200,"headers":{"content-type":"application/json"},"body":"{\"visit\":3}","at":"2026-01-02T03:04:05.002Z"}}
]}
`;

const BASELINE = `baseline: compare
format: 1
causes:
  - cause: A trailing slash no longer matches.
    differences:
      - request: GET /orders/
        old: { status: 200, at: 2026-01-02T03:04:05.002Z, headers: { content-type: application/json }, body: '{"visit":3}' }
        new: { status: 404, at: 2026-01-02T03:04:05.003Z, headers: { content-type: application/json }, body: '{}' }
`;

test("a recording and a baseline of format 1 give their verdicts", async () => {
  const { url } = await service(({ url }, response) =>
    url === "/orders" ? sendJson(response, 200, { visit: 9 }) : sendJson(response, 404, {}),
  );
  const project = new Project({ "old.json": RECORDING, "accepted.yml": BASELINE });
  const outcome = await project.tck(["compare", "old.json", url]);
  assertExit(outcome, 1);
  assert.match(outcome.stdout, /PATH-7[\s\S]*GET \/unsubscribe[\s\S]*1 difference of 1 cause/);
  assertExit(await project.tck(["compare", "old.json", url, "--baseline", "accepted.yml"]), 0);
});
