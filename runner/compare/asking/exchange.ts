// node:http sends any method and leaves a path as it is written. It follows no redirect and asks no proxy.
import http, { type IncomingMessage } from "node:http";
import https from "node:https";
import type { HeaderList } from "../../../protocol";

export interface Sending {
  origin: URL;
  method: string;
  path: string;
  headers: HeaderList;
  body?: string;
  timeoutMs: number;
  maxBytes: number;
  /** Without one, the request has a connection of its own. */
  agent?: http.Agent;
}

export interface Received {
  status: number;
  /** Names are in lower case. */
  headers: HeaderList;
  bytes: Buffer;
  /** Why the body was not read to its end. */
  cutBy?: "size" | "time";
}

interface Trouble {
  what: string;
  advice: string;
}

export class ExchangeError extends Error {
  constructor(
    readonly trouble: Trouble,
    readonly stage: "connecting" | "waiting" | "reading",
    readonly isTimeout: boolean,
    /** A server may close a kept connection at any moment, which says nothing of the request. */
    readonly wasOnKeptConnection: boolean,
  ) {
    super(trouble.what);
  }
}

/** Spring Security's headers and a few large cookies can pass Node's own limit. */
const MAX_HEADER_BYTES = 256 * 1024;

const libraryFor = ({ protocol }: URL): typeof http | typeof https => (protocol === "https:" ? https : http);

export const keepingAgent = (origin: URL): http.Agent => new (libraryFor(origin).Agent)({ keepAlive: true });

function headOf({ statusCode, rawHeaders }: IncomingMessage): Pick<Received, "status" | "headers"> {
  const headers: HeaderList = [];
  for (let at = 0; at < rawHeaders.length; at += 2)
    headers.push([`${rawHeaders[at]}`.toLowerCase(), `${rawHeaders[at + 1]}`]);
  return { status: Number(statusCode), headers };
}

/** What went wrong, and what to do if the service can't be reached for it. */
function inPlainWords({ code = "", message }: NodeJS.ErrnoException): Trouble {
  if (code === "EPROTO" || code === "ERR_SSL_WRONG_VERSION_NUMBER")
    return { what: "it does not speak TLS", advice: "Try http://." };
  if (/SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)/.test(code))
    return { what: "its certificate is of an unknown authority", advice: "Name that in NODE_EXTRA_CA_CERTS." };
  const what = code.startsWith("HPE_") ? `what it sent is not HTTP (${message})` : message.trim() || code;
  return { what, advice: "See that it is running there." };
}

const lateness = (timeoutMs: number): Trouble => ({
  what: `nothing came within ${timeoutMs / 1000} s`,
  advice: "See that it is running there, or raise --timeout.",
});

export function exchange(sending: Sending): Promise<Received> {
  const { origin, method, path, body, timeoutMs, maxBytes, agent = false } = sending;
  const isFramed = body !== undefined || /^(POST|PUT|PATCH)$/.test(method);
  const length = isFramed ? ["content-length", `${Buffer.byteLength(body ?? "")}`] : [];
  const headers = ["host", origin.host, ...sending.headers.flat(), ...length];

  return new Promise((resolve, reject) => {
    // Given a URL, Node copies all its parts several times over, which costs a tenth of a comparison.
    const [host, port] = [origin.hostname.replace(/^\[|\]$/g, ""), origin.port || undefined];
    const options = { host, port, method, path, headers, agent, maxHeaderSize: MAX_HEADER_BYTES };
    const request = libraryFor(origin).request(options);
    const pieces: Buffer[] = [];
    let [size, isConnected] = [0, false];
    let response: IncomingMessage | undefined;

    const finish = (answered: IncomingMessage, cutBy?: Received["cutBy"]): void => {
      clearTimeout(timer);
      resolve({ ...headOf(answered), bytes: Buffer.concat(pieces, Math.min(size, maxBytes)), cutBy });
      if (cutBy || !request.writableFinished) request.destroy();
    };
    const fail = (error?: NodeJS.ErrnoException): void => {
      clearTimeout(timer);
      const stage = response ? "reading" : isConnected ? "waiting" : "connecting";
      reject(new ExchangeError(error ? inPlainWords(error) : lateness(timeoutMs), stage, !error, request.reusedSocket));
      request.destroy();
    };
    const timer = setTimeout(() => (response ? finish(response, "time") : fail()), timeoutMs);

    request.on("socket", (socket) => {
      isConnected = request.reusedSocket;
      if (isConnected) return;
      socket.once(origin.protocol === "https:" ? "secureConnect" : "connect", () => {
        isConnected = true;
      });
    });
    // Bytes after a whole answer, such as a body after HEAD, spoil the connection and not the answer.
    request.on("error", (error) => (response?.complete ? setImmediate(finish, response) : fail(error)));
    request.on("response", (answered) => {
      response = answered;
      answered.on("data", (piece: Buffer) => {
        pieces.push(piece);
        size += piece.length;
        if (size > maxBytes) finish(answered, "size");
      });
      answered.on("end", () => finish(answered));
      answered.on("error", (error) => answered.complete || fail(error));
    });
    request.end(body === undefined ? undefined : Buffer.from(body));
  });
}
