import type { HeaderList, HttpResponse } from "../../protocol";
import { bodyText } from "./body-text";
import { headerLines, members } from "./header-meaning";
import type { Outgoing } from "./outgoing";
import type { Wire } from "./wire";

type OnPiece = (piece: Buffer) => void;

export interface RawResponse {
  response: HttpResponse;
  /** Why the connection takes no further request, if so. */
  ending?: string;
}

const namesIn = (message: Pick<HttpResponse, "headers">, header: string): string[] =>
  members(header, headerLines(message, header));

function asChunks(body: Buffer): Buffer {
  const chunk = body.length > 0 ? [`${body.length.toString(16)}\r\n`, body, "\r\n"] : [];
  return Buffer.concat([...chunk, "0\r\n\r\n"].map((piece) => Buffer.from(piece)));
}

export function requestBytes(origin: URL, { method, path, headers, bytes, body: text }: Outgoing): Buffer {
  const body = bytes ?? text;
  const inChunks = headers.some(([name]) => name.toLowerCase() === "transfer-encoding");
  const length: HeaderList =
    body === undefined || inChunks ? [] : [["Content-Length", String(Buffer.byteLength(body))]];
  const lines = [["Host", origin.host], ...headers, ...length].map((pair) => pair.join(": "));
  const head = Buffer.from(`${method} ${path} HTTP/1.1\r\n${lines.join("\r\n")}\r\n\r\n`);
  const content = Buffer.from(body ?? "");
  return Buffer.concat([head, inChunks ? asChunks(content) : content]);
}

/** The head of the final response, after any interim ones. */
async function readHead(wire: Wire): Promise<{ status: number; headers: HeaderList; version?: string }> {
  const [statusLine = "", ...lines] = (await wire.upTo("\r\n\r\n"))?.split("\r\n") ?? [];
  const [, version, code] = /^HTTP\/(1\.[01]) (\d{3})/.exec(statusLine) ?? [];
  const status = Number(code);
  if (!status)
    throw new Error(
      statusLine ? "what came is no HTTP response" : "the connection closed without a whole HTTP response",
    );
  if (status < 200) return readHead(wire);
  const headers = lines.map((line): [string, string] => {
    const colon = line.indexOf(":");
    return [line.slice(0, colon).toLowerCase(), line.slice(colon + 1).trim()];
  });
  return { status, headers, version };
}

async function readChunks(wire: Wire, onPiece: OnPiece): Promise<void> {
  for (;;) {
    const size = Number.parseInt((await wire.upTo("\r\n")) ?? "", 16);
    if (size === 0) break;
    const isWhole = size > 0 && (await wire.pass(size, onPiece)) && (await wire.upTo("\r\n")) === "";
    if (!isWhole) throw new Error("the chunked body ends before its last chunk");
  }
  // Trailers, up to an empty line.
  while (await wire.upTo("\r\n"));
}

/**
 * Reads one response, and not a byte more, unless it is its connection's last (RFC 9112, sections 6.3 and 9.3).
 * Then it reads until the close, and the `body` has whatever came beyond the end too, which an HTTP client would hide.
 */
export async function readResponse(wire: Wire, request: Outgoing, onData?: OnPiece): Promise<RawResponse> {
  const { version, ...head } = await readHead(wire);
  const mayHaveBody = request.method !== "HEAD" && head.status !== 304 && head.status !== 204;
  const chunked = mayHaveBody && namesIn(head, "transfer-encoding").includes("chunked");
  const length = mayHaveBody ? Number(headerLines(head, "content-length")[0]) : 0;
  const options = namesIn(head, "connection");
  const endings = {
    "its request asked for that": request.headers.some(
      ([name, value]) => name.toLowerCase() === "connection" && members(name, [value]).includes("close"),
    ),
    "it said Connection: close": options.includes("close"),
    "it was in HTTP/1.0": version === "1.0" && !options.includes("keep-alive"),
    "it had neither a length nor chunks": !chunked && Number.isNaN(length),
  };
  const ending = Object.entries(endings).find(([, applies]) => applies)?.[0];

  const pieces: Buffer[] = [];
  const keep: OnPiece = (piece) => {
    pieces.push(piece);
    onData?.(piece);
  };
  if (chunked) await readChunks(wire, keep);
  else if (!(await wire.pass(length, keep))) throw new Error("the connection closed in the middle of the body");
  if (ending) await wire.pass(Number.POSITIVE_INFINITY, keep);

  const bytes = Buffer.concat(pieces);
  return { response: { ...head, body: mayHaveBody ? bodyText(bytes, head.headers) : bytes.toString() }, ending };
}
