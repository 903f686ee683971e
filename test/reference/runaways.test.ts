import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, test } from "node:test";
import {
  body,
  createApplication,
  DeferredResult,
  Emitter,
  formContentFilter,
  resourceMapping,
  stream,
  task,
} from "../../reference-impl";
import { listening, serving } from "../support/serving";

// No request may end or freeze the process. Each loop here gives up by itself, so that a fault fails and does not hang.

const route = (path, handle) => ({ paths: [path], handle });

for (const code of [1, 100, 204, 255]) {
  test(`a child process's exit code ${code} is not taken for a status`, async () => {
    const { fetch, errors } = await serving({ routes: [route("/", () => execFileSync("sh", ["-c", `exit ${code}`]))] });
    assert.equal((await fetch("/")).status, 500);
    assert.match(errors.join(), /Command failed/);
  });
}

test("an onError that throws or rejects keeps no client from its answer", async ({ mock }) => {
  const logged = mock.method(console, "error", () => {});
  const routes = [route("/", () => Promise.reject(new Error("first")))];
  for (const onError of [() => assert.fail("second"), async () => assert.fail("second")])
    assert.equal((await (await serving({ routes, onError })).fetch("/")).status, 500);
  assert.equal(logged.mock.callCount(), 2);
  assert.match(logged.mock.calls[0].arguments[0], /second.*first/);
});

test("an error that makes up causes without end is followed only so far", async () => {
  let made = 0;
  const endless = () =>
    Object.defineProperty(new Error(), "cause", { get: () => (++made < 50_000 ? endless() : null) });
  const { fetch } = await serving({ routes: [route("/", () => Promise.reject(endless()))] });
  assert.equal((await fetch("/")).status, 500);
  assert.ok(made < 50_000);
});

describe("a loop of dispatches", () => {
  for (const [kind, nothing] of [
    ["a route", () => undefined],
    ["a task", () => task(() => undefined)],
  ]) {
    test(`is stopped where ${kind} returns nothing, and the path doubles`, async () => {
      let longest = 0;
      const handle = ({ request }) => {
        longest = request.path.length;
        return longest > 100_000 ? body("too late") : nothing();
      };
      const { fetch, errors } = await serving({ routes: [route("/pages/**", handle)] });
      assert.equal((await fetch("/pages/help/index")).status, 500);
      assert.ok(longest <= 32_768);
      assert.match(errors.join(), /path has grown to over 32768 characters at \/pages\/help/);
    });
  }

  test("is stopped where each result is another, and the error page still renders", async () => {
    let rounds = 0;
    const again = () => (++rounds > 500 ? body("too late") : task(again));
    const { fetch } = await serving({
      routes: [route("/", again), route("/error", () => body("sorry"))],
      errorPages: [{ path: "/error" }],
      limits: { dispatches: 50 },
    });
    const response = await fetch("/");
    assert.deepEqual([response.status, await response.text(), rounds], [500, "sorry", 50]);
  });

  test("is stopped where it branches, and catches the error for its depth", async () => {
    let calls = 0;
    const handle = async ({ request, response }) => {
      for (let branch = 0; branch < 2 && ++calls < 5000; branch++) await request.include("/").catch(() => {});
      return response;
    };
    await (await serving({ routes: [route("/", handle)], limits: { dispatches: 50 } })).fetch("/");
    assert.ok(calls > 50 && calls <= 100, `${calls}`);
  });
});

describe("a form", () => {
  const type = { name: "node", fields: { label: "text", tags: "list" } };
  type.fields.next = type;
  const depthOf = (node) => (node.next ? 1 + depthOf(node.next) : 1);
  const routes = [
    { ...route("/tree", ({ args }) => body(`${depthOf(args.node)}`)), arguments: [{ name: "node", type }] },
    { ...route("/map", () => body("read")), arguments: [{ name: "form", from: "body", type: "multimap" }] },
  ];
  const sending = (content, method = "POST") => ({
    method,
    headers: { "content-type": "application/x-www-form-urlencoded" },
    body: content,
  });

  test("for a type that refers to itself is bound 256 deep, and no deeper", async () => {
    const { fetch } = await serving({ routes });
    const nested = (depth, last = "label") => fetch("/tree", sending(`${"next.".repeat(depth - 1)}${last}=leaf`));
    assert.equal(await (await nested(256)).text(), "256");
    for (const last of ["label", "tags[0]"]) assert.equal((await nested(257, last)).status, 400);
    assert.equal((await nested(360_000)).status, 400);
  });

  test("is limited in its fields, whoever parses it", async () => {
    for (const [method, filters] of [
      ["POST", []],
      ["PUT", []],
      ["PUT", [formContentFilter()]],
    ]) {
      const { fetch } = await serving({ routes, filters, limits: { formFields: 3 } });
      const path = filters.length > 0 ? "/tree" : "/map";
      assert.equal((await fetch(path, sending("a&b&c", method))).status, 200);
      assert.equal((await fetch(path, sending("a&b&c&d", method))).status, 413);
    }
  });
});

describe("a writer in a loop lets other work in between, though its output goes nowhere", () => {
  /** How many rounds it took until the event loop had a turn. */
  async function roundsOf(send) {
    let [rounds, hadTurn] = [0, false];
    setImmediate(() => {
      hadTurn = true;
    });
    while (!hadTurn && ++rounds < 1000) await send();
    return rounds;
  }

  test("in a stream for HEAD", async () => {
    let rounds = Number.NaN;
    const write = async (response) => {
      rounds = await roundsOf(() => {
        response.write("x");
        return response.drained();
      });
    };
    await (await serving({ routes: [route("/", () => stream(write))] })).fetch("/", { method: "HEAD" });
    assert.ok(rounds < 5, `${rounds}`);
  });

  test("in an emitter that no method has returned yet", async () => {
    const emitter = new Emitter();
    assert.ok((await roundsOf(() => emitter.send("x"))) < 5);
  });
});

describe("when a client hangs up", () => {
  /** Pipelines twelve requests, hangs up once all have arrived, and waits until the work for each is over. */
  async function hangUpOn(path, options) {
    const application = createApplication({ onError: () => {}, ...options });
    const [arrivals, work] = [new EventEmitter(), []];
    const { port } = await listening((incoming, outgoing) => {
      if (work.push(application(incoming, outgoing)) === 12) arrivals.emit("all");
    });
    const socket = connect(port, "127.0.0.1");
    socket.write(`GET ${path} HTTP/1.1\r\nHost: localhost\r\n\r\n`.repeat(12));
    await Promise.all([once(arrivals, "all"), path === "/deferred" || once(socket, "data")]);
    socket.destroy();
    await Promise.all(work);
  }
  const PATIENCE = { timeout: 20_000 };

  test("each file that it had asked for in a pipeline is let go", PATIENCE, async (context) => {
    const location = mkdtempSync(join(tmpdir(), "dispatch-tck-pipeline-"));
    context.after(() => rmSync(location, { recursive: true }));
    writeFileSync(join(location, "large.bin"), Buffer.alloc(4_000_000));
    let completed = 0;
    await hangUpOn("/large.bin", {
      mappings: [{ create: resourceMapping([{ path: "/**", location }]) }],
      interceptors: [{ afterCompletion: () => completed++ }],
    });
    assert.equal(completed, 12);
  });

  test("each deferred result in a pipeline expires", PATIENCE, async () => {
    const results = [];
    const handle = () => results[results.push(new DeferredResult({ timeout: 60_000 })) - 1];
    await hangUpOn("/deferred", { routes: [route("/deferred", handle)] });
    assert.deepEqual(
      results.map((result) => result.set("late")),
      Array(12).fill(false),
    );
  });

  test("an emitter is told, and neither a callback that throws nor a careless sender does harm", PATIENCE, async () => {
    let told = 0;
    const handle = () => {
      const emitter = new Emitter({ timeout: 60_000 });
      emitter.onError = () => {
        told++;
        void emitter.send("too late");
        throw new Error("on purpose");
      };
      void emitter.send("hello");
      return emitter;
    };
    await hangUpOn("/events", { routes: [route("/events", handle)] });
    assert.equal(told, 12);
  });
});

test("a pipelined response that fails after its commit breaks the connection off in its turn", {
  timeout: 20_000,
}, async () => {
  const first = new DeferredResult();
  const failing = ({ response }) => {
    response.flush();
    setImmediate(() => first.set(body("whole")));
    throw new Error("late");
  };
  const { port } = await serving({ routes: [route("/first", () => first), route("/second", failing)] });
  const socket = connect(port, "127.0.0.1").setEncoding("latin1");
  socket.write(["/first", "/second"].map((path) => `GET ${path} HTTP/1.1\r\nHost: localhost\r\n\r\n`).join(""));
  assert.match((await socket.toArray()).join(""), /\r\n\r\nwholeHTTP\/1.1 200 .*chunked\r\n\r\n$/s);
});
