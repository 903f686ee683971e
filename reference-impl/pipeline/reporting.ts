import type { Dispatch } from "../container";
import type { Listener, RequestHandledEvent, Setup } from "../contracts";

export function logRequest({ settings: { log, enableLoggingRequestDetails } }: Setup, { request }: Dispatch): void {
  if (!log) return;
  const { query } = request.exchange.url;
  const { method, parameters } = request;
  const url = request.contextPath + request.state.target + (query && `?${query}`);
  const shown = enableLoggingRequestDetails ? parameters : "masked";
  log({ fact: "request", method, url, parameters: parameters.size > 0 ? shown : undefined });
}

export function logOutcome({ settings: { log } }: Setup, { request, response }: Dispatch, failure: unknown): void {
  if (failure) log?.({ fact: "failed", error: failure });
  else log?.(request.suspended ? { fact: "suspended" } : { fact: "status", status: response.status });
}

export const listenersOf = ({ settings: { publishEvents = true }, registry: { listeners = [] } }: Setup): Listener[] =>
  publishEvents ? listeners : [];

export function eventFor(
  { settings }: Setup,
  { request, response }: Dispatch,
  failure: unknown,
  startedAt: number,
): RequestHandledEvent {
  return {
    url: request.path,
    method: request.method,
    clientAddress: request.incoming.socket.remoteAddress,
    dispatcherName: settings.dispatcherName ?? "dispatcher",
    sessionId: request.session?.id,
    user: request.state.user,
    duration: performance.now() - startedAt,
    status: response.status,
    failure,
  };
}
