// undici's `Client` sends any method and leaves a path as it is written. It follows no redirect and asks no proxy.
import type { HeaderList } from "../../../protocol";
import { listOf } from "../../../protocol/round-trip";
import { Connections, hangUp } from "../../../steps/http/connections";

export interface Sending {
  origin: URL;
  method: string;
  path: string;
  headers: HeaderList;
  body?: string;
  timeoutMs: number;
  maxBytes: number;
  /** Without one, the request has a connection of its own. */
  connections?: Connections;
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

/** Keeps up to `room` idle connections. */
export const connectionsFor = (room: number): Connections => new Connections(room, { maxHeaderSize: MAX_HEADER_BYTES });

/** What went wrong, and what to do if the service can't be reached for it. */
function inPlainWords({ code = "", name, message }: NodeJS.ErrnoException): Trouble {
  if (code === "EPROTO" || code === "ERR_SSL_WRONG_VERSION_NUMBER")
    return { what: "it does not speak TLS", advice: "Try http://." };
  if (/SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)/.test(code))
    return { what: "its certificate is of an unknown authority", advice: "Name that in NODE_EXTRA_CA_CERTS." };
  const what = name === "HTTPParserError" ? "what it sent is not HTTP" : message.trim() || code;
  return { what, advice: "See that it is running there." };
}

const lateness = (timeoutMs: number): Trouble => ({
  what: `nothing came within ${timeoutMs / 1000} s`,
  advice: "See that it is running there, or raise --timeout.",
});

export function exchange(sending: Sending): Promise<Received> {
  const { origin, method, path, body, timeoutMs, maxBytes, connections = connectionsFor(0) } = sending;
  const connection = connections.take(origin.origin);
  const kept = connection.socket;

  return new Promise((resolve, reject) => {
    const pieces: Buffer[] = [];
    let head: Pick<Received, "status" | "headers"> | undefined;
    let [size, isSent, isOver] = [0, false, false];

    function end(mayKeep: boolean, settle: () => void): void {
      if (isOver) return;
      isOver = true;
      clearTimeout(timer);
      settle();
      if (mayKeep) connections.giveBack(connection);
      else hangUp(connection);
    }
    const received = (answered: NonNullable<typeof head>, cutBy?: Received["cutBy"]) => (): void =>
      resolve({
        status: answered.status,
        headers: answered.headers,
        bytes: Buffer.concat(pieces, Math.min(size, maxBytes)),
        cutBy,
      });
    const failed = (error?: Error) => (): void => {
      const stage = head ? "reading" : isSent ? "waiting" : "connecting";
      const wasKept = !!kept && kept === connection.socket;
      reject(new ExchangeError(error ? inPlainWords(error) : lateness(timeoutMs), stage, !error, wasKept));
    };
    const timer = setTimeout(() => end(false, head ? received(head, "time") : failed()), timeoutMs);

    connection.client.dispatch(
      // The zeros turn off undici's own limits, and `reset` its habit of closing a connection after HEAD.
      { method, path, headers: sending.headers.flat(), body, headersTimeout: 0, bodyTimeout: 0, reset: false },
      {
        onRequestStart() {
          isSent = true;
        },
        onResponseStart(_controller, status, headers) {
          if (status >= 200) head = { status, headers: listOf(headers) };
        },
        onResponseData(_controller, piece) {
          pieces.push(piece);
          size += piece.length;
          if (head && size > maxBytes) end(false, received(head, "size"));
        },
        onResponseEnd: () => end(true, head ? received(head) : failed(new Error("the answer had no final status"))),
        // These two have no body, whatever length they state, and undici misses one.
        onResponseError: (_controller, error) =>
          end(false, head?.status === 304 || head?.status === 204 ? received(head) : failed(error)),
      },
    );
  });
}
