import type { Dispatch } from "./contracts";
import type { RequestHandledEvent, Setup } from "./options";

export function logRequest({ settings: { log, enableLoggingRequestDetails } }: Setup, { request }: Dispatch): void {
  if (!log) return;
  const { query } = request.exchange.url;
  const { method, parameters } = request;
  const url = request.contextPath + request.state.target + (query && `?${query}`);
  const shown = enableLoggingRequestDetails ? parameters : "masked";
  log({ fact: "request", method, url, parameters: parameters.size > 0 ? shown : undefined });
}

export async function reportOutcome(
  { settings, registry: { listeners = [] } }: Setup,
  { request, response: { status } }: Dispatch,
  { failure, duration }: Pick<RequestHandledEvent, "failure" | "duration">,
): Promise<void> {
  const { log, publishEvents = true, dispatcherName = "dispatcher" } = settings;
  if (failure) log?.({ fact: "failed", error: failure });
  else log?.(request.suspended ? { fact: "suspended" } : { fact: "status", status });

  for (const listener of publishEvents ? listeners : []) {
    await listener({
      url: request.path,
      method: request.method,
      clientAddress: request.incoming.socket.remoteAddress,
      dispatcherName,
      sessionId: request.session?.id,
      user: request.state.user,
      duration,
      status,
      failure,
    });
  }
}
