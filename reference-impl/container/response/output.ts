import type { ServerResponse } from "node:http";
import { dropHeader, flushHead, forbidsContent, sealHead } from "./head";

/** Output beyond this commits the response. */
const BUFFER_BYTES = 8192;

/** The one buffer between all dispatches of a request and node:http, which also holds the status and headers. */
export class Output {
  /** The application can add nothing more: it has forwarded, redirected, or asked for an error. */
  closed = false;
  /** The container still owes the client an error's page. */
  errorPending = false;
  errorMessage?: string;
  /** A filter wants to see the whole body before any of it leaves. */
  held = false;
  /** Gives the Location for a redirect's target. */
  locate?: (target: string) => string;
  /** Bytes, not text: node:http sends the head in the encoding of a text that follows it. */
  private chunks: Buffer[] = [];
  private buffered = 0;
  private sent = 0;

  constructor(readonly outgoing: ServerResponse) {}

  private get declaredLength(): number | undefined {
    const declared = this.outgoing.getHeader("content-length");
    return declared === undefined ? undefined : Number(declared);
  }

  /** How many more bytes the declared length allows. */
  private get room(): number {
    return (this.declaredLength ?? Number.POSITIVE_INFINITY) - this.sent - this.buffered;
  }

  /** As the application sees it: nothing but more output can change the response. */
  get committed(): boolean {
    return this.closed || this.outgoing.headersSent || (!this.held && this.buffered > 0 && this.room <= 0);
  }

  write(content: string | Buffer): void {
    if (this.closed || this.room <= 0 || this.outgoing.writableEnded) return;
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    this.chunks.push(bytes);
    this.buffered += bytes.length;
    if (this.buffered > BUFFER_BYTES || this.room <= 0) this.flush();
  }

  flush(): void {
    if (this.closed || this.held || this.outgoing.writableEnded) return;
    // A whole response leaves in one packet.
    if (this.room <= 0) this.end();
    else this.send();
  }

  get unsent(): Buffer {
    return Buffer.concat(this.chunks);
  }

  /** Settles when the client has taken what was sent, or has gone. */
  drained(): Promise<void> {
    const { outgoing } = this;
    return new Promise((resolve) => {
      const done = (): void => {
        outgoing.off("drain", done).off("close", done);
        resolve();
      };
      if (outgoing.writableNeedDrain) outgoing.on("drain", done).on("close", done);
      else done();
    });
  }

  discard(): void {
    this.chunks = [];
    this.buffered = 0;
  }

  /** Makes room for an error's page. */
  reopen(): void {
    this.closed = false;
    this.held = false;
    this.discard();
    dropHeader(this.outgoing, "content-length");
  }

  end(): void {
    const { outgoing, buffered } = this;
    if (outgoing.writableEnded) return;
    // That nothing was written for HEAD doesn't show that GET would be empty.
    const measured = buffered === 0 && outgoing.req.method === "HEAD" ? undefined : buffered;
    if (!outgoing.headersSent) sealHead(outgoing, this.declaredLength ?? measured);
    outgoing.end(this.take());
  }

  /** Sends what there is and hangs up, so that the client can tell a broken response from a whole one. */
  abort(): void {
    if (this.outgoing.writableEnded) return;
    this.send();
    this.outgoing.socket?.destroySoon();
  }

  private send(): void {
    const { outgoing } = this;
    if (!outgoing.headersSent) {
      sealHead(outgoing, this.declaredLength);
      flushHead(outgoing);
    }
    outgoing.write(this.take());
  }

  /** Empties the buffer, and gives as much of it as the status and the declared length allow. */
  private take(): Buffer {
    const allowed = forbidsContent(this.outgoing.statusCode) ? 0 : this.buffered + Math.min(this.room, 0);
    const content = Buffer.concat(this.chunks, allowed);
    this.sent += allowed;
    this.discard();
    return content;
  }
}
