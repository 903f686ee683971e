import assert from "node:assert/strict";
import { once } from "node:events";
import { after, before, test } from "node:test";
import { Refusal, toAdapter, Unsupported } from "../../adapters/node";
import { createAdapterServer } from "../../protocol";
import { testServerContract } from "./server-contract";

const FAULTS = {
  refused: new Refusal("duplicate-mapping", "Twice.", ["refused"]),
  beyond: new Unsupported("No such thing."),
  broken: new TypeError("A bug."),
};

const server = createAdapterServer(
  toAdapter({
    name: "plain",
    version: "1",
    capabilities: ["handlers", "do.body"],
    actions: {},
    observations: {},
    createApp(app) {
      const [handler] = app.all("handlers");
      if (FAULTS[handler.name]) throw FAULTS[handler.name];
      return async (request, response) =>
        response.end((await app.run(handler, "handle", { request }))?.text ?? request.url);
    },
  }),
);
const url = () => `http://127.0.0.1:${server.address().port}`;

before(() => once(server.listen(0, "127.0.0.1"), "listening"));
after(() => server.close().closeAllConnections());

testServerContract(url);

async function create(handler) {
  const body = JSON.stringify({ handlers: [{ name: "orders", paths: [], ...handler }] });
  const response = await fetch(`${url()}/_tck/apps`, { method: "POST", body });
  return { status: response.status, ...(await response.json()) };
}

test("a refusal, a limit and a fault of the adapter each have their status", async (context) => {
  const printed = context.mock.method(console, "error", () => {});
  const answers = await Promise.all(Object.keys(FAULTS).map((name) => create({ name })));
  assert.deepEqual(answers, [
    { status: 422, error: "duplicate-mapping", message: "Twice.", components: ["refused"] },
    { status: 501, error: "unsupported", message: "No such thing.", components: [] },
    { status: 500, error: "adapter-fault", message: "TypeError: A bug.", components: [] },
  ]);
  assert.deepEqual(
    printed.mock.calls.flatMap((call) => call.arguments),
    [FAULTS.broken],
  );
});

test("a definition that needs an undeclared capability never reaches the framework", async () => {
  const { status, message } = await create({ name: "broken", methods: ["GET"] });
  assert.deepEqual([status, message], [501, "This adapter does not declare handlers.methods."]);
});

test("the framework gets the path without the prefix, and otherwise as it was sent", async () => {
  const { baseUrl } = await create({});
  const seen = async (rest) => (await fetch(baseUrl + rest)).text();
  assert.deepEqual([await seen("//a%2Fb;v?q"), await seen(""), await seen("?q")], ["//a%2Fb;v?q", "/", "/?q"]);
});
