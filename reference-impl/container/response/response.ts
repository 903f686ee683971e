import { type CookieAttributes, formatCookie } from "../../http/cookies";
import { isFinalStatus } from "../../http/statuses";
import { DispatchError } from "../errors";
import { dropHeader, sendable } from "./head";
import type { Output } from "./output";

function checkedStatus(code: number): number {
  const status = Math.trunc(code);
  if (isFinalStatus(status)) return status;
  throw new DispatchError("illegal-argument", `${code} is no status that ends a response. Use one from 200 to 999.`);
}

/** One dispatch's view of the response. Changes that come too late, or from an include, are ignored. */
export class Response {
  constructor(
    private readonly output: Output,
    private readonly included = false,
  ) {}

  get status(): number {
    return this.output.outgoing.statusCode;
  }

  set status(code: number) {
    if (this.changeable) this.output.outgoing.statusCode = checkedStatus(code);
  }

  get committed(): boolean {
    return this.output.committed;
  }

  private get changeable(): boolean {
    return !this.included && !this.committed;
  }

  header(name: string): string | undefined {
    return this.output.outgoing.getHeader(name)?.toString();
  }

  /** A value that can't be sent leaves the response without the header. */
  setHeader(name: string, value: string): void {
    const sent = sendable(name, value);
    if (sent === undefined) this.removeHeader(name);
    else if (this.changeable) this.output.outgoing.setHeader(name, sent);
  }

  /** A response has one type and one length, so for those the later counts, as in Tomcat. */
  addHeader(name: string, value: string): void {
    const sent = sendable(name, value);
    if (sent === undefined || !this.changeable) return;
    if (/^content-(type|length)$/i.test(name)) this.output.outgoing.setHeader(name, sent);
    else this.output.outgoing.appendHeader(name, sent);
  }

  /** The value is sent as it is, so pass free text through `encodeURIComponent`. `Request.cookie` decodes it. */
  addCookie(name: string, value: string, attributes: CookieAttributes = {}): void {
    try {
      this.addHeader("Set-Cookie", formatCookie(name, value, attributes));
    } catch (error) {
      throw error instanceof TypeError ? new DispatchError("illegal-argument", error.message) : error;
    }
  }

  removeHeader(name: string): void {
    if (this.changeable) dropHeader(this.output.outgoing, name);
  }

  /** It becomes Content-Language, and may bring a charset, as the option `localeCharsets` says. */
  setLocale(locale: string): void {
    this.setHeader("Content-Language", locale);
    if (this.changeable) this.output.locale = locale;
  }

  write(content: string | Buffer): void {
    this.output.write(content);
  }

  /** Commits the response. */
  flush(): void {
    this.output.flush();
  }

  /** Await this between the pieces of a large body, so that they don't pile up for a slow client. */
  drained(): Promise<void> {
    return this.output.connection.drained();
  }

  get clientHasGone(): boolean {
    return this.output.connection.isOver;
  }

  /** From now on neither a flush nor a full buffer commits the response, until `release`. */
  hold(): void {
    this.output.held = true;
  }

  /** Nothing, once it is released. */
  get heldBody(): Buffer | undefined {
    return this.output.held ? this.output.unsent : undefined;
  }

  /** Leaves the body that was held back in the buffer. */
  release(): void {
    this.output.held = false;
  }

  /** Has the target of each later `redirect` pass through this. */
  locateRedirects(locate: (target: string) => string): void {
    this.output.locate = locate;
  }

  /** Drops the buffered output. Status and headers stay. */
  discard(): void {
    if (this.committed) throw new DispatchError("illegal-state", "The response is already committed.");
    this.output.discard();
  }

  /** Leaves the answer to the container, which uses an error page if it has one. */
  sendError(status: number, message?: string): void {
    if (this.closeWith(status)) Object.assign(this.output, { errorPending: true, errorMessage: message });
  }

  redirect(location: string): void {
    this.setHeader("Location", this.output.locate?.(location) ?? location);
    this.closeWith(302);
  }

  private closeWith(status: number): boolean {
    if (this.included) return false;
    this.discard();
    this.status = status;
    this.output.closed = true;
    return true;
  }
}
