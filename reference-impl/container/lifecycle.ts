import { type IncomingMessage, type ServerResponse, STATUS_CODES } from "node:http";
import { behaviourOf } from "../profiles";
import type { Application } from "./application";
import { Exchange } from "./exchange";
import { isAmbiguousPath, statusFor } from "./limits";
import { attributeKey, Request } from "./request";
import { Response } from "./response";

export interface ErrorAttributes {
  status: number;
  /** The path of the request that failed. */
  path: string;
  error?: unknown;
}

/** What an error page, or an error view, is told. */
export const ERROR_ATTRIBUTES = attributeKey<ErrorAttributes>("error attributes");

/** The status with which the container turns a request away by itself. */
function refusal({ application, incoming: { method }, url }: Exchange, response: Response): number | undefined {
  if (isAmbiguousPath(url.path)) return 400;
  if (!`${url.path}/`.startsWith(`${application.contextPath}/`)) return 404;
  if (method !== "TRACE" || application.options.allowTrace) return undefined;
  response.setHeader("Allow", "GET, HEAD, POST, PUT, DELETE, OPTIONS");
  return 405;
}

/** The client's own dispatch, and one more each time that a suspension is resumed. */
async function runDispatches(request: Request, response: Response): Promise<void> {
  const { exchange } = request;
  if (
    request.method === "POST" &&
    /^application\/x-www-form-urlencoded\b/i.test(String(request.header("content-type")))
  ) {
    exchange.form = new URLSearchParams((await request.body()).toString());
  }
  await exchange.application.dispatch(request, response);
  while (exchange.suspension && (await exchange.suspension.wait())) {
    const suspended = exchange.suspension.request;
    exchange.suspension = undefined;
    const target = suspended.path.slice(request.contextPath.length);
    await exchange.application.dispatch(suspended.with({ dispatchType: "async", target, depth: 0 }), response);
  }
}

function report({ options: { onError = console.error } }: Application, error: unknown): void {
  onError(error);
}

/** An error page that fails leaves the status as it is, and is not followed by another. */
async function showErrorPage(request: Request, response: Response, error: unknown): Promise<void> {
  const { exchange } = request;
  const { application, output } = exchange;
  const { status } = response;
  const page = application.errorPageFor(status);
  output.reopen();
  if (!page) {
    response.setHeader("Content-Type", "text/plain");
    response.write(`${status} ${STATUS_CODES[status]}\n`);
    return;
  }
  exchange.suspension = undefined;
  ERROR_ATTRIBUTES.set(request, { status, path: request.path, error });
  const asGet = behaviourOf(application.options.profile).dispatchesErrorsAsGet;
  await exchange
    .forward(asGet ? request.with({ method: "GET" }) : request, response, page.path, "error")
    .catch((failure) => report(application, failure));
}

/** A request's whole life in the container. It never rejects. */
export async function serve(
  application: Application,
  incoming: IncomingMessage,
  outgoing: ServerResponse,
): Promise<void> {
  const exchange = new Exchange(application, incoming, outgoing);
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
    else await runDispatches(request, response);
  } catch (error) {
    failure = error;
    report(application, error);
    output.errorPending = true;
    outgoing.statusCode = statusFor(error);
  }

  if (output.errorPending && outgoing.headersSent) output.abort();
  else {
    if (output.errorPending) await showErrorPage(request, response, failure);
    output.end();
  }
  // What nobody has read of the body is let go, or it would hold up the connection's next request.
  incoming.resume();
  for (const cleanup of exchange.cleanups.reverse()) await Promise.allSettled([cleanup()]);
}
