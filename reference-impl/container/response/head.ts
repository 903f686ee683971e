import type { ServerResponse } from "node:http";

/** The value as it can be sent: a control character would end the line. Undefined if a character takes over a byte. */
export function sendable(name: string, value: string): string | undefined {
  if (name.toLowerCase() === "content-length") return /^\d+$/.test(value) ? value : undefined;
  return /[\u0100-\uffff]/.test(value) ? undefined : value.replace(/[^\t -~\x80-\xff]/g, " ");
}

export const forbidsContent = (status: number): boolean => status === 204 || status === 205 || status === 304;

/** Removing a header that was never set would change how node:http frames the body. */
export function dropHeader(outgoing: ServerResponse, name: string): void {
  if (outgoing.hasHeader(name)) outgoing.removeHeader(name);
}

/** Fixes the status and the headers. `length` is the content's, if that is known. */
export function sealHead(outgoing: ServerResponse, length: number | undefined): void {
  const status = outgoing.statusCode;
  if (status === 205 || status === 304) dropHeader(outgoing, "content-type");
  // It has to come last: once node:http has seen a length, it garbles a Content-Disposition that is not ASCII.
  dropHeader(outgoing, "content-length");
  if (status === 205) outgoing.setHeader("Content-Length", 0);
  else if (length !== undefined && !forbidsContent(status) && !outgoing.hasHeader("transfer-encoding"))
    outgoing.setHeader("Content-Length", length);
  outgoing.writeHead(status);
}

/** Sends the head with no content. node:http would write it in the socket's encoding, not a byte for each character. */
export function flushHead(outgoing: ServerResponse): void {
  outgoing.socket?.setDefaultEncoding("latin1");
  outgoing.flushHeaders();
  outgoing.socket?.setDefaultEncoding("utf8");
}
