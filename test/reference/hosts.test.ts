import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { EventEmitter, once } from "node:events";
import { describe, test } from "node:test";
import compression from "compression";
import express from "express";
import morgan from "morgan";
import { body, createApplication, entity, stream } from "../../reference-impl";
import { listening, serving } from "../support/serving";

// A host, such as Express with its middleware, shares node:http's response with the reference.

const PAGE = "All work and no play. ".repeat(200);
const NOISE = randomBytes(1_000_000).toString("hex");

const route = (path, handle) => ({ paths: [path], handle });

const ROUTES = [
  route("/page", () => body(PAGE)),
  route("/created", () => entity({ status: 201, headers: { "X-Order": "7" }, content: "made" })),
  route("/written", ({ response }) => {
    response.write("0123456789");
    return response;
  }),
  route("/long", () =>
    stream(async (response) => {
      response.setHeader("Content-Type", "text/plain");
      for (const piece of NOISE.match(/.{1,1000}/g)) {
        response.write(piece);
        await response.drained();
      }
    }),
  ),
];

const behind = (middleware, options = {}) =>
  listening(
    express()
      .disable("x-powered-by")
      .use(middleware, createApplication({ routes: ROUTES, onError: () => {}, ...options })),
  );

const presetting = (headers) => (_request, response, next) => {
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
  next();
};

const namesIn = ({ headers }) => [...headers.keys()].filter((name) => !/^(date|connection|keep-alive)$/.test(name));

describe("behind morgan", () => {
  for (const [path, line, names] of [
    ["/page", `200 text/plain;charset=UTF-8 ${PAGE.length}`, []],
    ["/created", "201 text/plain;charset=UTF-8 4", ["x-order"]],
    ["/nowhere", "404 text/plain 14", []],
  ]) {
    test(`${path} has just its own headers, and the log has them too`, async () => {
      const log = new EventEmitter();
      const stream = { write: (text) => log.emit("line", text.trim()) };
      const { fetch } = await behind(morgan(":status :res[content-type] :res[content-length]", { stream }));
      const [response, [logged]] = await Promise.all([fetch(path), once(log, "line")]);
      assert.deepEqual(namesIn(response), ["content-length", "content-type", ...names]);
      assert.equal(logged, line);
    });
  }
});

describe("behind compression", () => {
  test("a body is compressed, and keeps its type", async () => {
    const response = await (await behind(compression())).fetch("/page");
    assert.deepEqual(namesIn(response), ["content-encoding", "content-type", "transfer-encoding", "vary"]);
    assert.equal(response.headers.get("content-type"), "text/plain;charset=UTF-8");
    assert.equal(await response.text(), PAGE);
  });

  test("a stream that waits for the client arrives whole", async () => {
    const response = await (await behind(compression())).fetch("/long");
    assert.equal(response.headers.get("content-encoding"), "gzip");
    assert.equal(await response.text(), NOISE);
  });

  test("an error after a whole body does not break it off", async () => {
    const interceptors = [{ postHandle: () => Promise.reject(new Error("late")) }];
    const response = await (await behind(compression(), { interceptors })).fetch("/page");
    assert.equal(response.headers.get("content-encoding"), "gzip");
    assert.equal(await response.text(), PAGE);
  });
});

test("a host can read the headers afterwards", async () => {
  const application = createApplication({ routes: ROUTES });
  const host = new EventEmitter();
  const { fetch } = await listening(async (incoming, outgoing) => {
    await application(incoming, outgoing);
    host.emit("served", { ...outgoing.getHeaders() });
  });
  const [[headers]] = await Promise.all([once(host, "served"), fetch("/page")]);
  assert.deepEqual(headers, { "content-type": "text/plain;charset=UTF-8", "content-length": `${PAGE.length}` });
});

test("a length that the host has set is seen, and holds", async () => {
  const seen = [];
  const interceptors = [{ preHandle: ({ response }) => void seen.push(response.header("Content-Length")) }];
  const response = await (await behind(presetting({ "Content-Length": 4 }), { interceptors })).fetch("/written");
  assert.deepEqual([seen, await response.text()], [["4"], "0123"]);
});

test("a type and other headers that the host has set stay", async () => {
  const { fetch } = await behind(presetting({ "Content-Type": "text/csv", "X-Order": "6" }));
  const { headers } = await fetch("/created");
  assert.deepEqual([headers.get("content-type"), headers.get("x-order")], ["text/csv", "6, 7"]);
});

test("a host that wraps `end` is handed the body there, and can still add a header", async () => {
  const { fetch } = await behind((_request, response, next) => {
    const end = response.end.bind(response);
    response.end = (content) => {
      if (!response.headersSent) response.setHeader("X-Bytes", Buffer.byteLength(content));
      return end(content);
    };
    next();
  });
  assert.equal((await fetch("/page")).headers.get("x-bytes"), `${PAGE.length}`);
});

test("a header's value may be a number or a list, as in node:http, and there is only one type", async () => {
  const handle = ({ response }) => {
    response.setHeader("Set-Cookie", ["a=1", "b=2\r\nX-Evil: 1"]);
    response.setHeader("Retry-After", 5);
    for (const type of ["text/html", "text/csv"]) response.addHeader("Content-Type", type);
    return response;
  };
  const { headers } = await (await serving({ routes: [route("/", handle)] })).fetch("/");
  assert.deepEqual(headers.getSetCookie(), ["a=1", "b=2  X-Evil: 1"]);
  assert.deepEqual([headers.get("retry-after"), headers.get("content-type")], ["5", "text/csv"]);
});
