import assert from "node:assert/strict";
import { EventEmitter, once } from "node:events";
import { describe, test } from "node:test";
import { body, createContainer, createDispatcher, methodAdapter, task } from "../../reference-impl";
import { listening, serving } from "../support/serving";

// Whatever `await` takes for a promise, the reference does too.

// biome-ignore-start lint/suspicious/noThenProperty: that is the subject
const THENABLES = {
  "a function with `then`": (value) =>
    Object.assign(() => {}, { then: (resolve) => Promise.resolve(value).then(resolve) }),
  "a `then` that returns nothing": (value) => ({ then: (resolve) => void setImmediate(resolve, value) }),
  "a `then` that answers at once, and twice": (value) => ({ then: (resolve) => [value, "again"].map(resolve) }),
  "a thenable that gives another": (value) => ({ then: (resolve) => resolve({ then: (inner) => void inner(value) }) }),
};
// biome-ignore-end lint/suspicious/noThenProperty: that is the subject

for (const [kind, later] of Object.entries(THENABLES)) {
  describe(kind, () => {
    test("can refuse in preHandle", async () => {
      let calls = 0;
      const routes = [{ paths: ["/"], handle: () => body(`call ${++calls}`) }];
      const { fetch } = await serving({ routes, interceptors: [{ preHandle: () => later(false) }] });
      assert.deepEqual([await (await fetch("/")).text(), calls], ["", 0]);
    });

    test("can be what a route or a task gives", async () => {
      const { fetch } = await serving({
        routes: [
          { paths: ["/route"], handle: () => later(body("done")) },
          { paths: ["/task"], handle: () => task(() => later(body("done"))) },
        ],
      });
      for (const path of ["/route", "/task"]) assert.equal(await (await fetch(path)).text(), "done");
    });

    test("is awaited from resolvers, advice and each interceptor, in order", async () => {
      const calls = [];
      const noting = (name) => () => later(void calls.push(name));
      const events = new EventEmitter();
      const { fetch } = await serving({
        routes: [{ paths: ["/"], arguments: [{ name: "user" }], handle: ({ args }) => body(args.user) }],
        argumentResolvers: [{ supports: () => true, resolve: () => later("ada") }],
        bodyAdvice: [{ beforeWrite: (text) => later(`hello ${text}`) }],
        interceptors: ["a", "b", "c"].map((name) => ({
          preHandle: noting(`pre ${name}`),
          postHandle: noting(`post ${name}`),
          afterCompletion: noting(`after ${name}`),
        })),
        listeners: [noting("event"), () => events.emit("over")],
      });
      const [response] = await Promise.all([fetch("/"), once(events, "over")]);
      assert.equal(await response.text(), "hello ada");
      assert.equal(calls.join(), "pre a,pre b,pre c,post c,post b,post a,after c,after b,after a,event");
    });
  });
}

test("a dispatcher and an adapter give promises, so that a program can chain on them", async () => {
  const steps = [];
  const noted = (setup) => {
    const { supports, handle } = methodAdapter(setup);
    return { supports, handle: (...values) => handle(...values).finally(() => steps.push("adapter")) };
  };
  const dispatcher = createDispatcher({
    routes: [{ paths: ["/"], handle: () => body("done") }],
    handlerAdapters: [{ create: noted }],
  });
  const servlet = (request, response) => dispatcher(request, response).finally(() => steps.push("dispatcher"));
  const { fetch } = await listening(createContainer({ servlets: { "/": servlet } }));
  assert.equal(await (await fetch("/")).text(), "done");
  assert.deepEqual(steps, ["adapter", "dispatcher"]);
});
