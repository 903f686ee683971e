import type { ServerResponse } from "node:http";

/** Output beyond this commits the response. */
const BUFFER_BYTES = 8192;

type Content = string | Buffer;

/** The one buffer between all dispatches of a request and node:http, which also holds the status and headers. */
export class Output {
  /** The application can add nothing more: it has forwarded, redirected, or asked for an error. */
  closed = false;
  /** The container still owes the client an error's page. */
  errorPending = false;
  private chunks: Content[] = [];
  private buffered = 0;
  private sent = 0;

  constructor(readonly outgoing: ServerResponse) {}

  /** How many more bytes the declared length allows. */
  private get room(): number {
    return Number(this.outgoing.getHeader("content-length") ?? Number.POSITIVE_INFINITY) - this.sent - this.buffered;
  }

  /** As the application sees it: nothing but more output can change the response. */
  get committed(): boolean {
    return this.closed || this.outgoing.headersSent || (this.buffered > 0 && this.room <= 0);
  }

  write(content: Content): void {
    const { room } = this;
    if (this.closed || room <= 0) return;
    const size = Buffer.byteLength(content);
    this.chunks.push(size > room ? Buffer.from(content).subarray(0, room) : content);
    this.buffered += Math.min(size, room);
    if (this.buffered > BUFFER_BYTES) this.flush();
  }

  flush(): void {
    if (this.closed) return;
    // A whole response leaves in one packet.
    if (this.room <= 0) this.end();
    else {
      this.outgoing.flushHeaders();
      this.outgoing.write(this.take());
    }
  }

  discard(): void {
    this.chunks = [];
    this.buffered = 0;
  }

  /** Makes room for an error's page. */
  reopen(): void {
    this.closed = false;
    this.discard();
    // Removing a length that was never set would make node:http send chunks.
    if (this.outgoing.hasHeader("content-length")) this.outgoing.removeHeader("content-length");
  }

  end(): void {
    if (!this.outgoing.writableEnded) this.outgoing.end(this.take());
  }

  /** Sends what there is and hangs up, so that the client can tell a broken response from a whole one. */
  abort(): void {
    if (this.outgoing.writableEnded) return;
    this.outgoing.write(this.take());
    this.outgoing.socket?.destroySoon();
  }

  private take(): Content {
    const { chunks } = this;
    this.sent += this.buffered;
    this.discard();
    return chunks.length > 1 ? Buffer.concat(chunks.map((chunk) => Buffer.from(chunk))) : (chunks[0] ?? "");
  }
}
