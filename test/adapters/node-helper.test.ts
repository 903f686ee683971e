import assert from "node:assert/strict";
import { test } from "node:test";
import { END_SCRIPT, namedVariables, rewritePattern, toAdapter } from "../../adapters/node";
import { Exchanges } from "../../adapters/node/exchanges";
import { ScriptedApplication } from "../../adapters/node/scripted-application";
import { Recorder, Unsupported } from "../../protocol";

const framework = {
  name: "plain",
  version: "1",
  capabilities: ["handlers"],
  actions: { checkNotModified: () => END_SCRIPT },
  observations: { method: async () => "GET" },
  createApp: () => () => {},
  errorKind: (error) => (error instanceof RangeError ? "no-handler" : undefined),
};

function application(definition = {}) {
  const recorder = new Recorder();
  const app = new ScriptedApplication(framework, definition, recorder, "/app", new Exchanges());
  const events = async () => JSON.parse(JSON.stringify((await recorder.trace(1000)).events));
  return { app, events, call: { request: { headers: {} } } };
}

test("actions and observations declare their own capabilities", () => {
  const { capabilities } = toAdapter(framework);
  assert.ok(capabilities.includes("do.checkNotModified") && capabilities.includes("observe.method"));
  assert.ok(!capabilities.includes("do.status"));
});

test("a setting that is always on is declared, and only a definition that turns it off is declined", async () => {
  const adapter = toAdapter({ ...framework, alwaysOn: ["jsonConverter"] });
  const create = (settings) => adapter.createApp({ settings }, new Recorder(), "/app");
  assert.ok(adapter.capabilities.includes("settings.jsonConverter"));
  for (const settings of [undefined, { jsonConverter: true }, { validation: false }]) await create(settings);
  await assert.rejects(create({ jsonConverter: false }), Unsupported);
  assert.throws(() => toAdapter({ ...framework, alwaysOn: ["json"] }), /no capability settings\.json\./);
});

test("a misspelt capability stops the adapter", () => {
  assert.throws(
    () => toAdapter({ ...framework, capabilities: ["handlers.method"] }),
    /no capability handlers\.method\./,
  );
});

test("patterns are rewritten piece by piece", () => {
  const syntax = {
    variable: (name, regex = "") => `<${name}${regex}>`,
    rest: (name) => `[${name}]`,
    literal: (text) => text.toUpperCase(),
  };
  assert.equal(rewritePattern("/a/{year:\\d{4}}-{slug}/{*rest}", syntax), "/A/<year\\d{4}>-<slug>[rest]");
  const wild = rewritePattern("/*/*/**", syntax);
  const names = wild.match(/\w+/g);
  assert.equal(new Set(names).size, 3);
  assert.deepEqual(namedVariables({ ...Object.fromEntries(names.map((name) => [name, "x"])), id: "7" }), { id: "7" });
  assert.throws(() => rewritePattern("/**", { variable: String }), /needs a syntax with "rest"/);
});

test("a callback without a script is not recorded, but a handler is", async () => {
  const { app, events, call } = application();
  await app.run({ name: "auth" }, "preHandle", call);
  await app.run({ name: "orders" }, "handle", call);
  assert.deepEqual(await events(), [{ actor: "orders", call: "handle" }]);
});

test("a script ends at a returned value, or where an action ends it", async () => {
  const { app, events, call } = application();
  const note = { do: "observe", what: "method" };
  const body = { do: "body", text: "ok" };
  assert.equal(await app.run({ name: "a", script: [note, body, note] }, "handle", call), body);
  assert.equal(
    await app.run({ name: "b", script: [{ do: "checkNotModified" }, note, body] }, "handle", call),
    undefined,
  );
  assert.deepEqual(
    (await events()).map(({ actor, value }) => value ?? actor),
    ["a", "GET", "b"],
  );
});

test("a synchronous callback can't wait", (context) => {
  context.mock.method(console, "error", () => {});
  const { app, call } = application();
  const waiting = { name: "log", after: [{ do: "wait", signal: "go" }] };
  assert.throws(() => app.runSync(waiting, "after", call), /"log" can't wait in after/);
});

test("errors are caught by type, and recorded by name or by kind", async () => {
  const { app, events, call } = application({ errors: [{ name: "Expired", extends: "Declined", cause: "Timeout" }] });
  const thrown = await app
    .run({ name: "a", script: [{ do: "throw", error: "Expired" }] }, "handle", call)
    .catch((error) => error);
  assert.deepEqual(
    ["Expired", "Declined", "any", "Timeout", "no-handler"].map((catches) => app.catches({ catches }, thrown)),
    [true, true, true, false, false],
  );
  for (const error of [thrown, thrown.cause, new RangeError(), new Error()])
    await app.run({ name: "b" }, "handle", { ...call, error });
  assert.deepEqual(
    (await events()).map(({ error }) => error),
    [undefined, "Expired", "Timeout", "no-handler", "other"],
  );
});

test("the global exception handlers are those of each advice, and then those of no controller", () => {
  const { app } = application({
    controllers: [{ name: "Shop" }, { name: "First", advice: true }, { name: "Second", advice: true }],
    exceptionHandlers: [undefined, "Second", "Shop", "First"].map((controller) => ({
      name: `of ${controller}`,
      controller,
    })),
  });
  const names = (controller) => app.ownedBy("exceptionHandlers", controller).map(({ name }) => name);
  assert.deepEqual(
    [names(), names("Shop"), names("First")],
    [["of First", "of Second", "of undefined"], ["of Shop"], []],
  );
});
