import type { IncomingMessage } from "node:http";
import { parse as parseCookies } from "cookie";
import type { Awaitable } from "./awaitable";
import type { DispatchState, DispatchType } from "./dispatch-state";
import type { Host } from "./host";
import type { Output } from "./output";
import type { Response } from "./response";
import type { AttributeName, Session } from "./sessions";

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
    return this.exchange.application.contextPath;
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
    return Object.hasOwn(headers, key) ? String(headers[key]) : undefined;
  }

  /** One value for each line that has this name. */
  headerValues(name: string): string[] {
    const key = name.toLowerCase();
    return this.headerLines.filter(([sent]) => sent === key).map(([, value]) => value);
  }

  /** Each line of the head as it was sent, with its name in lower case. */
  get headerLines(): [name: string, value: string][] {
    const { rawHeaders } = this.incoming;
    return rawHeaders.flatMap((name, index) =>
      index % 2 ? [] : [[name.toLowerCase(), String(rawHeaders[index + 1])]],
    );
  }

  cookie(name: string): string | undefined {
    const header = this.header("cookie");
    return header && parseCookies(header)[name];
  }

  /** Query, form and multipart fields, in that order. */
  get parameters(): URLSearchParams {
    const queries = this.state.queries.map((query) => new URLSearchParams(query));
    const sources = [...queries, this.exchange.form, this.state.uploads?.fields];
    return new URLSearchParams(sources.flatMap((source) => [...(source ?? [])]));
  }

  body(): Promise<Buffer> {
    return this.exchange.body();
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

  /** Keeps the response open when this dispatch returns, until the suspension is resumed. */
  suspend(timeoutMs: number | undefined, onTimeout: () => Promise<void>): Suspension {
    return this.exchange.suspend(this, timeoutMs, onTimeout);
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
  readonly url: { path: string; query: string };
  readonly attributes: Map<AttributeName, unknown>;
  readonly output: Output;
  /** Run when the last dispatch is over. */
  readonly cleanups: (() => Awaitable<void>)[];
  form?: URLSearchParams;
  suspension?: PendingSuspension;
  body(): Promise<Buffer>;
  findSession(request: Request): Session | undefined;
  startSession(): Session;
  include(from: Request, path: string): Promise<void>;
  forward(from: Request, response: Response, path: string, type?: DispatchType): Promise<void>;
  suspend(request: Request, timeoutMs: number | undefined, onTimeout: () => Promise<void>): Suspension;
}
