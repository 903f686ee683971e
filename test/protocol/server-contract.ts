import assert from "node:assert/strict";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { test } from "node:test";

const call = async (url, method = "GET", body = undefined) => {
  const response = await fetch(url, { method, body, headers: { "x-tck-request": "3" } });
  const text = await response.text();
  return { status: response.status, text, json: () => JSON.parse(text) };
};

const handler = (...script) => JSON.stringify({ handlers: [{ name: "orders", paths: ["/orders"], script }] });

/** What docs/protocol.md demands of a protocol server. `adapterUrl` gives the address of a running starter. */
export function testServerContract(adapterUrl) {
  const create = async (...script) => {
    const { id, baseUrl } = (await call(`${adapterUrl()}/_tck/apps`, "POST", handler(...script))).json();
    const control = `${adapterUrl()}/_tck/apps/${id}`;
    const trace = async (wait = 2000) => (await call(`${control}/trace?wait=${wait}`)).json();
    const reached = async () => {
      while ((await trace(0)).events.length === 0);
    };
    return { control, trace, reached, visit: () => call(`${baseUrl}/orders`) };
  };

  test("each application has its own trace, which reading does not clear", async () => {
    const [used, idle] = [await create(), await create()];
    await used.visit();
    const expected = { settled: true, events: [{ actor: "orders", call: "handle", request: 3 }] };
    assert.deepEqual([await used.trace(), await used.trace()], [expected, expected]);
    assert.deepEqual(await idle.trace(), { settled: true, events: [] });
  });

  test("a waiting script keeps the trace unsettled until its signal is given", { timeout: 10_000 }, async () => {
    const app = await create({ do: "wait", signal: "café/open" }, { do: "body", text: "done" });
    const response = app.visit();
    await app.reached();
    assert.equal((await app.trace(5)).settled, false);
    assert.equal((await call(`${app.control}/signals/${encodeURIComponent("café/open")}`, "POST")).status, 204);
    assert.equal((await response).text, "done");
    assert.equal((await app.visit()).text, "done", "a signal stays given");
    assert.equal((await app.trace()).settled, true);
  });

  test("deleting an application ends the requests that wait in it", { timeout: 10_000 }, async () => {
    const app = await create({ do: "wait", signal: "never" });
    const response = app.visit().catch(() => "aborted");
    await app.reached();
    assert.equal((await call(app.control, "DELETE")).status, 204);
    await response;
    assert.equal((await call(`${app.control}/trace`)).status, 404);
  });

  test("bad input gets 400, with a message", async () => {
    const { control } = await create();
    const answers = [
      await call(`${adapterUrl()}/_tck/apps`, "POST", "{"),
      await call(`${adapterUrl()}/_tck/apps`, "POST", "[]"),
      await call(`${control}/trace?wait=soon`),
    ];
    assert.deepEqual(
      answers.map(({ status, json }) => [status, json().message.length > 0]),
      Array(3).fill([400, true]),
    );
  });

  test("behind a port mapping, an application is served on the outer port", async (context) => {
    const inner = Number(new URL(adapterUrl()).port);
    const sockets = [];
    const mapping = createServer((socket) => {
      const onward = connect(inner, "127.0.0.1");
      sockets.push(socket, onward);
      socket.pipe(onward).pipe(socket);
    }).listen(0, "127.0.0.1");
    context.after(() => {
      for (const socket of sockets) socket.destroy();
      mapping.close();
    });
    await once(mapping, "listening");
    const outer = `http://127.0.0.1:${mapping.address().port}`;
    const { baseUrl } = (await call(`${outer}/_tck/apps`, "POST", handler({ do: "body", text: "ok" }))).json();
    assert.equal(new URL(baseUrl).origin, outer);
    assert.equal((await call(`${baseUrl}/orders`)).text, "ok");
  });
}
