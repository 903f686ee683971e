import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { test } from "node:test";
import { body, stream } from "../../reference-impl";
import { serving } from "../support/serving";

const streaming = (write) =>
  serving({
    compression: true,
    routes: [
      {
        paths: ["/"],
        handle: () =>
          stream((response) => {
            response.setHeader("Content-Type", "text/plain");
            return write(response);
          }),
      },
    ],
  });

test("a flushed piece reaches the client while the compressed response is still open", async () => {
  let finish = () => {};
  const finished = new Promise((resolve) => {
    finish = resolve;
  });
  const { fetch } = await streaming((response) => {
    response.write("first");
    response.flush();
    return finished;
  });
  const response = await fetch("/");
  assert.equal(response.headers.get("content-encoding"), "gzip");
  assert.equal(Buffer.from((await response.body.getReader().read()).value).toString(), "first");
  finish();
});

test("a writer that waits for the client gets a large body through whole", async () => {
  const piece = randomBytes(100_000);
  const { fetch } = await streaming(async (response) => {
    for (let count = 0; count < 20; count++) {
      response.write(piece);
      await response.drained();
    }
  });
  assert.ok(Buffer.from(await (await fetch("/")).arrayBuffer()).equals(Buffer.concat(Array(20).fill(piece))));
});

test("a compressed response that fails is broken off", async () => {
  const { fetch } = await streaming((response) => {
    response.write("first");
    response.flush();
    throw new Error("Disk full");
  });
  await assert.rejects(async () => (await fetch("/")).text());
});

test("the types can be chosen, a star takes gzip, and a range or an encoded body is left alone", async () => {
  const handle = ({ request, response }) => {
    response.status = Number(request.header("status") ?? 200);
    if (request.header("coding")) response.setHeader("Content-Encoding", "br");
    return body("tea");
  };
  const { raw } = await serving({
    compression: true,
    compressionMinSize: 0,
    compressionTypes: ["text/csv"],
    routes: [{ paths: ["/"], handle }],
  });
  const isGzip = async (...headers) => /gzip/.test((await raw("GET /", headers)).head);
  const csv = "Accept: text/csv";
  assert.equal(await isGzip(csv, "Accept-Encoding: *"), true);
  assert.equal(await isGzip(csv, "Accept-Encoding: *, gzip;q=0"), false);
  assert.equal(await isGzip("Accept: text/plain", "Accept-Encoding: gzip"), false);
  assert.equal(await isGzip(csv, "Accept-Encoding: gzip", "Status: 206"), false);
  assert.equal(await isGzip(csv, "Accept-Encoding: gzip", "Coding: br"), false);
});
