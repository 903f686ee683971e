import { Client, errors } from "undici";
import { type HttpResponse, MAX_ANSWER_BYTES, roundTrip } from "../../protocol";
import { bodyText } from "./body-text";
import type { Outgoing } from "./outgoing";
import type { Patience } from "./patience";

/** Shared, because undici would otherwise take a stack trace for each connection that it closes. */
const HUNG_UP = new Error("the client hung up");

/** A `Client` allows TRACE and leaves the path as it is, which undici's `fetch` and `request` don't. */
export async function sendWithUndici(
  origin: URL,
  { method, path, headers, bytes, body: text }: Outgoing,
  { timeoutMs, onHangUp, onData }: Patience,
): Promise<HttpResponse> {
  // A connection of its own keeps a malformed response from spoiling the next request.
  const client = new Client(origin.origin, { maxResponseSize: MAX_ANSWER_BYTES });
  onHangUp?.(() => client.destroy(HUNG_UP));
  try {
    return await roundTrip(
      client,
      { method, path, headers: headers.flat(), body: bytes ?? text },
      timeoutMs,
      bodyText,
      onData,
    );
  } catch (error) {
    const tooLong = error instanceof errors.ResponseExceededMaxSizeError;
    throw tooLong ? new Error(`the response is over ${MAX_ANSWER_BYTES} bytes`) : error;
  } finally {
    void client.destroy(HUNG_UP);
  }
}
