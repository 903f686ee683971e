import { type HttpResponse, TimeoutError } from "../../protocol";
import type { Outgoing } from "./outgoing";
import type { Patience } from "./patience";
import { type RawResponse, readResponse, requestBytes } from "./raw-messages";
import { Wire } from "./wire";

const RESPONSE_START = "HTTP/";
const MAX_SHOWN = 60;

function strayBytes({ unread }: Wire): Error {
  const text = unread.toString("latin1", 0, MAX_SHOWN);
  // The next response may have come in the same packet or not, which must not change the message.
  const stray = text.split(RESPONSE_START)[0] || text.split("\r\n")[0];
  return new Error(`stray bytes followed the response before it on the connection: ${JSON.stringify(stray)}`);
}

/**
 * One connection for a client's requests, one after another. It opens another only where the last response said that
 * it would close, and never sends a request twice, since that would hide what the scenario is there to see.
 */
export class KeptConnection {
  /** A request is waiting for its response. */
  isBusy = false;
  /** Why it first had to open another connection, if it has. */
  reopenedAfter?: string;
  private wire?: Wire;
  private ending?: string;

  constructor(private readonly origin: URL) {}

  async send(request: Outgoing, patience: Patience): Promise<HttpResponse> {
    const kept = this.wire;
    const wire = kept ?? new Wire(this.origin);
    this.wire = wire;
    this.reopenedAfter ??= this.ending;
    this.isBusy = true;
    try {
      const { response, ending } = await (kept
        ? this.exchangeAgain(kept, request, patience)
        : wire.exchange(requestBytes(this.origin, request), patience, () =>
            readResponse(wire, request, patience.onData),
          ));
      if (ending) this.end(`the ${response.status} to ${request.method} closed the first, as ${ending}`);
      return response;
    } catch (error) {
      this.end(`${request.method} got no whole response on the first`);
      throw error;
    } finally {
      this.isBusy = false;
    }
  }

  close(): void {
    this.wire?.close();
    this.wire = undefined;
  }

  private end(reason: string): void {
    this.ending = reason;
    this.close();
  }

  private async exchangeAgain(wire: Wire, request: Outgoing, patience: Patience): Promise<RawResponse> {
    if (wire.unread.length > 0) throw strayBytes(wire);
    return wire.exchange(requestBytes(this.origin, request), patience, async () => {
      // A close shows as an end or as a reset, by whether the request got there first.
      const start = await wire.peek(RESPONSE_START.length).catch((error: unknown) => {
        if (error instanceof TimeoutError) throw error;
        return "";
      });
      if (start === RESPONSE_START) return readResponse(wire, request, patience.onData);
      if (wire.unread.length > 0) throw strayBytes(wire);
      throw new Error("the server closed the kept connection, and the response before had not said that it would");
    });
  }
}
