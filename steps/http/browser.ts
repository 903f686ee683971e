import { parse as parseCookies } from "cookie";
import type { HeaderList, HttpResponse } from "../../protocol";
import type { Connections } from "./connections";
import { KeptConnection } from "./kept-connection";
import type { Outgoing } from "./outgoing";
import type { Patience } from "./patience";
import { sendOnSocket } from "./raw-transport";
import { sendWithUndici } from "./undici-transport";

/** undici hides a body after HEAD, and throws on a legal 304 that has a Content-Length. It won't be told to send chunks. */
function bytesMatter({ method, headers }: Outgoing): boolean {
  return method === "HEAD" || headers.some(([name]) => /^(if-|transfer-encoding$)/i.test(name));
}

/** A server may remember these for a connection. Jetty does, and takes a later value in another letter case for the same. */
const connectionMatters = ({ headers }: Outgoing): boolean =>
  headers.some(([name]) =>
    /^(cookie|authorization|accept(-.*)?|cache-control|user-agent|host|connection)$/i.test(name),
  );

/** One of a scenario's clients: it sends requests to one application, and keeps that application's cookies. */
export class Browser {
  /** Set once the scenario has asked for one. */
  kept?: KeptConnection;
  private readonly cookies = new Map<string, string>();

  constructor(
    private readonly origin: URL,
    private readonly connections?: Connections,
  ) {}

  /** The value of the first cookie that the application set. */
  get sessionId(): string | undefined {
    return [...this.cookies.values()][0];
  }

  cookieHeader(): HeaderList {
    const pairs = [...this.cookies].map(([name, value]) => `${name}=${value}`);
    return pairs.length > 0 ? [["Cookie", pairs.join("; ")]] : [];
  }

  keepConnection(): void {
    this.kept ??= new KeptConnection(this.origin);
  }

  async send(request: Outgoing, patience: Patience): Promise<HttpResponse> {
    const response = await this.transmit(request, patience);
    for (const [header, line] of response.headers) {
      if (header !== "set-cookie") continue;
      const [cookie] = Object.entries(parseCookies(line, { decode: (value) => value }));
      if (cookie) this.cookies.set(cookie[0], cookie[1] ?? "");
    }
    return response;
  }

  private transmit(request: Outgoing, patience: Patience): Promise<HttpResponse> {
    if (this.kept) return this.kept.send(request, patience);
    if (bytesMatter(request)) return sendOnSocket(this.origin, request, patience);
    return sendWithUndici(this.origin, request, patience, connectionMatters(request) ? undefined : this.connections);
  }
}
