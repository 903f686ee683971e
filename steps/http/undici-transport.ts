import { Client, errors } from "undici";
import { type Exchange, type HeaderList, type HttpResponse, MAX_ANSWER_BYTES } from "../../protocol";

/** `Client.request` is the one door of undici that allows TRACE and leaves the path as it is. */
export async function sendWithUndici(
  origin: URL,
  { method, path, headers, body }: Exchange["request"],
  signal: AbortSignal,
): Promise<HttpResponse> {
  // A connection of its own keeps a malformed response from spoiling the next request.
  const client = new Client(origin.origin, { maxResponseSize: MAX_ANSWER_BYTES });
  try {
    const response = await client.request({ method, path, headers: headers.flat(), body, signal });
    const received: HeaderList = Object.entries(response.headers).flatMap(([name, values = []]) =>
      [values].flat().map((value): [string, string] => [name, value]),
    );
    return { status: response.statusCode, headers: received, body: await response.body.text() };
  } catch (error) {
    const tooLong = error instanceof errors.ResponseExceededMaxSizeError;
    throw tooLong ? new Error(`the response is over ${MAX_ANSWER_BYTES} bytes`) : error;
  } finally {
    await client.destroy();
  }
}
