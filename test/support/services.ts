// Small services for `compare` and `record`, which note every request that they get.
import { randomBytes, randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { after } from "node:test";

const servers = [];
after(() => {
  for (const server of servers) server.close().closeAllConnections();
});

/** `listener` gets each request once its body has come. */
export async function service(listener) {
  const seen = [];
  const server = createServer((request, response) => {
    const entry = { method: request.method, url: request.url, headers: request.headers, body: "" };
    seen.push(entry);
    request.setEncoding("utf8").on("data", (text) => {
      entry.body += text;
    });
    request.on("end", () => listener(entry, response));
  }).listen(0, "127.0.0.1");
  servers.push(server);
  await once(server, "listening");
  return { url: `http://127.0.0.1:${server.address().port}`, seen, die: () => server.close().closeAllConnections() };
}

export function sendJson(response, status, value, headers = {}) {
  response.writeHead(status, { "content-type": "application/json", ...headers });
  response.end(JSON.stringify(value));
}

const ORDER = { type: "object", properties: { sku: { type: "string" }, quantity: { type: "integer" } } };

/** An OpenAPI document of routes such as "GET /orders/{id}". */
export function openApi(routes, more = {}) {
  const paths = {};
  for (const [method, path] of routes.map((route) => route.split(" "))) {
    const names = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => name);
    const parameters = names.map((name) => ({ name, in: "path", required: true, schema: { type: "integer" } }));
    const requestBody = /^P/.test(method) ? { content: { "application/json": { schema: ORDER } } } : undefined;
    paths[path] = { ...paths[path], [method.toLowerCase()]: { parameters, requestBody, responses: {} } };
  }
  return { openapi: "3.0.3", info: { title: "Shop", version: "1" }, paths, ...more };
}

export const SHOP_ROUTES = ["GET /orders", "POST /orders", "GET /orders/{id}", "DELETE /orders/{id}"];

/** A shop whose answers have times, generated ids, its own address and a session. `first` may answer in its place. */
export function shop(first = (_request, _response) => false, routes = SHOP_ROUTES) {
  const [started, instance] = [new Date(), randomUUID()];
  let made = Math.floor(Math.random() * 1000);
  return service((request, response) => {
    const { method, url, headers } = request;
    if (first(request, response)) return;
    const session = `session-${randomBytes(12).toString("hex")}`;
    response.setHeader("set-cookie", `JSESSIONID=${session}; Path=/; HttpOnly`);
    response.setHeader("x-request-id", randomBytes(9).toString("base64"));
    const path = url.split("?")[0];
    const reads = /^(GET|HEAD)$/.test(method);
    const order = { sku: "A-1", started, instance, self: `http://${headers.host}/orders/1`, session };
    if (path === "/v3/api-docs") sendJson(response, 200, openApi(routes));
    else if (reads && path === "/orders") sendJson(response, 200, { orders: [order], serial: ++made });
    else if (reads && path === "/orders/1")
      sendJson(response, headers["if-none-match"] === '"v1"' ? 304 : 200, order, { etag: '"v1"' });
    else if (method === "POST" && path === "/orders")
      sendJson(response, 201, { id: ++made, at: Date.now() }, { location: `http://${headers.host}/orders/${made}` });
    else if (method === "DELETE" && path === "/orders/1") response.writeHead(204).end();
    else if (method === "OPTIONS") response.writeHead(200, { allow: "GET,OPTIONS" }).end();
    else sendJson(response, 404, { timestamp: new Date(), status: 404, path });
  });
}

/** For `shop`: answers the requests that match "METHOD target" in another way. */
export const instead = (pattern, answer) => (request, response) => {
  const matches = pattern.test(`${request.method} ${request.url}`);
  if (matches) answer(response, request);
  return matches;
};
