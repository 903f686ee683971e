import assert from "node:assert/strict";
import { test } from "node:test";
import { body, entity, multipartResolver } from "../../reference-impl";
import { serving } from "../support/serving";

const echoing = (path, argument) => ({
  paths: [path],
  arguments: [{ optional: true, ...argument }],
  handle: ({ args }) => body(`[${args[argument.name] ?? ""}]`),
});

const ECHOES = { routes: [echoing("/{id}", { name: "id", from: "path" }), echoing("/", { name: "q" })] };

test("a malformed escape is refused in a path", async () => {
  const { raw } = await serving(ECHOES);
  for (const path of ["/%", "/%zz", "/a%2", "/%00", "/a%2fb", "/a%5Cb", "/%ff"])
    assert.equal((await raw(`GET ${path}`)).status, 400, path);
});

test("the oldest profile reads a path as Latin-1, and drops a malformed field", async () => {
  const { raw } = await serving({ ...ECHOES, profile: "spring-5.3" });
  assert.equal((await raw("GET /%ff")).body, "[ÿ]");
  assert.equal((await raw("GET /?q=100%")).body, "[]");
});

test("malformed cookies, dates and languages count as absent", async () => {
  const handle = (call) =>
    call.checkNotModified({ lastModified: 1000 }) ? undefined : body(`${call.request.session}`);
  const { raw } = await serving({ routes: [{ paths: ["/"], handle }] });
  const headers = [
    'Cookie: SESSION=%E0%A4%A; ="; ;;',
    "If-Modified-Since: Fri, 99 Zzz 99999 99:99:99 GMT",
    "Accept-Language: <b>;q=x,",
  ];
  const { status, body: text } = await raw("GET /", headers);
  assert.deepEqual([status, text], [200, "undefined"]);
});

test("a malformed multipart body fails its own request, and the next is served", async () => {
  const { fetch, errors } = await serving({
    routes: [{ paths: ["/"], handle: () => body("ok") }],
    multipartResolvers: [{ name: "multipartResolver", create: () => multipartResolver() }],
  });
  const file = '--edge\r\nContent-Disposition: form-data; name="a"; filename="../a"\r\n\r\n';
  const headers = { "content-type": "multipart/form-data; boundary=edge" };
  const statusFor = async (content) => (await fetch("/", { method: "POST", headers, body: content })).status;
  for (const content of ["--edge\r\n", "--edge\r\nno colon", file, `${file}cut off`, `${file}x\r\n--edg`]) {
    assert.equal(await statusFor(content), 500, content);
    assert.match(errors.pop(), /multipart body is malformed/);
  }
  // These do not end inside a part.
  for (const content of ["", "--edge", `${file}x\r\n--edge`]) assert.equal(await statusFor(content), 200, content);
  assert.equal((await fetch("/")).status, 200);
});

test("a client's text in a redirect stays inside its segment or its parameter", async () => {
  const handle = ({ request, redirectAttributes }) => {
    const text = request.parameters.get("text");
    redirectAttributes.attributes.set("place", text).set("note", text);
    return "redirect:/{place}";
  };
  const { raw } = await serving({ routes: [{ paths: ["/go"], handle }] });
  const { head } = await raw(`GET /go?text=${encodeURIComponent("/evil.example?a#b\r\nX-Evil: 1")}`);
  assert.match(
    head,
    /^Location: \/%2Fevil.example%3Fa%23b%0D%0AX-Evil:%201\?note=%2Fevil.example%3Fa%23b%0D%0AX-Evil%3A\+1\r$/m,
  );
});

test("a client's path can't become a redirect through the default view's name", async () => {
  const { raw } = await serving({ routes: [{ paths: ["/**"], handle: () => undefined }] });
  const { status, head } = await raw("GET /redirect:https://evil.example/x");
  assert.equal(status, 400);
  assert.doesNotMatch(head, /evil/);
});

test("a line break in a header's value becomes spaces, and adds no header", async () => {
  const handle = ({ request }) => entity({ status: 201, headers: { "X-Name": request.parameters.get("name") } });
  const { raw } = await serving({ routes: [{ paths: ["/"], handle }] });
  const { status, head } = await raw("GET /?name=a%0D%0AX-Evil:%201");
  assert.equal(status, 201);
  assert.match(head, /^X-Name: a {2}X-Evil: 1\r$/m);
  assert.doesNotMatch(head, /^X-Evil/im);
});

test("the container's error page is plain text, with nothing of the request in it", async () => {
  const { status, head, body: page } = await (await serving({})).raw("GET /%3Cscript%3E");
  assert.deepEqual([status, page], [404, "404 Not Found\n"]);
  assert.match(head, /^Content-Type: text\/plain\r$/m);
});

for (const name of ["__proto__", "constructor"]) {
  test(`${name} is a name like any other`, async () => {
    const sources = ["parameter", "header", "cookie"];
    const routes = [
      ...sources.map((from) => echoing(`/${from}`, { name, from })),
      echoing(`/path/{${name}}`, { name, from: "path" }),
    ];
    const { raw } = await serving({
      routes: [...routes, { paths: ["/guarded"], headers: [name], handle: () => body("in") }],
    });
    for (const from of sources) {
      assert.equal((await raw(`GET /${from}`)).body, "[]");
      assert.equal((await raw(`GET /${from}?${name}=x`, [`${name}: x`, `Cookie: ${name}=x`])).body, "[x]");
    }
    assert.equal((await raw("GET /path/x")).body, "[x]");
    assert.equal((await raw("GET /guarded")).status, 404);
  });
}

test("binding an object takes only its declared fields", async () => {
  const type = { name: "account", fields: { name: "text" } };
  const routes = [
    {
      paths: ["/"],
      arguments: [{ name: "account", from: "model", type }],
      handle: ({ args }) => body(JSON.stringify(args.account)),
    },
  ];
  const { raw } = await serving({ routes });
  assert.equal((await raw("GET /?name=ada&__proto__=x&__proto__.admin=1&__proto__[admin]=1")).body, '{"name":"ada"}');
  assert.ok(!("admin" in {}));
});
