import type { Dispatch, Servlet } from "../container";
import { DEFAULT_DISPATCHER_NAME, type Listener, type RequestHandledEvent, type Setup } from "../contracts";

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
  source: Servlet,
  { settings }: Setup,
  { request, response }: Dispatch,
  failure: unknown,
  startedAt: number,
): RequestHandledEvent {
  return {
    source,
    url: request.path,
    method: request.method,
    clientAddress: request.incoming.socket?.remoteAddress,
    dispatcherName: settings.dispatcherName ?? DEFAULT_DISPATCHER_NAME,
    sessionId: request.session?.id,
    user: request.state.user,
    duration: performance.now() - startedAt,
    status: response.status,
    failure,
  };
}

/** An event's facts on one line, for a log. */
export const describeEvent = ({ source: _source, ...facts }: RequestHandledEvent): string =>
  Object.entries(facts)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${value}`)
    .join(" ");
