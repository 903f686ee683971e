import type { ServerResponse } from "node:http";

const NOT_PLAIN = /[^\t -~\x80-\xff]/;

/** The value as it can be sent: a control character would end the line. Undefined if a character takes over a byte. */
function sendable(key: string, value: string): string | undefined {
  if (key === "content-length") return /^\d+$/.test(value) ? value : undefined;
  if (!NOT_PLAIN.test(value)) return value;
  return /[\u0100-\uffff]/.test(value) ? undefined : value.replace(new RegExp(NOT_PLAIN, "g"), " ");
}

export const forbidsContent = (status: number): boolean => status === 204 || status === 205 || status === 304;

/**
 * A response's headers. Type and length are kept here until the head is sealed, and all others by node:http, which
 * is much quicker with a response that has been given none.
 */
export class Head {
  type?: string;
  length?: number;

  constructor(private readonly outgoing: ServerResponse) {}

  get(name: string): string | undefined {
    const key = name.toLowerCase();
    if (key === "content-length") return this.length?.toString();
    return (key === "content-type" ? this.type : undefined) ?? this.outgoing.getHeader(key)?.toString();
  }

  /** A value that can't be sent leaves the response without the header. */
  set(name: string, value: string): void {
    const key = name.toLowerCase();
    const sent = sendable(key, value);
    if (sent === undefined) this.remove(key);
    else if (key === "content-length") this.length = Number(sent);
    else if (key === "content-type") this.type = sent;
    else this.outgoing.setHeader(name, sent);
  }

  /** A response has one type and one length, so for those the later counts. */
  add(name: string, value: string): void {
    const key = name.toLowerCase();
    const sent = sendable(key, value);
    if (sent === undefined) return;
    if (key === "content-length" || key === "content-type") this.set(key, sent);
    else this.outgoing.appendHeader(name, sent);
  }

  remove(name: string): void {
    const key = name.toLowerCase();
    if (key === "content-length") this.length = undefined;
    if (key === "content-type") this.type = undefined;
    // Removing a header that was never set would change how node:http frames the body.
    if (this.outgoing.hasHeader(key)) this.outgoing.removeHeader(key);
  }

  /** Fixes the status and the headers. `measured` is the content's length, if all of it is there. */
  seal(measured?: number): void {
    const { outgoing } = this;
    const status = outgoing.statusCode;
    if (status === 205 || status === 304) this.remove("content-type");
    if (status === 205) this.length = 0;
    else if (forbidsContent(status) || outgoing.hasHeader("transfer-encoding")) this.length = undefined;
    else this.length ??= measured;
    const { type, length } = this;
    // The length has to come last: once node:http has seen one, it garbles a Content-Disposition that is not ASCII.
    const last = ["Content-Type", type, "Content-Length", length?.toString()];
    outgoing.writeHead(status, last.slice(type === undefined ? 2 : 0, length === undefined ? 2 : 4) as string[]);
  }

  /** Sends it with no content. node:http would write it in the socket's encoding, not a byte for each character. */
  flush(): void {
    const { outgoing } = this;
    outgoing.socket?.setDefaultEncoding("latin1");
    outgoing.flushHeaders();
    outgoing.socket?.setDefaultEncoding("utf8");
  }
}
