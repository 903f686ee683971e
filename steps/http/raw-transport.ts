import type { HttpResponse } from "../../protocol";
import type { Outgoing } from "./outgoing";
import type { Patience } from "./patience";
import { readResponse, requestBytes } from "./raw-messages";
import { Wire } from "./wire";

/**
 * Sends a request on a bare socket of its own, and reads until that closes. Where HTTP forbids a body (HEAD, 304),
 * the `body` returned is whatever followed the headers all the same.
 */
export async function sendOnSocket(origin: URL, outgoing: Outgoing, patience: Patience): Promise<HttpResponse> {
  const request: Outgoing = { ...outgoing, headers: [...outgoing.headers, ["Connection", "close"]] };
  const wire = new Wire(origin);
  try {
    const read = () => readResponse(wire, request, patience.onData);
    return (await wire.exchange(requestBytes(origin, request), patience, read)).response;
  } finally {
    wire.close();
  }
}
