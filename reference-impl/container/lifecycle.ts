import type { IncomingMessage, ServerResponse } from "node:http";
import { refusalOf } from "./admission";
import type { Application } from "./application";
import { type Awaitable, andThen, inTurn, whenOver } from "./awaitable";
import { showErrorPage, showPlainError } from "./error-pages";
import { causeChain, isKind } from "./errors";
import { HttpExchange } from "./exchange";
import { statusOfGuard } from "./limits";
import { isPostedForm } from "./parameters";
import { type Dispatch, Request } from "./request";
import { Response } from "./response";

/** One more dispatch each time that a suspension is resumed. */
async function resumeUntilDone(application: Application, { exchange }: Request, response: Response): Promise<void> {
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

function enter(application: Application, { request, response }: Dispatch): Awaitable<void> {
  const { exchange } = request;
  const refusal = refusalOf(exchange, response);
  if (refusal) return refusal.isOutside ? showPlainError(response, refusal.status) : response.sendError(refusal.status);
  const dispatchAll = (): Awaitable<void> =>
    andThen(
      application.dispatch(request, response),
      () => exchange.suspension && resumeUntilDone(application, request, response),
    );
  // Ahead of the first dispatch, so that nobody has to wait for a parameter.
  return isPostedForm(request.incoming) ? exchange.parameters.fetchForm().then(dispatchAll) : dispatchAll();
}

function close({ output, incoming, cleanups }: Request["exchange"]): Awaitable<void> {
  if (output.errorPending) output.abort();
  else output.end();
  // What nobody has read of the body is let go, or it would hold up the connection's next request.
  incoming.resume();
  return cleanups.length > 0 ? inTurn(cleanups.reverse(), (cleanup) => Promise.allSettled([cleanup()])) : undefined;
}

/** Once the head has gone, it is too late for an error's page. */
function finish(application: Application, dispatch: Dispatch, failure?: unknown): Awaitable<void> {
  const { exchange } = dispatch.request;
  const { output } = exchange;
  if (!output.errorPending || output.outgoing.headersSent) return close(exchange);
  return showErrorPage(application, dispatch, failure).then(() => {
    output.errorPending = false;
    return close(exchange);
  });
}

/** A request's whole life in the container. */
export function serve(application: Application, incoming: IncomingMessage, outgoing: ServerResponse): Awaitable<void> {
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

  const dispatch = { request, response };
  return whenOver(
    () => enter(application, dispatch),
    () => finish(application, dispatch),
    (error) => {
      application.report(error);
      output.errorPending = true;
      outgoing.statusCode = statusFor(error, application);
      return finish(application, dispatch, error);
    },
  );
}
