import type { ServerResponse } from "node:http";
import { isAscii } from "../http/charsets";
import { forbidsContent, Head } from "./head";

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
  readonly head: Head;
  /** A text among these is ASCII, so each character is a byte. */
  private chunks: (Buffer | string)[] = [];
  private buffered = 0;
  private sent = 0;

  constructor(readonly outgoing: ServerResponse) {
    this.head = new Head(outgoing);
  }

  /** How many more bytes the declared length allows. */
  private get room(): number {
    return (this.head.length ?? Number.POSITIVE_INFINITY) - this.sent - this.buffered;
  }

  /** As the application sees it: nothing but more output can change the response. */
  get committed(): boolean {
    return this.closed || this.outgoing.headersSent || (!this.held && this.buffered > 0 && this.room <= 0);
  }

  write(content: string | Buffer): void {
    if (this.closed || this.room <= 0 || this.outgoing.writableEnded) return;
    const bytes = typeof content === "string" && !isAscii(content) ? Buffer.from(content) : content;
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
    return Buffer.concat(this.chunks.map((chunk) => (typeof chunk === "string" ? Buffer.from(chunk) : chunk)));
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
    this.head.remove("content-length");
  }

  end(): void {
    const { outgoing, buffered } = this;
    if (outgoing.writableEnded) return;
    // That nothing was written for HEAD doesn't show that GET would be empty.
    const measured = buffered === 0 && outgoing.req.method === "HEAD" ? undefined : buffered;
    if (!outgoing.headersSent) this.head.seal(measured);
    const content = this.take();
    if (typeof content !== "string") return void outgoing.end(content);
    // node:http joins the head to a text, in that text's encoding. `end(text)` would add an empty second piece, and
    // writing two takes an eighth longer.
    outgoing.socket?.cork();
    outgoing.write(content, "latin1");
    outgoing.socket?.uncork();
    outgoing.end();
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
      this.head.seal();
      this.head.flush();
    }
    outgoing.write(this.take());
  }

  /** Empties the buffer, and gives as much of it as the status and the declared length allow. */
  private take(): Buffer | string {
    const allowed = forbidsContent(this.outgoing.statusCode) ? 0 : this.buffered + Math.min(this.room, 0);
    const only = this.chunks[0];
    const content = typeof only === "string" && only.length === allowed ? only : this.unsent.subarray(0, allowed);
    this.sent += allowed;
    this.discard();
    return content;
  }
}
