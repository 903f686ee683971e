import type { IncomingMessage, ServerResponse } from "node:http";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { Listener } from "./framework";

export type FetchHandler = (request: Request) => Response | Promise<Response>;

/** Fetch forbids a client to send these, but a server still gets them. */
const FORBIDDEN_METHODS = ["TRACE", "CONNECT"];

function toRequest(incoming: IncomingMessage): Request {
  const { method = "GET", url, headers, headersDistinct } = incoming;
  const allowed = FORBIDDEN_METHODS.includes(method) ? "GET" : method;
  const request = new Request(`http://${headers.host ?? "localhost"}${url}`, {
    method: allowed,
    headers: Object.entries(headersDistinct).flatMap(([name, values = []]) => values.map((value) => [name, value])),
    body: allowed === "GET" || allowed === "HEAD" ? null : incoming,
    duplex: "half",
  });
  return Object.defineProperty(request, "method", { value: method });
}

async function send({ status, headers, body }: Response, outgoing: ServerResponse): Promise<void> {
  outgoing.statusCode = status;
  for (const [name, value] of headers) outgoing.appendHeader(name, value);
  if (body) await pipeline(Readable.fromWeb(body), outgoing);
  else outgoing.end();
}

/**
 * A listener for a framework that turns a `Request` into a `Response`. It stands in for the run time's server,
 * and answers 500 to an error that the framework lets out.
 */
export function fetchListener(fetch: FetchHandler): Listener {
  if (typeof fetch !== "function") throw new TypeError("fetchListener takes a function, such as a Hono's `fetch`.");
  return async (incoming, outgoing) => {
    let response: Response;
    try {
      response = await fetch(toRequest(incoming));
    } catch (error) {
      console.error(error);
      response = new Response(null, { status: 500 });
    }
    await send(response, outgoing);
  };
}
