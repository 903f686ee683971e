import assert from "node:assert/strict";
import { once } from "node:events";
import { describe, it } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { AdapterClient, createAdapterServer, Unsupported } from "../../protocol";
import { loadCatalogue } from "../../runner/specification/catalogue";
import { playOn } from "../../runner/trial/trial";
import { Project } from "../support/project";

const scenario = (handler, index) => `
  @SHOP-1.${index + 1}
  Scenario: ${handler}
    Given a handler "${handler}" for GET /orders${handler === "logged" ? '\n    And a debug log "log"' : ""}
    When the client sends GET /orders
    Then the status is 200
    And the calls are exactly:
      | ${handler} | handle |`;

/** Plays a scenario for each handler. `answer` is told the handler, and how many applications are alive. */
async function play(
  context,
  handlers,
  { concurrency, answer = (_, response) => response.end(), onCreate, ...options },
) {
  const seen = { mostAlive: 0, sockets: new Set(), calls: [] };
  let alive = 0;
  const server = createAdapterServer({
    name: "mock",
    version: "1",
    profile: "spring-6.2",
    capabilities: ["handlers", "handlers.methods", "listeners", "listeners.logs"],
    concurrency,
    async createApp({ handlers: [{ name }] }, recorder) {
      await onCreate?.({ name, alive });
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
  const trial = await playOn({ url, info }, loadCatalogue([feature]), { timeout: 10, ...options });
  const verdicts = trial.scenarios.map(
    ({ name, verdict, unsteady }) => `${name} ${verdict}${unsteady ? " unsteady" : ""}`,
  );
  return { ...seen, ...trial, verdicts };
}

const triesOf = ({ tries }) =>
  tries.map(({ besideOthers, times, exchanges }) => [
    besideOthers ? "beside" : "alone",
    times,
    exchanges[0]?.response.status,
  ]);

/** Answers each try of a handler with the next of its statuses, and after those with 200. */
const inTurn = (statuses) => (request, response) => {
  const status = statuses[request.name]?.shift() ?? 200;
  if (status !== "never") response.writeHead(status).end();
};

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

  it("a wrong answer beside others fails, as unsteady if the answer alone is right", async (context) => {
    const answer = inTurn({ shy: [500], wrong: [404, 404], worse: [500, 404] });
    const { verdicts, scenarios } = await play(context, ["shy", "right", "wrong", "worse"], { concurrency: 4, answer });
    assert.deepEqual(verdicts, ["shy failed unsteady", "right passed", "wrong failed", "worse failed"]);
    const [shy, , wrong, worse] = scenarios;
    assert.deepEqual([shy.problem.actual, wrong.tries, worse.problem.actual], ["500", undefined, "404"]);
    assert.deepEqual(triesOf(shy), [
      ["beside", 1, 500],
      ["alone", 1, 200],
    ]);
    assert.deepEqual(triesOf(worse), [
      ["alone", 1, 404],
      ["beside", 1, 500],
    ]);
  });

  it("a wrong trace beside others fails too", async (context) => {
    const strays = ["intruder"];
    const answer = ({ name, recorder }, response) => {
      if (name === "h0" && strays.length > 0) recorder.record({ actor: strays.pop(), call: "handle" });
      response.end();
    };
    const { verdicts } = await play(context, ["h0", "h1"], { concurrency: 2, answer });
    assert.deepEqual(verdicts, ["h0 failed unsteady", "h1 passed"]);
  });

  it("an adapter's fault beside others stays an error, though it does not come again", async (context) => {
    context.mock.method(console, "error", () => {});
    const faults = ["h0"];
    const onCreate = ({ name }) => name === faults[0] && assert.fail(faults.pop());
    const { verdicts } = await play(context, ["h0", "h1"], { concurrency: 2, onCreate });
    assert.deepEqual(verdicts, ["h0 error unsteady", "h1 passed"]);
  });

  it("a time limit that passes only beside others leaves the verdict alone, and is counted", async (context) => {
    const answer = inTurn({ slow: ["never"], wrong: ["never", 404], hung: ["never", "never"] });
    const { verdicts, scenarios } = await play(context, ["slow", "wrong", "hung"], {
      concurrency: 3,
      answer,
      timeout: 1,
    });
    assert.deepEqual(verdicts, ["slow passed", "wrong failed", "hung failed"]);
    assert.deepEqual(
      scenarios.map(({ lateBesideOthers }) => lateBesideOthers),
      [true, true, undefined],
    );
  });

  it("an adapter that is too slow only beside others does not end the run", async (context) => {
    const stalls = ["h0"];
    const onCreate = ({ name }) => name === stalls[0] && new Promise(() => stalls.pop());
    const { verdicts, scenarios, broken } = await play(context, MANY, { parallel: 4, onCreate, timeout: 1 });
    assert.deepEqual([verdicts, scenarios[0].lateBesideOthers, broken], [ALL_PASSED, true, undefined]);
  });

  /** Does something else with each request but a connection's first. */
  function afterTheFirst(misbehave) {
    const used = new Set();
    return (_, response) =>
      used.has(response.socket) ? misbehave(response) : used.add(response.socket) && response.end();
  }

  it("a request whose kept connection is closed before any byte goes again, and is counted", async (context) => {
    const answer = afterTheFirst((response) => response.destroy());
    const { verdicts, scenarios } = await play(context, MANY, { concurrency: 2, answer });
    assert.deepEqual(verdicts, ALL_PASSED);
    assert.ok(scenarios.some(({ resent }) => resent === 1));
  });

  for (const [what, misbehave] of Object.entries({
    "answers 500": (response) => response.writeHead(500).end(),
    "breaks off in the status line": ({ socket }) => socket.end("HTTP/1.1 2"),
    "breaks off in the body": ({ socket }) => socket.end("HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\nabc"),
    "is no HTTP": ({ socket }) => socket.end("junk"),
  })) {
    it(`a kept connection that ${what} fails its scenario`, async (context) => {
      const { verdicts, scenarios } = await play(context, MANY, { concurrency: 2, answer: afterTheFirst(misbehave) });
      assert.ok(
        verdicts.some((verdict) => verdict.endsWith("failed unsteady")),
        verdicts.join(),
      );
      assert.ok(scenarios.every(({ resent }) => !resent));
    });
  }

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
    assert.match(broken, /It slipped\. \(From its answer to GET \S+ in a batch\.\)\nThe run stopped at SHOP-1\.2\.$/);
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

  it("the failures that were seen beside others stand when the adapter dies", async (context) => {
    const answer = ({ name, server }, response) =>
      name === "h11" ? server.close().closeAllConnections() : response.writeHead(500).end();
    const { verdicts, broken } = await play(context, MANY, { concurrency: 2, answer });
    assert.match(broken, /The run stopped at/);
    // One other may have been under way.
    assert.ok(verdicts.filter((verdict) => verdict.endsWith(" failed")).length >= 10, verdicts.join());
  });
});

describe("scenarios that are repeated", () => {
  for (const concurrency of [1, 3]) {
    it(`each is played that often, ${concurrency} at once, and mixed results fail`, async (context) => {
      const played = [];
      const statuses = inTurn({ racy: [200, 200, 500], wrong: Array(5).fill(404) });
      const answer = (request, response) => played.push(request.name) && statuses(request, response);
      const handlers = ["racy", "right", "wrong", "logged"];
      const { verdicts, scenarios } = await play(context, handlers, { concurrency, answer, repeat: 4 });
      assert.deepEqual(verdicts, ["racy failed unsteady", "right passed", "wrong failed", "logged passed"]);
      assert.deepEqual(
        ["right", "logged"].map((name) => played.filter((one) => one === name).length),
        [4, 4],
      );
      assert.deepEqual([scenarios[0].problem.actual, scenarios[0].tries[0].times], ["500", 1]);
    });
  }

  it("one that is sometimes declined does not pass", async (context) => {
    let created = 0;
    const onCreate = () => {
      if (++created === 2) throw new Unsupported("not now");
    };
    assert.deepEqual((await play(context, ["h0"], { onCreate, repeat: 3 })).verdicts, ["h0 failed unsteady"]);
  });
});

describe("scenarios that wait out the time limit", () => {
  /** Gives each warning, with how many requests had come by then. */
  async function warningsOf(context, hung, options) {
    const warnings = [];
    let requests = 0;
    context.mock.method(console, "error", (text) => warnings.push({ text, requests }));
    const answer = ({ name }, response) => ++requests && (hung.includes(name) || response.end());
    await play(context, [...hung, "h0"], { answer, timeout: 1, ...options });
    return warnings;
  }

  it("are named once, at the third, with the limit and the flags that help", async (context) => {
    const [{ text, requests }, ...more] = await warningsOf(context, ["a", "b", "c", "d"], {});
    assert.deepEqual([requests, more], [3, []]);
    assert.match(text, /^warning: 3 scenarios .* time limit of 1 s: SHOP-1\.1, SHOP-1\.2, SHOP-1\.3\.\n/);
    for (const flag of ["--timeout", "--fail-fast", "--stage", "--only"]) assert.ok(text.includes(flag), flag);
    assert.doesNotMatch(text, /beside others/);
  });

  it("are named before any is played again alone", async (context) => {
    const [{ text, requests }, ...more] = await warningsOf(context, ["a", "b", "c"], { concurrency: 4 });
    assert.deepEqual([requests, more, text.split("\n").length], [4, [], 4]);
    assert.match(text, /played again alone.*--parallel 1/);
  });

  it("are not named while they are two, however often each waits", async (context) => {
    assert.deepEqual(await warningsOf(context, ["a", "b"], { concurrency: 2 }), []);
  });
});

describe("a run that stops at a result", () => {
  const stopsAt = ({ name, verdict }) => verdict === "failed" && name !== "h0";

  it("starts nothing after it, and goes on past others", async (context) => {
    const { verdicts } = await play(context, MANY, { answer: inTurn({ h0: [500], h2: [500] }), stopsAt });
    assert.deepEqual(verdicts, ["h0 failed", "h1 passed", "h2 failed"]);
  });

  it("stops in overlap too, and keeps every failure that it has seen", async (context) => {
    const answer = (_, response) => response.writeHead(500).end();
    const { verdicts } = await play(context, MANY.slice(1), { concurrency: 3, answer, stopsAt });
    assert.deepEqual(verdicts, ["h1 failed", "h2 failed", "h3 failed"]);
  });

  it("goes on after a time limit that passed only beside others", async (context) => {
    const answer = inTurn({ h1: ["never"] });
    assert.deepEqual((await play(context, MANY, { concurrency: 2, answer, stopsAt, timeout: 1 })).verdicts, ALL_PASSED);
  });
});
