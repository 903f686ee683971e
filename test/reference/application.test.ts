import assert from "node:assert/strict";
import { once } from "node:events";
import { test } from "node:test";
import * as library from "../../reference-impl";
import { parsePartHead } from "../../reference-impl/http/part-headers";
import { listening, serving } from "../support/serving";

const { body, createApplication, createContainer, createDispatcher, declareDispatcher, SetupError } = library;

const orders = (text = "orders") => ({ paths: ["/orders"], handle: () => body(text) });

test("one profile holds for the dispatcher and for its container", async () => {
  const statusesIn = async (profile) => {
    const { raw } = await serving({ profile, routes: [orders()] });
    return [(await raw("GET /orders/")).status, (await raw("GET /%ff")).status];
  };
  assert.deepEqual(await statusesIn("spring-5.3"), [200, 404]);
  assert.deepEqual(await statusesIn(undefined), [404, 400]);
});

test("the set-up boot brings Boot's converters and its error page, under the dispatcher's path", async () => {
  const routes = [{ paths: ["/orders"], handle: () => body({ open: 3 }) }];
  const { fetch } = await serving({ setup: "boot", contextPath: "/shop", dispatcherPath: "/api", routes });
  assert.deepEqual(await (await fetch("/shop/api/orders")).json(), { open: 3 });
  assert.equal((await (await fetch("/shop/api/nowhere")).json()).path, "/shop/api/nowhere");
});

test("an option that is undefined leaves the default", async () => {
  const routes = [{ paths: ["/"], handle: () => body([1]) }];
  const { fetch } = await serving({ setup: "boot", jsonConverter: undefined, routes });
  assert.equal(await (await fetch("/")).text(), "[1]");
});

test("a configuration is read again at a refresh", async () => {
  let loads = 0;
  const application = createApplication({ configuration: () => ({ routes: [orders(`load ${++loads}`)] }) });
  const { fetch } = await listening(application);
  assert.equal(await (await fetch("/orders")).text(), "load 1");
  application.dispatcher().refresh();
  assert.equal(await (await fetch("/orders")).text(), "load 2");
});

for (const [options, message] of [
  [null, /^The options must be an object, and is null/],
  [{ rotues: [] }, /no option "rotues". The closest is "routes"/],
  [{ constructor: [] }, /no option "constructor"/],
  [{ profile: "spring-6" }, /no profile "spring-6". Use one of spring-5.3, /],
  [{ setup: "Boot" }, /^setup must be bare or boot, and is 'Boot'/],
  [{ routes: orders() }, /^routes must be a list/],
  [{ jsonConverter: "yes" }, /^jsonConverter must be true or false/],
  [{ routes: [orders(), { path: "/x", handle() {} }] }, /^routes\[1\].paths must be a list, and is undefined/],
  [{ controllers: [{ routes: [{ paths: [] }] }] }, /^controllers\[0\].routes\[0\].handle must be a function/],
  [{ filters: [library.etagFilter] }, /^filters\[0\] must be an object/],
  [{ viewResolvers: [library.namedViewResolver()] }, /^viewResolvers\[0\] must be an object/],
  [{ mappings: [{}] }, /^mappings\[0\].create must be a function/],
  [{ contextPath: "shop/" }, /^contextPath must be empty or like \/shop/],
  [{ limits: { bodyByte: 1 } }, /no limit "bodyByte". The closest is "bodyBytes"/],
  [{ limits: { parts: "10" } }, /^limits.parts must be a number/],
  [{ staticFolders: [] }, /^staticFolders is Spring Boot's/],
  [{ routes: [], configuration: () => ({}) }, /^routes is given beside configuration/],
  [{ configuration: { routes: [] } }, /^configuration\["routes"\] must be a function/],
  [{ setup: "boot", configuration: { shop: () => ({}) } }, /Give one function/],
  [{ routes: [orders()], servlets: { "/": () => {} } }, /^The dispatcher serves \//],
  [
    { servlets: { "/old/*": createDispatcher({}, { profile: "spring-5.3" }) } },
    /at \/old\/\* has the profile spring-5.3/,
  ],
  [{ routes: [orders(), orders()] }, /have the same mapping/],
]) {
  test(`bad options are refused at once: ${message.source}`, () => {
    assert.throws(() => createApplication(options), SetupError);
    assert.throws(() => createApplication(options), { message });
  });
}

test("createContainer warns of a dispatcher in another profile, and serves it all the same", async () => {
  const warned = once(process, "warning");
  const dispatcher = declareDispatcher(() => ({ routes: [orders()] }), { profile: "spring-7.0" });
  const { fetch } = await listening(createContainer({ servlets: { "/": dispatcher } }));
  assert.match((await warned)[0].message, /has the profile spring-7.0, and its container spring-6.2/);
  assert.equal(await (await fetch("/orders")).text(), "orders");
});

test("createBootContainer and declareBootDispatcher make an application as Boot has it", async () => {
  const dispatcher = library.declareBootDispatcher(() => ({}));
  const { fetch } = await listening(library.createBootContainer({ servlets: { "/": dispatcher } }));
  assert.equal((await (await fetch("/nowhere")).json()).status, 404);
});

test("the redirect from a trailing slash has the query as the profile says, and always in createContainer", async () => {
  const filters = [library.trailingSlashFilter({ redirects: true })];
  const locationIn = async (listener) =>
    (await (await listening(listener)).fetch("/orders/?page=2", { redirect: "manual" })).headers.get("location");
  assert.equal(await locationIn(createApplication({ filters })), "/orders");
  assert.equal(await locationIn(createApplication({ filters, profile: "spring-7.0" })), "/orders?page=2");
  assert.equal(await locationIn(createContainer({ filters, servlets: {} })), "/orders?page=2");
});

test("switches that a caller passes still go before the profile's", async () => {
  const statusWith = async (switches) => {
    const servlet = (request, response) =>
      void library.checkNotModified({ request, response }, { etag: "a" }, switches);
    const { fetch } = await serving({ servlets: { "/order": servlet } });
    return (await fetch("/order", { method: "PUT", headers: { "if-match": '"b"' } })).status;
  };
  assert.deepEqual([await statusWith(undefined), await statusWith(library.BEHAVIOURS["spring-5.3"])], [412, 200]);
});

test("where an error page fails before it has written anything, the container shows its own", async () => {
  const bodyAfter = async (written) => {
    const page = (_request, response) => {
      response.write(written);
      throw new Error("no template");
    };
    const { fetch } = await serving({ errorPages: [{ path: "/oops" }], servlets: { "/oops": page } });
    return (await fetch("/nowhere")).text();
  };
  assert.deepEqual([await bodyAfter(""), await bodyAfter("Sor")], ["404 Not Found\n", "Sor"]);
});

test("a part whose head starts with an empty line has no headers", () => {
  assert.deepEqual([...parsePartHead('\r\nContent-Disposition: form-data; name="file"')], []);
});

test("an error page that fails after its commit is broken off, so that it is not taken for whole", async () => {
  const page = (_request, response) => {
    response.write("Sor".repeat(9000));
    throw new Error("no template");
  };
  const { fetch } = await serving({ errorPages: [{ path: "/oops" }], servlets: { "/oops": page } });
  await assert.rejects((await fetch("/nowhere")).text(), /terminated/);
});

test("JSON that is labelled as ASCII is written in UTF-8, and loses no character", async () => {
  const routes = [{ paths: ["/"], handle: () => body(["Größe"]) }];
  const { fetch } = await serving({ jsonConverter: true, routes });
  const response = await fetch("/", { headers: { accept: "application/json;charset=US-ASCII" } });
  assert.equal(await response.text(), '["Größe"]');
});
