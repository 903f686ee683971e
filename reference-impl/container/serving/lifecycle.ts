import type { IncomingMessage, ServerResponse } from "node:http";
import { causeChain, isKind } from "../errors";
import type { ContainerSwitches } from "../host/host";
import { statusOfGuard } from "../host/limits";
import { isPostedForm } from "../request/parameters";
import { Request } from "../request/request";
import { Response } from "../response/response";
import { isOutside, refusalInside, refusalOfSyntax, rootRedirect } from "./admission";
import { Application, type ContainerContents } from "./application";
import { showErrorPage, showPlainError } from "./error-pages";
import { HttpExchange } from "./exchange";

/** The client's own dispatch, and one more each time that a suspension is resumed. */
async function runDispatches(application: Application, request: Request, response: Response): Promise<void> {
  const { exchange } = request;
  const status = refusalInside(exchange, response);
  if (status) return response.sendError(status);
  // Ahead of the first dispatch, so that nobody has to wait for a parameter.
  if (isPostedForm(request.incoming)) await exchange.parameters.fetchForm();
  await application.dispatch(request, response);
  while (exchange.suspension && (await exchange.suspension.wait())) {
    const suspended = exchange.suspension.request;
    exchange.suspension = undefined;
    const target = suspended.path.slice(suspended.contextPath.length);
    await application.dispatch(suspended.with({ dispatchType: "async", target, depth: 0 }), response);
  }
}

/** Where parameters are strict, what the container's own parser refuses is the client's fault. */
function statusFor(error: unknown, { switches }: Application): number {
  if (switches.refusesMalformedParameters && isKind(error, "upload-too-large")) return 413;
  const malformed = causeChain(error).find((link) => isKind(link, "malformed-parameters"));
  return malformed ? (malformed.details.status ?? 400) : (statusOfGuard(error) ?? 500);
}

async function respond(application: Application, exchange: HttpExchange): Promise<void> {
  const { url, output, incoming } = exchange;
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
    const status = refusalOfSyntax(exchange);
    const root = rootRedirect(exchange);
    if (status) showPlainError(response, status);
    else if (root) response.redirect(root);
    else if (isOutside(exchange)) showPlainError(response, 404);
    else await runDispatches(application, request, response);
  } catch (error) {
    failure = error;
    void application.report(error);
    output.errorPending = true;
    output.outgoing.statusCode = statusFor(error, application);
  }

  if (output.errorPending && output.started) return output.abort();
  if (output.errorPending) await showErrorPage(application, { request, response }, failure);
  output.end();
}

/** A request's whole life in the container. It never rejects, since node:http would let that end the process. */
async function serve(application: Application, incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
  const exchange = new HttpExchange(application, incoming, outgoing);
  try {
    await respond(application, exchange);
  } catch (error) {
    void application.report(error);
    exchange.output.giveUp();
  }
  // What nobody has read of the body is let go, or it would hold up the connection's next request.
  incoming.resume();
  for (const cleanup of exchange.cleanups.reverse()) {
    try {
      await cleanup();
    } catch (error) {
      void application.report(error);
    }
  }
}

/** A request listener for node:http. Its promise settles when all work for the request is over. */
export type Container = (incoming: IncomingMessage, outgoing: ServerResponse) => Promise<void>;

export function containerFor(options: ContainerContents, switches: ContainerSwitches): Container {
  const application = new Application(options, switches);
  return (incoming, outgoing) => serve(application, incoming, outgoing);
}
