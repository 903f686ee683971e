import type { IncomingMessage, ServerResponse } from "node:http";
import type { Application } from "./application";
import { showErrorPage } from "./error-pages";
import { HttpExchange } from "./exchange";
import { isAmbiguousPath, statusFor } from "./limits";
import { type Exchange, Request } from "./request";
import { Response } from "./response";

/** The status with which the container turns a request away by itself. */
function refusal({ application, incoming: { method }, url }: Exchange, response: Response): number | undefined {
  if (isAmbiguousPath(url.path)) return 400;
  if (!`${url.path}/`.startsWith(`${application.contextPath}/`)) return 404;
  if (method !== "TRACE" || application.options.allowTrace) return undefined;
  response.setHeader("Allow", "GET, HEAD, POST, PUT, DELETE, OPTIONS");
  return 405;
}

/** The client's own dispatch, and one more each time that a suspension is resumed. */
async function runDispatches(application: Application, request: Request, response: Response): Promise<void> {
  const { exchange } = request;
  if (
    request.method === "POST" &&
    /^application\/x-www-form-urlencoded\b/i.test(String(request.header("content-type")))
  ) {
    exchange.form = new URLSearchParams((await request.body()).toString());
  }
  await application.dispatch(request, response);
  while (exchange.suspension && (await exchange.suspension.wait())) {
    const suspended = exchange.suspension.request;
    exchange.suspension = undefined;
    const target = suspended.path.slice(request.contextPath.length);
    await application.dispatch(suspended.with({ dispatchType: "async", target, depth: 0 }), response);
  }
}

/** A request's whole life in the container. It never rejects. */
export async function serve(
  application: Application,
  incoming: IncomingMessage,
  outgoing: ServerResponse,
): Promise<void> {
  const exchange = new HttpExchange(application, incoming, outgoing);
  const { url, output } = exchange;
  const response = new Response(output);
  const request = new Request(exchange, {
    dispatchType: "request",
    method: String(incoming.method),
    path: url.path,
    target: url.path.slice(application.contextPath.length),
    servletPrefix: "",
    queries: [url.query],
    depth: 0,
  });

  let failure: unknown;
  try {
    const status = refusal(exchange, response);
    if (status) response.sendError(status);
    else await runDispatches(application, request, response);
  } catch (error) {
    failure = error;
    application.report(error);
    output.errorPending = true;
    outgoing.statusCode = statusFor(error);
  }

  if (output.errorPending && outgoing.headersSent) output.abort();
  else {
    if (output.errorPending) await showErrorPage(application, { request, response }, failure);
    output.end();
  }
  // What nobody has read of the body is let go, or it would hold up the connection's next request.
  incoming.resume();
  for (const cleanup of exchange.cleanups.reverse()) await Promise.allSettled([cleanup()]);
}
