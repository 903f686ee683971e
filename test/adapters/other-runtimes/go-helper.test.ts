import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { get } from "node:http";
import { after, before, describe, it } from "node:test";
import { AdapterClient } from "../../../protocol";
import { DEFAULT_ADAPTER_OPTIONS, startAdapter } from "../../../runner/adapters/connect";
import { starterFiles } from "../../../runner/starter/files";
import { filesIn } from "../../../runner/starter/starter";
import { testServerContract } from "../../protocol/server-contract";
import { Project } from "../../support/project";
import { orders, play } from "../playing";

const project = new Project({
  ...starterFiles("go", "kit.tgz"),
  ...filesIn("test/adapters/other-runtimes/go", "probe"),
});
const start = (program, more = {}) =>
  startAdapter({ command: project.path(`bin/${program}`), args: [], ...more }, DEFAULT_ADAPTER_OPTIONS);
const running = {};

before(async () => {
  execFileSync("go", ["build", "-o", "bin/", "./..."], { cwd: project.folder });
  running.starter = await start("adapter");
  running.probe = await start("probe");
  running.atRoot = await start("probe", { env: { OWN_PORT: "yes" } });
});
after(() => Promise.all(Object.values(running).map((adapter) => adapter.stop())));

testServerContract(() => running.starter.url);

it("exits in order on SIGTERM", async () => {
  const adapter = await start("adapter");
  await adapter.stop(10_000);
  assert.equal(await adapter.exited, "exited with code 0");
});

const STATUS = { do: "status", code: 203 };
const PATH = { do: "observe", what: "path" };
const probe = (mistake, script = [STATUS, PATH], more = {}) =>
  play(running.probe.url, { mistake, handlers: [orders(...script)], ...more }, 2);

function clientOf(context, { url }) {
  const client = new AdapterClient(url, 10_000);
  context.after(() => client.close());
  return client;
}

it("keeps a status back for the headers that follow, from one callback to the next", async (context) => {
  const { baseUrl } = await clientOf(context, running.probe).createApp({
    interceptors: [{ name: "auth", preHandle: [STATUS] }],
    handlers: [orders({ do: "header", name: "X-Pages", value: "12" })],
  });
  const { status, headers } = await fetch(`${baseUrl}/orders`);
  assert.deepEqual([status, headers.get("X-Pages")], [203, "12"]);
});

for (const [name, underContextPath] of Object.entries({ probe: true, atRoot: false })) {
  it(`hands a path on as it was sent, ${underContextPath ? "less its prefix" : "at the root of a port"}`, async (context) => {
    const client = clientOf(context, running[name]);
    const { id, baseUrl } = await client.createApp({ handlers: [orders(PATH)] });
    const { port, pathname } = new URL(baseUrl);
    assert.deepEqual([running[name].info.underContextPath, pathname !== "/"], [underContextPath, underContextPath]);
    const path = `${pathname.replace(/\/$/, "")}//a%2Fb/../c?d`;
    const visit = () => once(get({ host: "127.0.0.1", port, path, agent: false }), "response");
    (await visit())[0].resume();
    const { events } = await client.trace(id, 2000);
    assert.deepEqual(events[1].value, ["//a/b/../c", "//a%2Fb/../c", "//a%2Fb/../c?d"]);
    await client.deleteApp(id);
    if (!underContextPath) await assert.rejects(visit(), /ECONNREFUSED/);
  });
}

it("gives an error to the exception handlers of its type and its parents, and records its name", async () => {
  const { events } = await probe("", [{ do: "throw", error: "SoldOut" }, PATH], {
    errors: [{ name: "SoldOut", extends: "OutOfStock", cause: "Late" }],
    exceptionHandlers: ["OutOfStock", "Late", "any", "no-handler"].map((catches) => ({ name: catches, catches })),
  });
  assert.deepEqual(
    events.filter(({ request }) => request === 1).map(({ actor, error, wrapped }) => [actor, error, wrapped]),
    [
      ["orders", undefined, undefined],
      ["OutOfStock", "SoldOut", true],
      ["any", "SoldOut", true],
    ],
  );
});

it("ends a script at EndScript, and skips a callback that has no script", async () => {
  const { events } = await probe("ends the script", undefined, { interceptors: [{ name: "auth" }] });
  assert.deepEqual(
    events.map(({ call }) => call),
    ["handle", "handle"],
  );
});

it("leaves a panic of the framework's to the framework, and settles after it", async () => {
  const { status, settled } = await probe("framework panics");
  assert.deepEqual([status, settled], [undefined, true]);
});

it("passes on what the framework refuses or can't express", async (context) => {
  const create = (more) => clientOf(context, running.probe).createApp({ handlers: [orders()], ...more });
  const refused = await create({ mistake: "refuses" });
  assert.deepEqual([refused.outcome, refused.components], ["refused", ["orders"]]);
  assert.match(refused.message, /wildcard/);
  assert.equal((await create({ mistake: "declines" })).outcome, "unsupported");
  assert.equal((await create({ settings: { jsonConverter: false } })).outcome, "unsupported");
  assert.equal((await create({ settings: { jsonConverter: true } })).outcome, "created");
});

describe("a fault of the adapter", () => {
  before(() => probe(""));

  for (const [mistake, cause] of Object.entries({
    "gives nothing": /Build gave no http.Handler/,
    panics: /Build panicked: no routes today.*tck.Register/,
    "misspells a list": /has no list .{1,2}handler/,
    "misspells a callback": /"orders" has no callback "Handle"/,
    "gives no request": /gave Run no request/,
    "makes a request up": /without the context that it came with/,
    "keeps a request": /an earlier request/,
    "mixes applications": /a request of another application/,
    commits: /do.status called WriteHeader.*SetStatus/,
    misreads: /read the field "status".*code:203/,
    "has a bug": /do.status panicked: .*nil map/,
    "declines late": /Unsupported, which only Build may/,
    "notes bytes": /observe.path gave a \[\]uint8/,
    "notes a function": /which is not JSON/,
  })) {
    it(`is reported if it ${mistake}`, () => assert.rejects(probe(mistake), cause));
  }

  it("is reported for an action that has no function", () =>
    assert.rejects(probe("", [{ do: "flush" }]), /no function for do.flush/));

  it("stops the start if a capability is declared without its function", () =>
    assert.rejects(start("probe", { args: ["do.flush", "observe.method"] }), /do.flush.*observe.method/s));
});
