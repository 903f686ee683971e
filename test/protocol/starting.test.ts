import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { test } from "node:test";
import { AdapterClient, AdapterTimeoutError } from "../../protocol";

const STARTING = [503, { error: "starting", message: "The second JVM is starting." }];
const CREATED = [201, { id: "app-1", baseUrl: "http://127.0.0.1:8080/app-1" }];

/** Creates an application on an adapter that gives these answers in turn, and then repeats the last. */
async function createWith(context, answers, timeoutMs = 10_000) {
  const server = createServer((_, response) => {
    const [status, body] = answers.length > 1 ? answers.shift() : answers[0];
    response.writeHead(status).end(JSON.stringify(body));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const client = new AdapterClient(`http://127.0.0.1:${server.address().port}`, timeoutMs);
  context.after(() => Promise.all([client.close(), server.close()]));
  return client.createApp({});
}

test("the kit asks again while an adapter says that it is starting", async (context) => {
  assert.equal((await createWith(context, [STARTING, STARTING, CREATED])).id, "app-1");
});

test("a start that never ends runs out of time", (context) =>
  assert.rejects(createWith(context, [STARTING], 500), AdapterTimeoutError));

test("any other 503 breaks the protocol", (context) =>
  assert.rejects(createWith(context, [[503, { error: "busy" }], CREATED]), /status 503, not 201/));
