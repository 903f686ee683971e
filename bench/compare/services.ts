// Two builds of a service with many routes. They do next to no work, which leaves the most for a client to add.
import { createHash, randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { range } from "../routes";

export interface Build {
  url: string;
  server: Server;
  /** Takes the number of requests since the last call, and a digest of them that does not depend on their order. */
  takeTally(): string;
}

const ID = { name: "id", in: "path", required: true, schema: { type: "integer" } };
const PAGE = { name: "page", in: "query", schema: { type: "integer", minimum: 0 } };
const OK = { 200: { description: "OK", content: { "application/json": {} } } };

export function openApiOf(routes: number): string {
  const paths = range(routes).map((n) =>
    n % 2
      ? [`/things${n}/{id}`, { get: { parameters: [ID], responses: OK } }]
      : [`/things${n}`, { get: { parameters: [PAGE], responses: OK } }],
  );
  return JSON.stringify({
    openapi: "3.0.3",
    info: { title: "Things", version: "1" },
    paths: Object.fromEntries(paths),
  });
}

/** Every answer has a time and an id. Only the old build forgives a trailing slash. */
export async function startBuild(isOld: boolean): Promise<Build> {
  const route = new RegExp(`^/things\\d+(/\\d+)?${isOld ? "/?" : ""}(\\?|$)`);
  let [count, digest] = [0, 0];
  const server = createServer(({ method, url = "", headers }, response) => {
    count++;
    digest = (digest + createHash("md5").update(`${method} ${url}`).digest().readUInt32BE()) % 2 ** 32;
    const isFresh = headers["if-none-match"] === '"1"';
    const status = !route.test(url) ? 404 : !/^(GET|HEAD)$/.test(`${method}`) ? 405 : isFresh ? 304 : 200;
    const body = JSON.stringify({ status, path: url, timestamp: new Date(), requestId: randomUUID() });
    response.writeHead(status, { "content-type": "application/json", "content-length": body.length, etag: '"1"' });
    response.end(body);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  function takeTally(): string {
    const tally = `${count} ${digest}`;
    [count, digest] = [0, 0];
    return tally;
  }
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, server, takeTally };
}
