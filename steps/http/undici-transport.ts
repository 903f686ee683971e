import { type HttpResponse, MAX_ANSWER_BYTES, roundTrip, TimeoutError } from "../../protocol";
import { bodyText } from "./body-text";
import { type Connection, Connections, hangUp } from "./connections";
import type { Outgoing } from "./outgoing";
import type { Patience } from "./patience";

/** A `Client` allows TRACE and leaves the path as it is, which undici's `fetch` and `request` don't. */
export async function sendWithUndici(
  origin: URL,
  outgoing: Outgoing,
  patience: Patience,
  connections = new Connections(),
): Promise<HttpResponse> {
  const { method, path, headers, bytes, body: text } = outgoing;
  const { timeoutMs, onHangUp, onData, onResend } = patience;
  const connection = connections.take(origin.origin);
  const { socket: kept } = connection;
  const readBefore = kept?.bytesRead;
  let held: Connection | undefined = connection;
  onHangUp?.(() => held && hangUp(held));
  try {
    const request = { method, path, headers: headers.flat(), body: bytes ?? text };
    const response = await roundTrip(connection.client, request, timeoutMs, bodyText, onData);
    // An upload may have been answered before all of it was read.
    if (!bytes) {
      held = undefined;
      connections.giveBack(connection);
    }
    return response;
  } catch (error) {
    // A server may close a connection after a response that did not say so, as Tomcat does after a late error.
    const isUnanswered = kept && kept === connection.socket && kept.bytesRead === readBefore;
    if (isUnanswered && !connection.client.destroyed && !(error instanceof TimeoutError)) {
      onResend?.();
      return sendWithUndici(origin, outgoing, patience);
    }
    const tooLong = (error as NodeJS.ErrnoException).code === "UND_ERR_RES_EXCEEDED_MAX_SIZE";
    throw tooLong ? new Error(`the response is over ${MAX_ANSWER_BYTES} bytes`) : error;
  } finally {
    if (held) hangUp(held);
  }
}
