// A function host, on the build of the adapter that the other tests use. It needs a JDK and Maven.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { connect } from "node:net";
import { delimiter, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { after, before, test } from "node:test";
import { DEFAULT_ADAPTER_OPTIONS, type RunningAdapter, startAdapter } from "../../../runner/adapters/connect";
import { JVM_FLAGS } from "../../../runner/adapters/jvm";
import { assertExit, Project } from "../../support/project";
import { built, create, scratch } from "./spring-builds";

let adapter: RunningAdapter;
before(async () => {
  const { java, classes, libraries } = await built();
  const classPath = ["-cp", [scratch, classes, libraries].join(delimiter)];
  const files = ["TroubledHost", "BareForwarder", "Forwarding"].map((name) => join(__dirname, `${name}.java`));
  const lint = ["-proc:none", "-Xlint:all,-classfile", "-Werror"];
  execFileSync(`${java}c`, ["-J-XX:TieredStopAtLevel=1", ...lint, ...classPath, "-d", scratch, ...files]);
  const properties = ["-Ddispatchtck.host=TroubledHost", `-Djava.io.tmpdir=${scratch}`];
  const args = [...JVM_FLAGS, ...properties, ...classPath, "dispatchtck.spring.Main"];
  adapter = await startAdapter({ command: java, args }, DEFAULT_ADAPTER_OPTIONS);
});
after(() => adapter?.stop());

/** Sends these very bytes to a new application, less its context path, and gives all that comes back. */
async function exchange(method, target, rest) {
  const { id, baseUrl } = await (await create(`${adapter.url}/_tck`, {})).json();
  const { port, pathname } = new URL(baseUrl);
  const socket = connect(Number(port), "127.0.0.1");
  socket.write(`${method} ${pathname}${target} HTTP/1.1\r\nHost: shop\r\n${rest}`, "latin1");
  const answer = (await buffer(socket)).toString("latin1");
  await fetch(`${adapter.url}/_tck/apps/${id}`, { method: "DELETE" });
  await assert.rejects(fetch(baseUrl), ({ cause }) => cause.code === "ECONNREFUSED");
  return answer.replace(pathname, "");
}

for (const [method, framing] of [
  ["BREW", "Content-Length: 3\r\n\r\n\0\xff\n"],
  ["HEAD", "Transfer-Encoding: chunked\r\n\r\n1\r\n\0\r\n2\r\n\xff\n\r\n0\r\n\r\n"],
]) {
  test(`the front mends nothing of a ${method} or of its response`, async () => {
    const answer = await exchange(
      method,
      "/echo//a%2F/../%;b=\xe9?c=%zz&c?",
      `X-Tag: a, b\r\nx-TAG: \xe9\r\n${framing}`,
    );
    assert.deepEqual(answer.split("\r\n"), [
      "HTTP/1.1 299 ",
      "Connection: close",
      ...[method, "/echo//a%2F/../%;b=\xe9", "c=%zz&c?", "00ff0a"].map((seen) => `x-seen: ${seen}`),
      "X-Tags: a, b",
      "X-Tags: \xe9",
      "",
      "\0\xff",
      "",
    ]);
  });
}

test("the front sends a body in chunks if the function says that it goes so", async () => {
  assert.match(await exchange("GET", "/chunks", "\r\n"), /chunked\r\n\r\n3\r\ntea\r\n0\r\n\r\n$/);
});

test("a function that gives no response fails a scenario that would take any, and the run goes on", async () => {
  const reasons = {
    throws: "the host's function threw java.lang.AssertionError: 100% broken",
    hangs: "none came within 5 s",
    null: "the host's function returned null",
    "no-status": "the host's function returned the status 0",
    "line-break": "the host's function returned a header that HTTP can't carry, X-Dish: [a\nb]",
    "too-long": "the host's function returned a body of 3 bytes with the Content-Length 2",
  };
  const scenarios = [...Object.keys(reasons), "orders"].map(
    (path) => `Scenario: ${path}
      Given a handler "orders" for GET /orders
      When the client sends GET /${path}
      Then the header "X-Other" is absent`,
  );
  const project = new Project({ "own.feature": ["Feature: Trouble", ...scenarios].join("\n") });
  assertExit(await project.run("own.feature", "--adapter", adapter.url, "--timeout", "5"), 1);
  assert.deepEqual(
    project.results().scenarios.map(({ verdict, problem }) => [verdict, problem?.message]),
    [...Object.values(reasons).map((why) => ["failed", `Request 1 got no response: ${why}`]), ["passed", undefined]],
  );
});

test("a host that is right fails nothing, and is not judged on what it or any function does without", async () => {
  const passing = ["INT-3.1", "ERR-4.1", "INIT-7.7", "MAP-5.3", "ASYNC-1.1", "PART-1.6", "METH-5.1", "VIEW-8.1"];
  const unsupported = ["FLASH-1.1", "LOC-2.3", "CONC-3.1", "STREAM-1.2", "PATH-11.2", "TRACE-5.1"];
  const project = new Project();
  assertExit(await project.run("--adapter", adapter.url, "--only", [...passing, ...unsupported].join()), 0);
  const withVerdict = (wanted) => {
    const ids = project.results().scenarios.flatMap(({ id, verdict }) => (verdict === wanted ? id.split("[")[0] : []));
    return [...new Set(ids)].sort();
  };
  assert.deepEqual([withVerdict("passed"), withVerdict("unsupported")], [passing.sort(), unsupported.sort()]);
});
