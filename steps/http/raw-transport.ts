import { connect } from "node:net";
import { type HeaderList, type HttpResponse, MAX_ANSWER_BYTES, TimeoutError } from "../../protocol";
import { bodyText } from "./body-text";
import type { Outgoing } from "./outgoing";
import type { Patience } from "./patience";

/**
 * Sends a request on a bare socket and reads until it closes. Where HTTP forbids a body (HEAD, 304),
 * the `body` returned is whatever followed the headers all the same, which an HTTP client would hide.
 */
export async function sendOnSocket(
  origin: URL,
  { method, path, headers, bytes, body: text }: Outgoing,
  { timeoutMs, onHangUp }: Patience,
): Promise<HttpResponse> {
  const body = bytes ?? text;
  const inChunks = headers.some(([name]) => name.toLowerCase() === "transfer-encoding");
  const length: HeaderList =
    body === undefined || inChunks ? [] : [["Content-Length", String(Buffer.byteLength(body))]];
  const lines = [["Host", origin.host], ...headers, ...length, ["Connection", "close"]].map((pair) => pair.join(": "));
  const host = origin.hostname.replace(/^\[|\]$/g, "");
  const socket = connect(Number(origin.port || 80), host);
  const timer = setTimeout(() => socket.destroy(new TimeoutError()), timeoutMs);
  socket.once("close", () => clearTimeout(timer));
  onHangUp?.(() => socket.destroy());
  // In one piece: a server that answers and closes before the body arrives resets the connection, and its answer is lost.
  const head = Buffer.from(`${method} ${path} HTTP/1.1\r\n${lines.join("\r\n")}\r\n\r\n`);
  const content = Buffer.from(body ?? "");
  socket.write(Buffer.concat([head, inChunks ? asChunks(content) : content]));

  const chunks: Buffer[] = [];
  for await (const chunk of socket) {
    if (socket.bytesRead > MAX_ANSWER_BYTES) throw new Error(`the response is over ${MAX_ANSWER_BYTES} bytes`);
    chunks.push(chunk);
  }
  return parseResponse(Buffer.concat(chunks), method);
}

function asChunks(body: Buffer): Buffer {
  const chunk = body.length > 0 ? [`${body.length.toString(16)}\r\n`, body, "\r\n"] : [];
  return Buffer.concat([...chunk, "0\r\n\r\n"].map((piece) => Buffer.from(piece)));
}

export function parseResponse(bytes: Buffer, method: string): HttpResponse {
  const headEnd = bytes.indexOf("\r\n\r\n");
  const [statusLine = "", ...lines] = bytes.toString("latin1", 0, Math.max(headEnd, 0)).split("\r\n");
  const status = Number(/^HTTP\/1\.[01] (\d{3})/.exec(statusLine)?.[1]);
  if (!status) throw new Error("the connection closed without a whole HTTP response");

  const headers = lines.map((line): [string, string] => {
    const colon = line.indexOf(":");
    return [line.slice(0, colon).toLowerCase(), line.slice(colon + 1).trim()];
  });
  const rest = bytes.subarray(headEnd + 4);
  if (status < 200) return parseResponse(rest, method);
  const mayHaveBody = method !== "HEAD" && status !== 304 && status !== 204;
  const chunked = headers.some(([name, value]) => name === "transfer-encoding" && /chunked/i.test(value));
  const length = Number(headers.find(([name]) => name === "content-length")?.[1]);
  if (mayHaveBody && !chunked && rest.length < length)
    throw new Error("the connection closed in the middle of the body");
  return {
    status,
    headers,
    body: mayHaveBody ? bodyText(chunked ? joinChunks(rest) : rest, headers) : rest.toString(),
  };
}

function joinChunks(encoded: Buffer): Buffer {
  const chunks: Buffer[] = [];
  for (let offset = 0; ; ) {
    const sizeEnd = encoded.indexOf("\r\n", offset);
    const size = Number.parseInt(encoded.toString("latin1", offset, sizeEnd), 16);
    if (sizeEnd < 0 || !(size >= 0)) throw new Error("the chunked body ends before its last chunk");
    if (size === 0) return Buffer.concat(chunks);
    chunks.push(encoded.subarray(sizeEnd + 2, sizeEnd + 2 + size));
    offset = sizeEnd + 2 + size + 2;
  }
}
