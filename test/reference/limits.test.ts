import assert from "node:assert/strict";
import { test } from "node:test";
import { body, multipartResolver, TOMCAT_LIMITS } from "../../reference-impl";
import { serving } from "../support/serving";

const ECHO = {
  routes: [{ paths: ["/echo"], arguments: [{ name: "text", from: "body" }], handle: ({ args }) => body(args.text) }],
};
const UPLOADS = {
  routes: [{ paths: ["/upload"], handle: () => body("stored") }],
  multipartResolvers: [{ name: "multipartResolver", create: () => multipartResolver() }],
};
const SESSIONS = {
  routes: [
    { paths: ["/login"], handle: ({ request }) => body(request.requireSession().id) },
    { paths: ["/whoami"], handle: ({ request }) => body(request.session?.id ?? "nobody") },
  ],
};
const CHUNKED = "Transfer-Encoding: chunked";
const chunk = (text) => `${text.length.toString(16)}\r\n${text}\r\n`;

function formOf(...values) {
  const form = new FormData();
  for (const value of values) form.append("part", value);
  return { method: "POST", body: form };
}

test("a body at the limit is read, and one byte more is refused", async () => {
  const { fetch, errors } = await serving({ ...ECHO, limits: { bodyBytes: 5 } });
  assert.equal(await (await fetch("/echo", { method: "POST", body: "12345" })).text(), "12345");
  assert.equal((await fetch("/echo", { method: "POST", body: "123456" })).status, 413);
  assert.match(errors.join(), /over the limit of 5 bytes/);
});

test("a body is refused without waiting for its end, by its declared length or as it arrives", async () => {
  const { raw } = await serving({ ...ECHO, limits: { bodyBytes: 5 } });
  const form = "Content-Type: application/x-www-form-urlencoded";
  assert.equal((await raw("POST /echo", ["Content-Length: 1000000"])).status, 413);
  assert.equal((await raw("POST /echo", [CHUNKED], chunk("123") + chunk("456"))).status, 413);
  assert.equal((await raw("POST /echo", [CHUNKED, form], chunk("a=12345"))).status, 413);
});

test("an upload is limited in its parts and in its size", async () => {
  const { fetch, raw } = await serving({ ...UPLOADS, limits: { parts: 2, uploadBytes: 1000 } });
  assert.equal((await fetch("/upload", formOf("a", new Blob(["b"])))).status, 200);
  assert.equal((await fetch("/upload", formOf("a", "b", "c"))).status, 413);
  assert.equal((await fetch("/upload", formOf(new Blob(["x".repeat(1000)])))).status, 413);
  const multipart = "Content-Type: multipart/form-data; boundary=edge";
  assert.equal((await raw("POST /upload", [CHUNKED, multipart], chunk("x".repeat(1001)))).status, 413);
});

test("a head is limited in its bytes, lines and cookies, but only on request", async () => {
  const lines = (count) => Array.from({ length: count }, (_, index) => `X-${index}: 1`);
  const cookies = (count) => [`Cookie: ${Array(count).fill("a=1").join("; ")}`];
  // The request line, Host and the blank line have 44 bytes, and this header 5 beside its value.
  const padding = (bytes) => [`X: ${"x".repeat(bytes - 49)}`];
  const heads = [padding(8192), padding(8193), lines(99), lines(100), cookies(200), cookies(201)];
  const statusesWith = async (limits) => {
    const { raw } = await serving({ ...UPLOADS, limits });
    return Promise.all(heads.map(async (headers) => (await raw("DELETE /upload", headers)).status));
  };
  assert.deepEqual(await statusesWith(TOMCAT_LIMITS), [200, 400, 200, 400, 200, 400]);
  assert.deepEqual(await statusesWith(undefined), [200, 200, 200, 200, 200, 200]);
});

test("a request line that is too long has the status of its profile", async () => {
  const statusIn = async (profile) =>
    (await (await serving({ profile, limits: { headBytes: 50 } })).raw(`GET /${"x".repeat(50)}`)).status;
  assert.deepEqual([await statusIn("spring-6.2"), await statusIn("spring-7.0")], [414, 400]);
});

test("a field that is too large for memory is refused, not cut short", async () => {
  const { fetch } = await serving(UPLOADS);
  assert.equal((await fetch("/upload", formOf("x".repeat(2 ** 20 + 1)))).status, 413);
});

test("past the limit a new session is refused, and the old ones live on", async () => {
  const { fetch, errors } = await serving({ ...SESSIONS, limits: { sessions: 1 } });
  const id = await (await fetch("/login")).text();
  assert.equal((await fetch("/login")).status, 503);
  assert.match(errors.join(), /1 sessions already/);
  assert.equal(await (await fetch("/whoami", { headers: { cookie: `SESSION=${id}` } })).text(), id);
});

test("a session that is used stays, and an idle one ends and makes room", async ({ mock }) => {
  mock.timers.enable({ apis: ["Date"] });
  const { fetch } = await serving({ ...SESSIONS, limits: { sessions: 2, sessionIdleMs: 1000 } });
  const login = async () => (await fetch("/login")).text();
  const whoIs = async (id) => (await fetch("/whoami", { headers: { cookie: `SESSION=${id}` } })).text();
  const [used, idle] = [await login(), await login()];
  mock.timers.tick(600);
  assert.equal(await whoIs(used), used);
  mock.timers.tick(600);
  assert.equal((await fetch("/login")).status, 200);
  assert.deepEqual([await whoIs(used), await whoIs(idle)], [used, "nobody"]);
});

test("a session's cookie is kept from scripts", async () => {
  const { fetch } = await serving(SESSIONS);
  assert.match((await fetch("/login")).headers.get("set-cookie"), /^SESSION=[\w-]+; Path=\/; HttpOnly$/);
});

test("a view that forwards for ever is stopped at the limit", async () => {
  let calls = 0;
  const routes = [{ paths: ["/x/**"], handle: () => void calls++ }];
  const { fetch, errors } = await serving({ routes, limits: { dispatchDepth: 3 } });
  assert.equal((await fetch("/x/a")).status, 500);
  assert.equal(calls, 4);
  assert.match(errors.join(), /nested over 3 deep/);
});

test("output beyond the buffer commits the response, and arrives whole", async () => {
  const states = [];
  const handle = ({ response }) => {
    for (const size of [8192, 1]) {
      response.write("x".repeat(size));
      states.push(response.committed);
    }
    return response;
  };
  const { fetch } = await serving({ routes: [{ paths: ["/large"], handle }] });
  assert.equal((await (await fetch("/large")).text()).length, 8193);
  assert.deepEqual(states, [false, true]);
});

test("an error after the commit breaks the response off", async () => {
  const handle = ({ response }) => {
    response.write("half");
    response.flush();
    throw new Error("late");
  };
  const { fetch } = await serving({ routes: [{ paths: ["/late"], handle }] });
  await assert.rejects(fetch("/late").then((response) => response.text()));
});

test("an Accept header with too many types is not ranked", async () => {
  const { fetch } = await serving({ routes: [{ paths: ["/"], handle: () => body("ok") }] });
  const withTypes = (count) => fetch("/", { headers: { accept: Array(count).fill("text/csv").join() } });
  assert.deepEqual([(await withTypes(50)).status, (await withTypes(51)).status], [200, 406]);
});
