import assert from "node:assert/strict";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { AdapterError, ERROR_KINDS } from "../../../protocol";
import { DEFAULT_ADAPTER_OPTIONS, startAdapter } from "../../../runner/adapters/connect";
import { orders, play } from "../playing";

const running = [];
const launch = {
  command: "python3",
  args: ["-B", join(__dirname, "faulty_adapter.py")],
  env: { PYTHONPATH: "adapters/python" },
};
before(async () => running.push(await startAdapter(launch, DEFAULT_ADAPTER_OPTIONS)));
after(() => running[0]?.stop());

const playAs = (name, script = [], errors = []) =>
  play(running[0].url, { handlers: [{ ...orders(...script), name }], errors }, 2);

for (const [name, cause] of Object.entries({
  nothing: /create_app gave None, and not a WSGI application/,
  asgi: /function asgi .* not a WSGI application/,
  "one argument": /not a WSGI application/,
  "never starts": /gave a list and never called start_response/,
  "no body": /gave a NoneType and never called start_response/,
  "no environ": /app\.enter an object of the class NoneType/,
  "other mapping": /without the headers that were sent/,
  "earlier environ": /app\.enter an earlier request/,
  misspelt: /no callback "handel"/,
  slip: /raised AttributeError/,
  unwritten: /raised NotImplementedError/,
  unsupported: /only create_app may raise/,
  "not json": /not JSON/,
})) {
  test(`a fault of an adapter on the Python helper is never left to its framework: ${name}`, async () => {
    await assert.rejects(playAs(name), (error) => error instanceof AdapterError && cause.test(error.message));
  });
}

test("a script's error, a framework's refusal and a copy of the environ are no faults", async () => {
  const outcomes = [
    await playAs("sound", [{ do: "throw", error: "KeyError" }]),
    await playAs("framework refuses"),
    await playAs("copied environ"),
  ];
  assert.deepEqual(
    outcomes.map(({ status }) => status),
    [500, 500, 200],
  );
});

test("the Python helper knows the protocol's kinds of error, and takes no other name for one", async () => {
  const kinds = Object.keys(ERROR_KINDS);
  const errors = [...kinds, "out-of-stock"].map((name) => ({ name }));
  const { events } = await playAs("kinds", [], errors);
  assert.deepEqual(events.at(-1).value, [...kinds.map(() => true), false]);
});
