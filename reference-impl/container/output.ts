import type { ServerResponse } from "node:http";

/** Output beyond this commits the response. */
const BUFFER_BYTES = 8192;

/** The one buffer between all dispatches of a request and node:http, which also holds the status and headers. */
export class Output {
  /** The application can add nothing more: it has forwarded, redirected, or asked for an error. */
  closed = false;
  /** The container still owes the client an error's page. */
  errorPending = false;
  private chunks: Buffer[] = [];
  private buffered = 0;
  private sent = 0;

  constructor(readonly outgoing: ServerResponse) {}

  private get room(): number {
    return Number(this.outgoing.getHeader("content-length") ?? Number.POSITIVE_INFINITY) - this.sent - this.buffered;
  }

  /** As the application sees it: nothing but more output can change the response. */
  get committed(): boolean {
    return this.closed || this.outgoing.headersSent || (this.room <= 0 && this.buffered > 0);
  }

  write(content: string | Buffer): void {
    if (this.closed) return;
    const chunk = Buffer.from(content).subarray(0, Math.max(this.room, 0));
    this.chunks.push(chunk);
    this.buffered += chunk.length;
    if (this.buffered > BUFFER_BYTES) this.flush();
  }

  flush(): void {
    if (this.closed) return;
    this.outgoing.flushHeaders();
    this.outgoing.write(this.take());
  }

  discard(): void {
    this.chunks = [];
    this.buffered = 0;
  }

  /** Makes room for an error's page. */
  reopen(): void {
    this.closed = false;
    this.discard();
    this.outgoing.removeHeader("content-length");
  }

  end(): void {
    this.outgoing.end(this.take());
  }

  /** Sends what there is and hangs up, so that the client can tell a broken response from a whole one. */
  abort(): void {
    this.outgoing.write(this.take());
    this.outgoing.socket?.destroySoon();
  }

  private take(): Buffer {
    const content = Buffer.concat(this.chunks);
    this.sent += content.length;
    this.discard();
    return content;
  }
}
