import type { IncomingMessage } from "node:http";
import { findCookie } from "../../http/cookies";
import { decode, type RequestTarget } from "../../http/paths";
import type { Awaitable } from "../awaitable";
import { DispatchError, isKind } from "../errors";
import type { Host } from "../host/host";
import type { AttributeName, Session } from "../host/sessions";
import type { Output } from "../response/output";
import type { Response } from "../response/response";
import type { Content } from "./content";
import type { DispatchState, DispatchType, PartLimits } from "./dispatch-state";
import { hasMediaType, type Parameters, statedCharset } from "./parameters";
import type { Spool } from "./spool";

/** The request and response of one dispatch. */
export interface Dispatch {
  request: Request;
  response: Response;
}

export type Servlet = (request: Request, response: Response) => Awaitable<void>;

/** One dispatch's view of the request. */
export class Request {
  constructor(
    readonly exchange: Exchange,
    readonly state: DispatchState,
  ) {}

  get incoming(): IncomingMessage {
    return this.exchange.incoming;
  }

  get method(): string {
    return this.state.method;
  }

  get path(): string {
    return this.state.path;
  }

  get contextPath(): string {
    return this.state.contextPath ?? this.exchange.application.contextPath;
  }

  /** Scheme, host and port, as in `http://shop.example:8080`. */
  get origin(): string {
    return this.state.origin ?? `http://${this.header("host")}`;
  }

  /** The charset of the body, if the client or a filter has named one. */
  get charset(): string | undefined {
    return this.state.charset ?? statedCharset(this.incoming);
  }

  get dispatchType(): DispatchType {
    return this.state.dispatchType;
  }

  /** Shared by all dispatches of the request. */
  get attributes(): Map<AttributeName, unknown> {
    return this.exchange.attributes;
  }

  /** The same request with something added, as a filter passes it on. */
  with(changes: Partial<DispatchState>): Request {
    return new Request(this.exchange, { ...this.state, ...changes });
  }

  /** Several lines are joined, as suits a header that is a list. */
  header(name: string): string | undefined {
    const { headers } = this.incoming;
    const key = name.toLowerCase();
    return Object.hasOwn(headers, key) && !this.state.hiddenHeaders?.includes(key) ? String(headers[key]) : undefined;
  }

  /** One value for each line that has this name. */
  headerValues(name: string): string[] {
    const key = name.toLowerCase();
    return this.headerLines.filter(([sent]) => sent === key).map(([, value]) => value);
  }

  /** Each line of the head as it was sent, with its name in lower case. */
  get headerLines(): [name: string, value: string][] {
    const { rawHeaders } = this.incoming;
    const lines = rawHeaders.flatMap((name, index): [string, string][] =>
      index % 2 ? [] : [[name.toLowerCase(), String(rawHeaders[index + 1])]],
    );
    return lines.filter(([name]) => !this.state.hiddenHeaders?.includes(name));
  }

  /** Percent-decoded. A cookie that is malformed counts as absent. */
  cookie(name: string): string | undefined {
    const header = this.header("cookie");
    if (header === undefined) return undefined;
    const value = findCookie(header, name, this.exchange.application.switches.keepsCookieQuotes);
    return value && decode(value);
  }

  /** The query and a posted form, and the fields of a multipart body if that has been parsed. */
  get parameters(): URLSearchParams {
    return this.exchange.parameters.of(this.state);
  }

  /** The same, but it parses `multipart/form-data` first if the request's servlet is declared with `multipart`. */
  async readParameters(): Promise<URLSearchParams> {
    const { parameters, multipart } = this.exchange;
    parameters.use(this.state);
    if (multipart && hasMediaType(this.incoming, "multipart/form-data")) {
      await this.exchange.spool.parts(multipart).catch((error) => {
        if (!parameters.areStrictFor(this.state)) return;
        const status = isKind(error, "upload-too-large") ? 413 : 400;
        throw new DispatchError("malformed-parameters", error.message, { status });
      });
    }
    return this.parameters;
  }

  /** The whole body, as often as it is asked for. It stays there for `read`. */
  body(): Promise<Buffer> {
    return this.exchange.content.peek();
  }

  /** Consumes the body: it is empty if it has been read, or parsed as a form. */
  read(): Promise<Buffer> {
    return this.exchange.content.read();
  }

  /** The session, if there is one. */
  get session(): Session | undefined {
    return this.exchange.findSession(this);
  }

  requireSession(): Session {
    return this.session ?? this.exchange.startSession();
  }

  /** `path` lies in the application, or is relative to this dispatch's target. */
  include(path: string): Promise<void> {
    return this.exchange.include(this, path);
  }

  forward(path: string, response: Response): Promise<void> {
    return this.exchange.forward(this, response, path);
  }

  /**
   * Keeps the response open when this dispatch returns, until the suspension is resumed. If the client hangs up,
   * the request ends with no further dispatch, unless there is an `onHangUp` to resume it.
   */
  suspend(timeoutMs: number | undefined, onTimeout: () => Promise<void>, onHangUp?: () => void): Suspension {
    return this.exchange.suspend(this, timeoutMs, onTimeout, onHangUp);
  }

  get suspended(): boolean {
    return this.exchange.suspension !== undefined;
  }
}

export interface Suspension {
  /** Asks for the async dispatch, which begins once the suspending dispatch has returned. */
  resume(): void;
}

export interface PendingSuspension extends Suspension {
  request: Request;
  /** False if the client hung up first. */
  wait(): Promise<boolean>;
}

/** One HTTP request and its response: what all the dispatches that it takes have in common. */
export interface Exchange {
  readonly application: Host;
  readonly incoming: IncomingMessage;
  /** The path and query as the client sent them. */
  readonly url: RequestTarget;
  readonly attributes: Map<AttributeName, unknown>;
  /** The attributes that have an `attributeKey`. */
  keyed: unknown[];
  readonly output: Output;
  /** Run when the last dispatch is over. */
  readonly cleanups: (() => Awaitable<void>)[];
  readonly content: Content;
  readonly parameters: Parameters;
  readonly spool: Spool;
  /** As declared for the servlet that the client's path leads to. */
  readonly multipart: PartLimits | undefined;
  suspension?: PendingSuspension;
  /** True from the dispatch to an error page on, also in what that page includes or forwards to. */
  inErrorPage?: boolean;
  findSession(request: Request): Session | undefined;
  startSession(): Session;
  include(from: Request, path: string): Promise<void>;
  forward(from: Request, response: Response, path: string, type?: DispatchType): Promise<void>;
  suspend(
    request: Request,
    timeoutMs: number | undefined,
    onTimeout: () => Promise<void>,
    onHangUp?: () => void,
  ): Suspension;
}
