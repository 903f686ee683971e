import assert from "node:assert/strict";
import { test } from "node:test";
import { corsObjection } from "../../steps/http/cors-check";

const SHOP = "https://shop.example";

function objection({ method = "OPTIONS", asks = "PUT", asksFor = "", status = 204, origin = SHOP, ...allowed }) {
  const asked = { origin: SHOP, "Access-Control-Request-Method": asks, "Access-Control-Request-Headers": asksFor };
  const headers = Object.entries({ origin, ...allowed }).flatMap(([name, values]) =>
    [values].flat().map((value) => [`access-control-allow-${name}`, value]),
  );
  return corsObjection({ method, path: "/orders", headers: Object.entries(asked) }, { status, headers, body: "" });
}

for (const [name, exchange] of Object.entries({
  "an error that allows the origin, outside a preflight": { method: "GET", status: 500 },
  "a safelisted method that is not listed": { asks: "POST" },
  "headers in another letter case, on two lines": { methods: "PUT", asksFor: "x-a,x-b", headers: ["X-B", "X-A"] },
  "Authorization by name": { methods: "*", asksFor: "authorization", headers: "*, Authorization" },
})) {
  test(`a browser accepts ${name}`, () => assert.equal(objection(exchange), undefined));
}

for (const [name, [exchange, reason]] of Object.entries({
  "no allowed origin": [{ method: "GET", origin: [] }, /Origin is absent/],
  "its origin twice": [{ method: "GET", origin: [SHOP, SHOP] }, /Origin is "/],
  "its origin with a slash": [{ method: "GET", origin: `${SHOP}/` }, /Origin is "/],
  "a redirected preflight": [{ status: 301, methods: "PUT" }, /needs a 2xx, and got 301/],
  "a method in lower case": [{ methods: "put" }, /Methods lacks PUT/],
  "a list without commas": [{ asks: "POST", methods: "GET POST" }, /Methods is not a list/],
  "one header of two": [{ methods: "PUT", asksFor: "x-a,x-b", headers: "X-A" }, /Headers lacks x-b/],
  "a star for Authorization": [{ methods: "*", asksFor: "authorization", headers: "*" }, /lacks authorization/],
})) {
  test(`a browser refuses ${name}`, () => assert.match(objection(exchange), reason));
}
