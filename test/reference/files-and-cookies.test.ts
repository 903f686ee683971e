import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { body, Emitter, entity, file } from "../../reference-impl";
import { serving } from "../support/serving";

/** Larger than the response's buffer. */
const PATH = join(__dirname, "..", "..", "package-lock.json");

const answering = (handle, options = {}) =>
  serving({ fileConverter: true, routes: [{ paths: ["/"], handle }], ...options });

test("an entity's file has the entity's headers, and can be resumed by its date", async () => {
  const date = "Fri, 01 Mar 2024 10:00:00 GMT";
  const headers = { "Content-Type": "application/octet-stream", "Last-Modified": date };
  const { fetch } = await answering(() => entity({ status: 200, headers, content: file(PATH) }), {
    profile: "spring-7.1",
  });
  const part = await fetch("/", { headers: { range: "bytes=5-", "if-range": date } });
  assert.equal(part.headers.get("content-type"), "application/octet-stream");
  assert.deepEqual(Buffer.from(await part.arrayBuffer()), readFileSync(PATH).subarray(5));
  const whole = await fetch("/", { headers: { range: "bytes=5-", "if-range": date.replace("01", "08") } });
  assert.deepEqual(Buffer.from(await whole.arrayBuffer()), readFileSync(PATH));
});

test("a path that is missing, or a folder, fails before any of the response is sent", async () => {
  for (const path of [`${PATH}.gone`, __dirname]) {
    const response = await (await answering(() => body(file(path)))).fetch("/");
    assert.equal(response.status, 500);
    assert.equal(response.headers.get("accept-ranges"), null);
  }
});

test("an emitter can be sent a file", async () => {
  const { fetch } = await answering(() => {
    const emitter = new Emitter();
    emitter.send(file(__filename));
    emitter.end();
    return emitter;
  });
  assert.equal(await (await fetch("/")).text(), readFileSync(__filename, "utf8"));
});

test("advice can replace bytes or a file only by another of that kind", async () => {
  const status = async (content, replacement) => {
    const { fetch } = await answering(() => body(content), { bodyAdvice: [{ beforeWrite: () => replacement }] });
    return (await fetch("/", { method: "HEAD" })).status;
  };
  assert.equal(await status(Buffer.from("a"), Buffer.from("b")), 200);
  assert.equal(await status(Buffer.from("a"), { a: 1 }), 500);
  assert.equal(await status(file(PATH), file(__filename)), 200);
  assert.equal(await status(file(PATH), "a"), 500);
});

test("a cookie can't smuggle an attribute or a header, and its value is sent as it is", async () => {
  const sent = async (...cookie) => {
    const { fetch } = await answering(({ response }) => {
      response.addCookie(...cookie);
      return body("set");
    });
    const response = await fetch("/");
    return response.ok ? response.headers.getSetCookie() : response.status;
  };
  assert.deepEqual(await sent("a", '"b=%20"', { domain: "shop.example" }), ['a="b=%20"; Domain=shop.example']);
  for (const cookie of [
    ["a", "b;Secure"],
    ["a", "b\r\nX:1"],
    ["a/b", "c"],
    ["a", "b", { path: "/;Secure" }],
  ])
    assert.equal(await sent(...cookie), 500, cookie.join());
});

test("a value that no cookie can hold is an illegal argument", async () => {
  const apology = { name: "sorry", catches: "illegal-argument", handle: () => entity({ status: 422 }) };
  for (const value of ["a,b", "a;b", "é"]) {
    const { fetch } = await answering(({ response }) => response.addCookie("theme", value), {
      controllers: [{ advice: true, exceptionHandlers: [apology] }],
    });
    assert.equal((await fetch("/")).status, 422, value);
  }
});
