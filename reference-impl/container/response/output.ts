import { type ServerResponse, STATUS_CODES } from "node:http";
import { isUint8Array } from "node:util/types";
import { forbidsContent } from "../../http/statuses";
import { DispatchError } from "../errors";
import type { OutputOptions } from "../output-options";
import { negotiateGzip } from "./compression";
import { Connection } from "./connection";
import { applyLocale, completeHead, dropHeader, flushHead } from "./head";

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
  locale?: string;
  /** While there are any, the last takes all that is written. */
  readonly caches: Uint8Array[][] = [];
  readonly connection: Connection;
  /** Bytes, not text: node:http sends the head in the encoding of a text that follows it. */
  private chunks: Uint8Array[] = [];
  private buffered = 0;
  private sent = 0;
  // A host that compresses takes the length out of the head, and ends the response some time after it is told to.
  private sentLength?: number;
  private toldToEnd = false;

  constructor(
    readonly outgoing: ServerResponse,
    private readonly options: OutputOptions,
  ) {
    this.connection = new Connection(outgoing);
  }

  private get declaredLength(): number | undefined {
    const declared = this.sentLength ?? Number(this.outgoing.getHeader("content-length"));
    return declared >= 0 ? declared : undefined;
  }

  private get ended(): boolean {
    return this.toldToEnd || this.outgoing.writableEnded;
  }

  /** The head has left, so it is too late for an error's page. */
  get started(): boolean {
    return this.ended || this.outgoing.headersSent;
  }

  /** How many more bytes the declared length allows. */
  private get room(): number {
    return (this.declaredLength ?? Number.POSITIVE_INFINITY) - this.sent - this.buffered;
  }

  /** As the application sees it: nothing but more output can change the response. */
  get committed(): boolean {
    return this.closed || this.started || (!this.held && this.buffered > 0 && this.room <= 0);
  }

  write(content: string | Buffer): void {
    if (this.closed || this.room <= 0 || this.ended) return;
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    if (!isUint8Array(bytes)) throw new DispatchError("illegal-argument", "Only a text or bytes can be written.");
    this.append(bytes);
  }

  /** Also after a forward has closed the response. */
  append(bytes: Uint8Array): void {
    const cache = this.caches.at(-1);
    if (cache) return void cache.push(bytes);
    this.chunks.push(bytes);
    this.buffered += bytes.length;
    if (this.buffered > BUFFER_BYTES || this.room <= 0) this.flush();
  }

  flush(): void {
    if (this.closed || this.held || this.ended || this.caches.length > 0) return;
    // A whole response leaves in one packet.
    if (this.room <= 0) this.end();
    else this.send();
  }

  get unsent(): Buffer {
    return Buffer.concat(this.caches.at(-1) ?? this.chunks);
  }

  discard(): void {
    this.chunks = [];
    this.buffered = 0;
    for (const cache of this.caches) cache.length = 0;
  }

  /** Makes room for an error's page. */
  reopen(): void {
    this.closed = false;
    this.held = false;
    this.sent = 0;
    this.sentLength = undefined;
    this.discard();
    dropHeader(this.outgoing, "content-length");
  }

  end(): void {
    const { outgoing, buffered } = this;
    if (this.ended) return;
    // That nothing was written for HEAD doesn't show that GET would be empty.
    const measured = buffered === 0 && outgoing.req.method === "HEAD" ? undefined : buffered;
    if (!this.started) this.settleHead(this.declaredLength ?? measured);
    this.connection.end(this.take());
    this.toldToEnd = true;
  }

  /** Sends what there is and hangs up, so that the client can tell a broken response from a whole one. */
  abort(): void {
    if (this.ended) return;
    this.send();
    this.connection.close();
  }

  /** The last resort, for a response that node:http refuses as it is: a bare 500, or else no answer. */
  giveUp(): void {
    const { outgoing } = this;
    if (this.ended) return;
    try {
      for (const name of outgoing.getHeaderNames()) outgoing.removeHeader(name);
      outgoing.writeHead(500, STATUS_CODES[500], { "Content-Length": "0" }).end();
    } catch {
      outgoing.destroy();
    }
  }

  private settleHead(length: number | undefined): void {
    const { outgoing, locale, options } = this;
    if (locale) applyLocale(outgoing, locale, options.localeCharsets);
    const compresses = negotiateGzip(outgoing, length, options);
    // The declared length still limits the content, although the head no longer has it.
    if (compresses) this.sentLength = this.declaredLength;
    completeHead(outgoing, compresses ? undefined : length);
    if (!compresses) return;
    // The compressor writes later, when nobody could catch node:http's refusal of the head.
    flushHead(outgoing);
    this.connection.compress();
  }

  private send(): void {
    const isFirst = !this.started;
    this.sentLength = this.declaredLength;
    if (isFirst) this.settleHead(this.sentLength);
    this.connection.write(this.take());
    if (isFirst) flushHead(this.outgoing);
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
