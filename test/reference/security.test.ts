import assert from "node:assert/strict";
import { test } from "node:test";
import { body, corsFilter, DispatchError, SetupError, securityFilter } from "../../reference-impl";
import { serving } from "../support/serving";

const userOf = (request) => request.header("x-user");
const routes = [{ paths: ["/orders"], handle: ({ request }) => body(`orders of ${request.state.user}`) }];
const secured = (options, more = {}) => serving({ routes, filters: [securityFilter({ userOf, ...options })], ...more });
const ADA = { headers: { "x-user": "ada" } };

test("a user may be looked up asynchronously, and reaches the route", async () => {
  const { fetch } = await secured({ userOf: async (request) => userOf(request) });
  assert.equal(await (await fetch("/orders", ADA)).text(), "orders of ada");
  assert.equal((await fetch("/orders")).status, 401);
});

test("null, false and an empty name are no user", async () => {
  for (const nobody of [null, false, ""]) {
    const { fetch } = await secured({ userOf: () => nobody });
    assert.equal((await fetch("/orders")).status, 401);
  }
});

test("a look-up that fails lets nobody in", async () => {
  const { fetch, errors } = await secured({ userOf: () => Promise.reject(new Error("No directory")) });
  assert.deepEqual([(await fetch("/orders", ADA)).status, errors], [500, ["Error: No directory"]]);
});

test("only a 401 has the challenge", async () => {
  const { fetch } = await secured({ challenge: "Bearer", barred: ["/orders"] });
  const challengeOf = ({ status, headers }) => [status, headers.get("www-authenticate")];
  assert.deepEqual(challengeOf(await fetch("/orders")), [401, "Bearer"]);
  assert.deepEqual(challengeOf(await fetch("/orders", ADA)), [403, null]);
});

test("a path is barred in every spelling that reaches its route", async () => {
  const { raw } = await secured({ barred: ["/orders"] }, { profile: "spring-5.3" });
  for (const path of ["/orders/", "/%6Frders"]) assert.equal((await raw(`GET ${path}`, ["X-User: ada"])).status, 403);
});

test("a CORS filter with its own policy marks a refusal in every profile", async () => {
  const { fetch } = await secured({ cors: corsFilter({}) }, { profile: "spring-7.1" });
  const { status, headers } = await fetch("/orders", { headers: { origin: "https://shop.example" } });
  assert.deepEqual([status, headers.get("access-control-allow-origin")], [401, "*"]);
});

test("a denial after the commit is reported, and breaks the response off", async () => {
  const handle = ({ response }) => {
    response.write("part");
    response.flush();
    throw new DispatchError("access-denied", "Too late");
  };
  const { fetch, errors } = await secured({}, { routes: [{ paths: ["/late"], handle }] });
  await assert.rejects(async () => (await fetch("/late", ADA)).text());
  assert.deepEqual(errors, ["Error: Too late"]);
});

test("the firewall refuses a line separator, and a forward to an ambiguous path", async () => {
  const handle = ({ request, response }) => request.forward("/orders;v=2", response);
  const { fetch } = await secured({}, { routes: [...routes, { paths: ["/old"], handle }] });
  for (const path of ["/orders%E2%80%A8", "/old"]) assert.equal((await fetch(path, ADA)).status, 400);
});

test("options that would leave a path open by mistake are refused", () => {
  for (const [options, message] of [
    [{}, /needs a function userOf/],
    [{ userOf, bared: ["/admin"] }, /no option "bared"/],
    [{ userOf, barred: "/admin" }, /barred must be a list/],
    [{ userOf, barred: ["admin"] }, /start with a slash/],
  ])
    assert.throws(
      () => securityFilter(options),
      (error) => error instanceof SetupError && message.test(error.message),
    );
});
