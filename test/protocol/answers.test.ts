import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { describe, it } from "node:test";
import Ajv from "ajv/dist/2020";
import { AdapterClient, AdapterError, protocolJsonSchema } from "../../protocol";
import { checkAdapter } from "../../runner/trial/self-check";

/** A client of a mock adapter, whose `answer` gives a status and a body for each request. */
async function clientOf(context, answer, batchSize = 1) {
  const server = createServer((request, response) => {
    const [status, body] = answer(request);
    response.writeHead(status).end(JSON.stringify(body));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const client = new AdapterClient(`http://127.0.0.1:${server.address().port}`, 10_000, batchSize);
  context.after(() => Promise.all([client.close(), server.close()]));
  return client;
}

const { $defs } = protocolJsonSchema();
const ajv = new Ajv({ strict: false, validateFormats: false });
const EVENT = { actor: "check", call: "handle" };
const CREATED = { id: "app-1", baseUrl: "http://127.0.0.1:8080/app-1" };

/** Each answer with only its required fields, and how the kit asks for it. */
const ANSWERS = {
  Info: {
    call: "GET /_tck/info",
    least: { protocol: 1, name: "mine", version: "1", profile: "spring-6.2", capabilities: [] },
    ask: (client) => client.info(),
  },
  Created: { call: "POST /_tck/apps", status: 201, least: CREATED, ask: (client) => client.createApp({}) },
  Problem: { call: "POST /_tck/apps", status: 422, least: { error: "other" }, ask: (client) => client.createApp({}) },
  Trace: {
    call: "GET /_tck/apps/app-1/trace?wait=0",
    least: { settled: true, events: [] },
    ask: (client) => client.trace("app-1", 0),
  },
};
const OBJECTS = {
  ...Object.fromEntries(Object.entries(ANSWERS).map(([name, one]) => [name, { ...one, name, node: $defs[name] }])),
  "an event": {
    ...ANSWERS.Trace,
    name: "Trace",
    least: EVENT,
    node: $defs.Trace.properties.events.anyOf[0].items,
    within: (event) => ({ settled: true, events: [EVENT, event] }),
    path: "events[1].",
  },
};

/** What the kit makes of an object with these fields. The JSON Schema has to agree on whether it is right. */
async function read(context, { name, status = 200, least, ask, within = (body) => body }, fields) {
  const body = JSON.parse(JSON.stringify(within({ ...least, ...fields })));
  const outcome = await ask(await clientOf(context, () => [status, body])).catch((error) => error);
  if (!("baseUrl" in fields)) assert.equal(ajv.validate($defs[name], body), !(outcome instanceof Error));
  if (outcome instanceof Error) assert.ok(outcome instanceof AdapterError, outcome);
  return outcome instanceof Error
    ? outcome.message
    : JSON.parse(JSON.stringify(outcome, (_, value) => value ?? undefined));
}

describe("a zero value", () => {
  for (const [title, object] of Object.entries(OBJECTS)) {
    const optional = Object.keys(object.node.properties).filter((field) => !object.node.required.includes(field));
    for (const field of optional) {
      it(`null for ${field} in ${title} is as if it were left out`, async (context) =>
        assert.deepEqual(await read(context, object, { [field]: null }), await read(context, object, {})));
    }
  }

  for (const [title, fields] of Object.entries({
    Info: { capabilities: null, setup: "", concurrency: 0 },
    Problem: { message: "", id: "" },
    Trace: { events: null },
    "an event": { request: 0, dispatch: "", error: "", what: "", name: "" },
  })) {
    it(`${JSON.stringify(fields)} in ${title} says nothing`, async (context) =>
      assert.deepEqual(await read(context, OBJECTS[title], fields), await read(context, OBJECTS[title], {})));
  }

  it("stays where it means something", async (context) => {
    assert.equal((await read(context, OBJECTS.Info, { underContextPath: false })).underContextPath, false);
    for (const value of ["", 0, false])
      assert.equal((await read(context, OBJECTS["an event"], { value })).events[1].value, value);
  });

  it("is taken in a batch, as a reply's body and within it", async (context) => {
    const replies = [
      { status: 204, body: null },
      { status: 200, body: { settled: true, events: null } },
    ];
    const client = await clientOf(context, () => [200, replies], 8);
    const [, trace] = await Promise.all([client.deleteApp("app-1"), client.trace("app-2", 0)]);
    assert.deepEqual(trace, { settled: true, events: [] });
  });

  it("does not hide the fault that an adapter reports", async (context) => {
    const client = await clientOf(context, () => [
      500,
      { error: "adapter-fault", message: "A bug.", components: null },
    ]);
    await assert.rejects(client.deleteApp("app-1"), /at fault.*A bug\..*DELETE \/_tck\/apps\/app-1/);
  });
});

describe("a complaint names the call, the field, what was found and what is wanted", () => {
  for (const [title, object] of Object.entries(OBJECTS)) {
    const { call, node, path = "" } = object;
    const begins = (message, field, found) =>
      assert.ok(message.includes(`${call} breaks the protocol:\n  ${path}${field} is ${found}, and must be `), message);
    for (const field of Object.keys(node.properties).filter((field) => field !== "value")) {
      it(`for ${field} in ${title}`, async (context) => {
        const message = await read(context, object, { [field]: { a: 1 } });
        begins(message, field, '{"a":1}');
        assert.doesNotMatch(message, /invalid|expected/i);
        if (node.required.includes(field))
          begins(await read(context, object, { [field]: undefined }), field, "missing");
      });
    }
  }

  for (const [title, fields, complaint] of [
    ["Created", { baseUrl: "localhost:8080/a" }, 'baseUrl is "localhost:8080/a", and must be an http URL, such as "'],
    ["Created", { baseUrl: "https://localhost/" }, 'baseUrl is "https://localhost/", and must be an http URL'],
    ["Created", { baseUrl: undefined, BaseURL: "http://localhost/" }, 'The answer spells it "BaseURL".'],
    ["Created", { id: "" }, 'id is "", and must be a string that is not empty.'],
    ["Info", { protocol: 0 }, "protocol is 0, and must be 1."],
    ["Info", { protocol: "1" }, 'protocol is "1", and must be 1.'],
    ["Info", { protocol: 2 }, "GET /_tck/info, the adapter speaks protocol 2, and this kit speaks protocol 1."],
    ["Info", { name: null }, "name is null, and must be a string."],
    ["Info", { profile: "" }, 'profile is "", and must be one of "spring-5.3", "spring-6.2",'],
    ["Info", { setup: "Boot" }, 'setup is "Boot", and must be one of "bare", "boot".'],
    ["Info", { concurrency: -1 }, "concurrency is -1, and must be at least 0."],
    ["Info", { concurrency: 1.5 }, "concurrency is 1.5, and must be a whole number."],
    ["Info", { capabilities: Array(8).fill(7) }, "capabilities[4] is 7, and must be a string.\n  And 3 more."],
    ["Trace", { settled: null }, "settled is null, and must be true or false."],
    ["Trace", { events: [null] }, "events[0] is null, and must be an object."],
    ["an event", { request: "1" }, 'events[1].request is "1", and must be a whole number.'],
  ]) {
    it(complaint, async (context) => {
      const message = await read(context, OBJECTS[title], fields);
      assert.ok(message.includes(complaint), message);
    });
  }

  for (const [answer, complaint] of [
    [[200, null], /The body is null, and must be a list/],
    [[200, []], /POST \/_tck\/batch breaks.*a list of 0, and must have a reply for each call: 1/s],
    [[200, [{ status: "204" }]], /\[0\]\.status is "204", and must be a whole number/],
    [[200, [{ status: 200 }]], /DELETE \/_tck\/apps\/app-1 in a batch with status 200, not 204: the body is empty/],
  ]) {
    it(`for the batch ${JSON.stringify(answer[1])}`, async (context) =>
      assert.rejects((await clientOf(context, () => answer, 8)).deleteApp("app-1"), complaint));
  }

  const HOSTILE = `\u001b[2J\u009b\u202e\n::error::${"long".repeat(5000)}`;
  const hostileTrace = { settled: true, events: [{ actor: "check", call: HOSTILE }] };
  for (const [where, [created, other]] of Object.entries({
    "a field": [[201, { ...CREATED, baseUrl: HOSTILE }]],
    "a body": [[404, HOSTILE]],
    "a fault at the start": [[500, { error: HOSTILE, message: HOSTILE }]],
    "a later fault": [undefined, [500, { error: "adapter-fault", message: HOSTILE }]],
    "a call": [undefined, [200, hostileTrace]],
    "an id": [
      [201, { ...CREATED, id: HOSTILE.slice(0, 3000) }],
      [404, ""],
    ],
  })) {
    it(`and is short and harmless, whatever is in ${where}`, async (context) => {
      const client = await clientOf(context, ({ method }) => (method === "POST" ? (created ?? [201, CREATED]) : other));
      const definition = { handlers: [{ name: "check", paths: [] }] };
      const play = async () => client.trace((await client.createApp(definition)).id, 0);
      const { message } = await play().catch((error) => error);
      assert.match(message, /(POST|GET) \/_tck\/apps/);
      assert.match(message, /longlong/);
      assert.doesNotMatch(message.replaceAll("\n  ", ""), /[\p{Cc}\u202e]/u);
      assert.ok(message.length < 1300, message);
    });
  }
});

describe("the first check shows what it found", () => {
  const info = { capabilities: ["handlers", "trace.request"] };
  const right = { ...EVENT, request: 1 };
  for (const [mistake, [{ id, used = [right], idle = { settled: true, events: null } }, complaint]] of Object.entries({
    "one id for all": [{ id: "app" }, /POST \/_tck\/apps, id is "app"\. Each/],
    "no events": [{ used: null }, /the trace has the events \[\]/],
    "another actor": [{ used: [{ ...right, actor: "/check" }] }, /events \[\{"actor":"\/check".*\{"actor":"check"/],
    "a request that was never set": [{ used: [{ ...right, request: 0 }] }, /request is missing\. It must be 1/],
    "a count from 2": [{ used: [{ ...right, request: 2 }] }, /request is 2\. It must be 1/],
    "one trace for all": [{ idle: { settled: true, events: [right] } }, /no request has the events \[\{"actor"/],
    "never settled": [{ idle: { settled: false, events: [] } }, /settled is false\. It must be true/],
  })) {
    it(mistake, async (context) => {
      let created = 0;
      const client = await clientOf(context, ({ method, url, headers }) => {
        if (method === "POST") return [201, { id: id ?? `app-${++created}`, baseUrl: `http://${headers.host}/app` }];
        return [200, url.includes("app-1") ? { settled: true, events: used } : idle];
      });
      await assert.rejects(checkAdapter(client, info, 10_000), complaint);
    });
  }
});
