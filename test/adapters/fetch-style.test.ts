import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { ModuleKind, transpile } from "typescript";
import * as helper from "../../adapters/node";
import { assertExit, KIT, Project } from "../support/project";
import { serveOnHelper } from "./serving";

/** What the manual's example for Hono hands to `serveFramework`. */
function documentedAdapter() {
  const [, code] = /## Fetch-style.*?```ts\n(.*?)```/s.exec(readFileSync(join(KIT, "docs", "adapters.md"), "utf8"));
  const served = [];
  const load = (name) =>
    name === "dispatch-tck/adapter" ? { ...helper, serveFramework: (one) => served.push(one) } : require(name);
  new Function("require", "exports", transpile(code, { module: ModuleKind.CommonJS }))(load, {});
  return served[0];
}

test("the manual's adapter for Hono is judged on Hono's own behaviour", async () => {
  const project = new Project();
  const expected = { "METH-2.2": "passed", "METH-2.3": "failed", "METH-5.5": "passed", "PATH-5.2": "passed" };
  const only = Object.keys(expected).flatMap((id) => ["--only", id]);
  assertExit(await project.run("--adapter", await serveOnHelper(documentedAdapter()), only), 1);
  assert.deepEqual(project.verdicts(), expected);
  assert.match(project.results().scenarios.find(({ id }) => id === "METH-2.3").problem.actual, /404/);
});

async function baseUrlOf(handler) {
  const url = await serveOnHelper({ capabilities: [], createApp: () => helper.fetchListener(handler) });
  return (await (await fetch(`${url}/_tck/apps`, { method: "POST", body: "{}" })).json()).baseUrl;
}

test("method, URL, headers and body reach the framework, and its whole response comes back", async () => {
  const baseUrl = await baseUrlOf(async (given) => {
    const seen = [given.method, given.url.replace(/^.*:\d+/, ""), given.headers.get("x-a"), await given.text()];
    const headers = ["a=1", "b=2"].map((cookie) => ["set-cookie", cookie]);
    return Response.json(seen, { status: 201, headers });
  });
  const response = await fetch(`${baseUrl}//a%2Fb?q`, { method: "PUT", headers: { "x-a": "1" }, body: "café" });
  assert.deepEqual(
    [response.status, response.headers.getSetCookie(), await response.json()],
    [201, ["a=1", "b=2"], ["PUT", "//a%2Fb?q", "1", "café"]],
  );
});

test("TRACE reaches the framework, though Fetch forbids it", async () => {
  const baseUrl = await baseUrlOf(({ method }) => new Response(null, { headers: { "x-method": method } }));
  const response = await new Promise((resolve) => request(baseUrl, { method: "TRACE" }, resolve).end());
  assert.equal(response.resume().headers["x-method"], "TRACE");
});

test("an error that the framework lets out is a 500", async (context) => {
  context.mock.method(console, "error", () => {});
  assert.equal((await fetch(await baseUrlOf(() => Promise.reject(new Error("on purpose"))))).status, 500);
});
