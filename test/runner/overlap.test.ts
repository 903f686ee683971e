import assert from "node:assert/strict";
import { once } from "node:events";
import { describe, it } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { AdapterClient, createAdapterServer } from "../../protocol";
import { loadCatalogue } from "../../runner/specification/catalogue";
import { playOn } from "../../runner/trial/trial";
import { Project } from "../support/project";

const scenario = (handler, index) => `
  @SHOP-1.${index + 1}
  Scenario: ${handler}
    Given a handler "${handler}" for GET /orders${handler === "logged" ? '\n    And a debug log "log"' : ""}
    When the client sends GET /orders
    Then the status is 200
    And only "${handler}" ran`;

/** Plays a scenario for each handler. `answer` is told the handler, and how many applications are alive. */
async function play(context, handlers, { concurrency, parallel, answer = (_, response) => response.end() }) {
  const seen = {
    mostAlive: 0,
    sockets: new Set(),
    calls: [],
    warnings: context.mock.method(console, "error", () => {}),
  };
  let alive = 0;
  const server = createAdapterServer({
    name: "mock",
    version: "1",
    profile: "spring-6.2",
    capabilities: ["handlers", "handlers.methods", "listeners", "listeners.logs"],
    concurrency,
    createApp({ handlers: [{ name }] }, recorder) {
      seen.mostAlive = Math.max(seen.mostAlive, ++alive);
      return {
        close: () => void alive--,
        async handle(request, response) {
          seen.sockets.add(request.socket);
          recorder.record({ actor: name, call: "handle" });
          await answer({ name, alive, recorder, server }, response);
        },
      };
    },
  });
  server.on("request", ({ url }) => seen.calls.push(url));
  context.after(() => server.close().closeAllConnections());
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${server.address().port}`;
  const client = new AdapterClient(url, 10_000);
  const info = await client.info().finally(() => client.close());
  const feature = new Project({ "shop.feature": `Feature: Shop${handlers.map(scenario).join("")}` }).path(
    "shop.feature",
  );
  const trial = await playOn({ url, info }, loadCatalogue([feature]), { timeout: 10, parallel });
  return { ...seen, ...trial, verdicts: trial.scenarios.map(({ name, verdict }) => `${name} ${verdict}`) };
}

const MANY = Array.from({ length: 12 }, (_, index) => `h${index}`);
const ALL_PASSED = MANY.map((name) => `${name} passed`);

describe("scenarios that overlap", () => {
  it("an adapter that asks for nothing gets one at a time, a connection for each request, and no batch", async (context) => {
    const { verdicts, mostAlive, sockets, calls } = await play(context, MANY, {});
    assert.deepEqual(verdicts, ALL_PASSED);
    assert.deepEqual([mostAlive, sockets.size, calls.includes("/_tck/batch")], [1, MANY.length, false]);
  });

  it("one that asks gets that many, on kept connections and in batches, and the results keep their order", async (context) => {
    const answer = ({ name }, response) => pause(name === "h0" ? 100 : 0).then(() => response.end());
    const { verdicts, mostAlive, sockets, calls } = await play(context, MANY, { concurrency: 4, answer });
    assert.deepEqual(verdicts, ALL_PASSED);
    assert.deepEqual([mostAlive, sockets.size <= 4, calls.includes("/_tck/batch")], [4, true, true]);
  });

  it("--parallel goes before the adapter's wish", async (context) => {
    assert.equal((await play(context, MANY, { concurrency: 4, parallel: 1 })).mostAlive, 1);
    assert.equal((await play(context, MANY, { parallel: 3 })).mostAlive, 3);
  });

  it("a scenario that fails only beside others passes, with a warning, and one that fails alone fails", async (context) => {
    const answer = ({ name, alive }, response) =>
      response.writeHead(name === "wrong" || (name === "shy" && alive > 1) ? 500 : 200).end();
    const { verdicts, warnings } = await play(context, ["shy", "right", "wrong"], { concurrency: 3, answer });
    assert.deepEqual(verdicts, ["shy passed", "right passed", "wrong failed"]);
    assert.match(warnings.mock.calls[0].arguments[0], /SHOP-1\.1 failed beside other scenarios .* Got: 500/);
  });

  it("stray bytes after one response spoil no other scenario", async (context) => {
    const answer = ({ name }, response) => {
      const { socket } = response;
      response.end();
      if (name === "h0") setTimeout(() => socket.write("HTTP/1.1 500 Stray\r\nContent-Length: 0\r\n\r\n"), 2);
    };
    assert.deepEqual((await play(context, MANY, { concurrency: 2, answer })).verdicts, ALL_PASSED);
  });

  it("a kept connection that the server drops fails nothing, and is no cause for a warning", async (context) => {
    const used = new Set();
    const answer = (_, response) =>
      used.has(response.socket) ? response.destroy() : used.add(response.socket) && response.end();
    const { verdicts, warnings } = await play(context, MANY, { concurrency: 2, answer });
    assert.deepEqual([verdicts, warnings.mock.callCount()], [ALL_PASSED, 0]);
  });

  it("a scenario that turns a log on runs alone", async (context) => {
    const company = [];
    const answer = ({ name, alive }, response) => {
      if (name === "logged") company.push(alive - 1);
      response.end();
    };
    await play(context, ["logged", ...MANY], { concurrency: 4, answer });
    assert.deepEqual(company, [0]);
  });

  it("an adapter's fault is pinned to its own scenario, though it comes in a batch", async (context) => {
    const answer = ({ name, recorder }, response) =>
      name === "h1" ? recorder.reportFault("It slipped.") : response.end();
    const { verdicts, broken } = await play(context, MANY.slice(0, 3), { concurrency: 3, answer });
    assert.deepEqual(verdicts, ["h0 passed", "h1 error", "h2 passed"]);
    assert.match(broken, /It slipped\.\nThe run stopped at SHOP-1\.2\.$/);
  });

  it("an adapter that dies fails no scenario, and all that were under way are named", async (context) => {
    const answer = ({ server }) => server.close().closeAllConnections();
    const { verdicts, broken } = await play(context, MANY, { concurrency: 2, answer });
    assert.deepEqual(verdicts, ["h0 error", "h1 error"]);
    assert.match(
      broken,
      /stopped at SHOP-1\.\d, with 10 scenarios left\. It may have been brought about by SHOP-1\.\d/,
    );
  });
});
