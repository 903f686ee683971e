// A bundled adapter gives no verdict that its own code would decide.
import assert from "node:assert/strict";
import { test } from "node:test";
import { connectAdapter, DEFAULT_ADAPTER_OPTIONS, withClient } from "../../runner/adapters/connect";
import { Project } from "../support/project";

const NO_SUCH_FEATURE = ["TRACE-4.2", "RET-3.5[no-converter]", "COND-2.1[same-second]", "COND-5.2", "VIEW-8.2"];

/** Each `failed` one hides behind a pass if the adapter adds a route of its own. */
const VERDICTS = {
  express: {
    unsupported: [...NO_SUCH_FEATURE, "INT-3.2", "INT-3.3", "ASYNC-5.1", "ERR-7.8", "ERR-7.9", "MAP-6.1[plain]"],
    passed: ["INT-3.4", "RET-4.5", "ERR-7.5", "MAP-6.3"],
  },
  fastify: {
    unsupported: ["TRACE-4.2", "RET-3.5[no-converter]", "ERR-7.6", "ERR-7.9", "ERR-7.15"],
    failed: ["PATH-3.1[none]"],
    passed: ["ERR-7.5", "ASYNC-5.1"],
  },
  nestjs: {
    unsupported: [...NO_SUCH_FEATURE, "INT-3.1", "INT-3.2", "INT-12.4"],
    passed: ["INT-2.1", "ERR-7.9", "ASYNC-5.1"],
  },
  flask: {
    unsupported: [...NO_SUCH_FEATURE, "CTX-1.3", "INT-3.5", "INT-12.4", "ERR-1.3", "ERR-2.1", "ARG-4.7", "ARG-5.5"],
    failed: ["PATH-3.1[none]"],
    passed: ["CTX-4.1", "ERR-7.4", "METH-3.1[propfind]"],
  },
};

const filters = [{ name: "outer", before: [] }];
const interceptors = [{ name: "guard", preHandle: [] }];
const exceptionHandlers = [{ name: "apology", catches: "any" }];
const exceptionResolvers = [{ name: "fallback", resolveException: [{ do: "handled" }] }];
const noting = (what) => ({ handlers: [{ name: "orders", paths: ["/orders"], script: [{ do: "observe", what }] }] });

const controllers = [{ name: "Api" }, { name: "ApiAdvice", advice: true, advises: ["Api"] }];
const adviceBesideOwn = {
  controllers,
  exceptionHandlers: controllers.map(({ name }) => ({ name: `of ${name}`, catches: "any", controller: name })),
};
const routeBesideFunction = { ...noting("method"), functionalRoutes: [{ name: "latest" }] };

/** A user's own feature may ask for these. */
const DECLINED = {
  express: [{ filters, interceptors }, adviceBesideOwn, routeBesideFunction],
  fastify: [noting("path"), adviceBesideOwn],
  nestjs: [{ interceptors: [{ name: "audit", includes: ["/orders"], afterCompletion: [] }] }, adviceBesideOwn],
  flask: [{ filters: [...filters, { name: "inner", before: [] }] }],
};

export function testOwnWork(adapter) {
  test(`${adapter} leaves each verdict to its framework`, async () => {
    const expected = Object.entries(VERDICTS[adapter]).flatMap(([verdict, ids]) => ids.map((id) => [id, verdict]));
    const only = expected.flatMap(([id]) => ["--only", id]);
    const project = new Project();
    await project.run("--adapter", adapter, only);
    assert.deepEqual(project.verdicts(), Object.fromEntries(expected));
  });

  test(`${adapter} declines an application whose outcome would be its own doing`, async (context) => {
    const running = await connectAdapter({ ...DEFAULT_ADAPTER_OPTIONS, adapter });
    context.after(() => running.stop());
    assert.ok(!running.info.capabilities.includes("observe.contextOwner"));
    const outcomeOf = async (definition) =>
      (await withClient(running.url, 10, (client) => client.createApp(definition))).outcome;
    for (const part of [{ filters }, { interceptors }, { exceptionHandlers }, { exceptionResolvers }]) {
      assert.equal(await outcomeOf(part), "created", JSON.stringify(part));
    }
    assert.ok(running.info.capabilities.includes("settings.jsonConverter"));
    assert.equal(await outcomeOf({ settings: { jsonConverter: true } }), "created");
    assert.equal(await outcomeOf({ settings: { jsonConverter: false } }), "unsupported");
    for (const definition of [...DECLINED[adapter], { exceptionHandlers, exceptionResolvers }]) {
      assert.equal(await outcomeOf(definition), "unsupported", JSON.stringify(definition));
    }
  });
}
