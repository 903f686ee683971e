import assert from "node:assert/strict";
import { describe, it, mock } from "node:test";
import { Hono } from "hono";
import { Refusal, toAdapter, Unsupported } from "../../adapters/node";
import { AdapterClient, AdapterError } from "../../protocol";
import { checkAdapter } from "../../runner/trial/self-check";
import { assertNoVerdict } from "../support/project";
import { shop } from "../support/shop";
import { orders, play } from "./playing";
import { serveInProcess, serveOnHelper } from "./serving";

// The helper prints each fault with its stack.
mock.method(console, "error", () => {});

const CAPABILITIES = ["handlers", "handlers.methods", "do.body", "do.refuse", "interceptors", "interceptors.preHandle"];

/** A sound adapter for a framework that answers 500 to any error, but for the parts that are replaced. */
function adapter({ callFor = (request, response) => ({ request, response }), hooks = ["preHandle"], ...rest } = {}) {
  return {
    capabilities: [...CAPABILITIES, "interceptors.afterCompletion"],
    createApp: (app) => async (request, response) => {
      try {
        for (const interceptor of app.all("interceptors")) {
          for (const hook of hooks) await app.run(interceptor, hook, callFor(request, response));
        }
        response.end((await app.run(app.all("handlers")[0], "handle", callFor(request, response)))?.text);
      } catch {
        response.writeHead(500).end();
      }
    },
    ...rest,
  };
}

const blamed = (cause) => (error) => error instanceof AdapterError && assert.match(error.message, cause) === undefined;
const giving = (created) => ({ createApp: () => created });
const PLAIN = { handlers: [orders()] };
const GUARDED = { ...PLAIN, interceptors: [{ name: "auth", preHandle: [], afterCompletion: [] }] };
const SETS_STATUS = { handlers: [orders({ do: "status", code: 201 })] };
const NOTES_METHOD = { handlers: [orders({ do: "observe", what: "method" })] };
const withStatus = (status) => ({ actions: { status } });
const withMethod = (method) => ({ observations: { method } });

function sameEveryTime() {
  let first: unknown;
  return (request, response) => {
    first ??= request;
    return { request: first, response };
  };
}

describe("a fault of an adapter on the Node helper is never left to its framework", () => {
  const faults = {
    "no listener": [giving(undefined), PLAIN, /createApp gave undefined, and not a listener/],
    "the framework in place of its listener": [giving(new Hono()), PLAIN, /class Hono.*fetchListener/],
    "a fetch-style function": [giving(new Hono().fetch), PLAIN, /returned a Response.*fetchListener/],
    "a fetch-style function that throws": [giving((request) => new URL(request.url)), PLAIN, /takes one argument/],
    "no call": [{ callFor: () => undefined }, PLAIN, /request is undefined/],
    "no request": [{ callFor: (req) => ({ req }) }, PLAIN, /request is undefined/],
    "the response as the request": [{ callFor: (_, request) => ({ request }) }, PLAIN, /class ServerResponse/],
    "a made-up request": [{ callFor: () => ({ request: { headers: {} } }) }, PLAIN, /without the headers/],
    "an earlier request": [{ callFor: sameEveryTime() }, PLAIN, /request is an earlier request/],
    "a misspelt callback": [{ hooks: ["prehandle"] }, GUARDED, /"auth" has no callback "prehandle".*preHandle/],
    "a handler's callback for an interceptor": [{ hooks: ["handle"] }, GUARDED, /no callback "handle"/],
    "a filter's callback for an interceptor": [{ hooks: ["preHandle", "after"] }, GUARDED, /no callback "after"/],
    "a misspelt list": [{ createApp: (app) => app.all("handler") }, PLAIN, /no list \W+handler\W/],
    "a name in place of a component": [
      { createApp: (app) => (request) => app.run("orders", "handle", { request }) },
      PLAIN,
      /orders in place of a component/,
    ],
    "a wait in a synchronous callback": [
      { createApp: (app) => (request) => app.runSync(app.all("handlers")[0], "handle", { request }) },
      { handlers: [orders({ do: "wait", signal: "go" })] },
      /can't wait in handle/,
    ],
    "a slip in an action": [withStatus((_, { reply }) => reply.code(1)), SETS_STATUS, /do\.status threw TypeError/],
    "a slip in an action, after an await": [
      withStatus(async (_, call) => (await call).response.status(1)),
      SETS_STATUS,
      /do\.status threw TypeError: .*status is not a function/,
    ],
    "a wrong argument for Node": [withStatus((_, { response }) => response.write(7)), SETS_STATUS, /ARG_TYPE|"chunk"/],
    "an action that is still to be written": [
      withStatus(() => {
        throw new Error("to do");
      }),
      SETS_STATUS,
      /do\.status threw Error: to do/,
    ],
    "Unsupported from an action": [
      withStatus(() => Promise.reject(new Unsupported("No."))),
      SETS_STATUS,
      /only createApp may throw/,
    ],
    "a slip in an observation": [withMethod(({ req }) => req.method), NOTES_METHOD, /observe\.method threw TypeError/],
    "a function as an observation": [withMethod(() => String), NOTES_METHOD, /gave a function, which is not JSON/],
    "a Map as an observation": [withMethod(() => new Map()), NOTES_METHOD, /class Map, which is not JSON/],
    "a slip in errorKind": [
      { errorKind: (error) => error.cause.code, callFor: (request) => ({ request, error: new Error() }) },
      PLAIN,
      /errorKind threw TypeError/,
    ],
  };
  for (const [name, [parts, definition, cause]] of Object.entries(faults)) {
    it(name, async () => assert.rejects(play(await serveOnHelper(adapter(parts)), definition, 2), blamed(cause)));
  }

  it("a request of another application", async () => {
    const url = await serveOnHelper(adapter({ callFor: sameEveryTime() }));
    await play(url, PLAIN);
    await assert.rejects(play(url, PLAIN), blamed(/request of another application/));
  });

  for (const [parts, cause] of [
    [{ capabilities: ["do.status"] }, /declares do\.status, but actions\.status is no function/],
    [{ capabilities: ["do.setAttribute.scope.model"] }, /actions\.setAttribute is no function/],
    [{ capabilities: ["observe.path"] }, /observations\.path is no function/],
    [withStatus(undefined), /actions\.status is no function/],
    [{ actions: { body() {} } }, /actions\.body would never be called/],
    [{ createApp: undefined }, /no function createApp/],
  ]) {
    it(`at start-up: ${cause.source.replaceAll("\\", "")}`, () => {
      assert.throws(() => toAdapter({ actions: {}, observations: {}, ...adapter(parts) }), cause);
    });
  }
});

describe("what is no fault", () => {
  const calls = async (parts, definition) => {
    const { status, events } = await play(await serveOnHelper(adapter(parts)), definition, 2);
    return [status, ...events.map(({ call, request }) => `${call} ${request}`)];
  };

  for (const [name, wrap] of Object.entries({
    "the framework's wrapper of the request": ({ headers }) => ({ headers }),
    "a request with a copy of the headers": ({ headers }) => ({ headers: { ...headers } }),
  })) {
    it(name, async () => {
      const callFor = (request) => ({ request: wrap(request) });
      assert.deepEqual(await calls({ callFor }, PLAIN), [200, "handle 1", "handle 2"]);
    });
  }

  it("asking a hook for a filter's callback and for an interceptor's", async () => {
    const [status, first] = await calls({ hooks: ["before", "preHandle"] }, GUARDED);
    assert.deepEqual([status, first], [200, "preHandle 1"]);
  });

  class HttpError extends Error {}
  const refuse = (error) => {
    throw error;
  };
  const setStatus = () => refuse(new TypeError("The status is fixed."));
  for (const [name, status] of Object.entries({
    "Node's refusal": (_, { response }) => response.setHeader("a b", "c"),
    "the framework's refusal": () => setStatus(),
    "a slip inside the framework": () => new Hono().route("/", undefined),
    "the framework's error, thrown by an action": () => refuse(new HttpError()),
    "an error with a status": () => refuse(Object.assign(new Error(), { status: 404 })),
  })) {
    it(name, async () => assert.deepEqual(await calls(withStatus(status), SETS_STATUS), [500, "handle 1", "handle 2"]));
  }
});

describe("an adapter in any language", () => {
  const recording = (call, end = (response) => response.end()) => ({
    createApp: (_definition, recorder) => ({
      async handle(_request, response) {
        if (call) recorder.record({ actor: "check", call });
        end(response);
      },
    }),
  });
  async function check(parts, capabilities = ["handlers"]) {
    const info = { name: "mine", version: "1", profile: "spring-6.2", capabilities };
    const client = new AdapterClient(await serveInProcess({ ...info, ...parts }), 10_000);
    await checkAdapter(client, info, 10_000).finally(() => client.close());
  }
  const throwing = (error) => ({ createApp: () => Promise.reject(error) });

  for (const [name, [parts, cause]] of Object.entries({
    "never calls the handler": [recording(), /never called.*got status 200/],
    "misspells the call": [recording("Handle"), /"check" has no callback "Handle"/],
    "never answers": [recording("handle", (response) => response.destroy()), /was called, but .* no response/],
    "refuses a plain handler": [throwing(new Refusal("invalid-configuration", "A bug.")), /refused .*A bug/],
  })) {
    it(`fails the first check if it ${name}`, () => assert.rejects(check(parts), blamed(cause)));
  }

  it("is checked with GET if it has no route for any method", async () => {
    const onlyWithMethods = (call) => ({
      createApp: (definition, recorder) =>
        (definition.handlers[0].methods ? recording(call) : throwing(new Unsupported("Name a method."))).createApp(
          definition,
          recorder,
        ),
    });
    await check(onlyWithMethods("handle"), ["handlers", "handlers.methods"]);
    await assert.rejects(check(onlyWithMethods(), ["handlers", "handlers.methods"]), blamed(/never called/));
  });
});

describe("a run with a broken adapter has no verdict, and writes no baseline", { concurrency: 2 }, () => {
  for (const [when, [parts, cause, verdicts]] of Object.entries({
    "from the start": [giving(new Hono().fetch), /was not judged.*returned a Response/s, {}],
    "in the middle": [
      { hooks: ["prehandle"] },
      /not its framework\. "auth" has no callback "prehandle".*stopped at SHOP-1\.2/s,
      { "SHOP-1.1": "passed", "SHOP-1.2": "error" },
    ],
  })) {
    it(when, async () => {
      const project = shop();
      const flags = ["--adapter", await serveOnHelper(adapter(parts)), "--baseline", "new.txt", "--update-baseline"];
      assertNoVerdict(await project.run("shop.feature", flags), cause);
      assert.deepEqual([project.verdicts(), project.has("new.txt")], [verdicts, false]);
    });
  }
});
