import type { ServerResponse } from "node:http";
import { parameterOf } from "../../http/part-headers";
import { forbidsContent } from "../../http/statuses";

// node:http holds all headers, so that a host and its middleware see and change the same ones as the application.

/** The lines as they can be sent: a control character would end one, and a character over a byte leaves it out. */
export function sendable(name: string, value: unknown): string | string[] | undefined {
  if (value === undefined) return undefined;
  if (Array.isArray(value)) return value.flatMap((line) => sendable(name, String(line)) ?? []);
  const text = String(value);
  if (name.toLowerCase() === "content-length") return /^\d{1,15}$/.test(text) ? text : undefined;
  return /[\u0100-\uffff]/.test(text) ? undefined : text.replace(/[^\t -~\x80-\xff]/g, " ");
}

/** Removing a header that was never set would change how node:http frames the body. */
export function dropHeader(outgoing: ServerResponse, name: string): void {
  if (outgoing.hasHeader(name)) outgoing.removeHeader(name);
}

/** Content-Language goes only with content, and a locale's charset only with a type that names none. */
export function applyLocale(outgoing: ServerResponse, locale: string, charsets: Record<string, string> = {}): void {
  if (outgoing.statusCode === 205 || outgoing.statusCode === 304) dropHeader(outgoing, "content-language");
  const language = locale.replace(/-.*/, "");
  const type = outgoing.getHeader("content-type")?.toString();
  if (type && Object.hasOwn(charsets, language) && parameterOf(type, "charset") === undefined)
    outgoing.setHeader("Content-Type", `${type};charset=${charsets[language]}`);
}

/** Brings the headers in line with the status. `length` is the content's, if that is known. */
export function completeHead(outgoing: ServerResponse, length: number | undefined): void {
  const status = outgoing.statusCode;
  if (status === 205 || status === 304) dropHeader(outgoing, "content-type");
  const hasNoLength = forbidsContent(status) || outgoing.hasHeader("transfer-encoding");
  const stated = status === 205 ? 0 : hasNoLength ? undefined : length;
  // node:http garbles a file name beyond ASCII once it knows the length, from an earlier header or from `end`. So such
  // a head is written here. Any other is left open, for a host that adds to it as the response ends.
  const hasForeignFileName = /[\x80-\xff]/.test(String(outgoing.getHeader("content-disposition")));
  if (stated === undefined || hasForeignFileName) dropHeader(outgoing, "content-length");
  if (stated !== undefined && outgoing.getHeader("content-length") !== String(stated))
    outgoing.setHeader("Content-Length", String(stated));
  if (hasForeignFileName) outgoing.writeHead(status);
}

/** Sends the head with no content. node:http would write it in the socket's encoding, not a byte for each character. */
export function flushHead(outgoing: ServerResponse): void {
  outgoing.socket?.setDefaultEncoding("latin1");
  outgoing.flushHeaders();
  outgoing.socket?.setDefaultEncoding("utf8");
}
