import type { IncomingMessage } from "node:http";
import { parse as parseCookies } from "cookie";
import type { Awaitable } from "../errors";
import type { Exchange, Suspension } from "./exchange";
import type { Response } from "./response";
import type { AttributeName, Session } from "./sessions";

export type DispatchType = "request" | "include" | "forward" | "async" | "error";

export type Servlet = (request: Request, response: Response) => Awaitable<void>;

export interface UploadedFile {
  field: string;
  filename: string;
  contentType: string;
  /** A temporary file, which lasts until the uploads are cleaned up. */
  path: string;
}

export interface Parts {
  fields: URLSearchParams;
  files: UploadedFile[];
}

/** What a multipart resolver adds to a request. */
export interface Uploads {
  /** Parses the body, if that has not happened yet. */
  parts(): Promise<Parts>;
  /** The fields, once parsed. */
  fields?: URLSearchParams;
}

/** What may differ from one dispatch of a request to the next. */
export interface DispatchState {
  dispatchType: DispatchType;
  method: string;
  /** The path that the request shows, not decoded and with the context path. A forward changes it; an include doesn't. */
  path: string;
  /** The path that this dispatch is for, without the context path. */
  target: string;
  /** The part of `target` that only chose the servlet. */
  servletPrefix: string;
  /** The queries of this dispatch and of those around it, innermost first. */
  queries: string[];
  depth: number;
  user?: string;
  uploads?: Uploads;
}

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

  header(name: string): string | undefined {
    const { headers } = this.incoming;
    const key = name.toLowerCase();
    return Object.hasOwn(headers, key) ? String(headers[key]) : undefined;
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

/** A typed request attribute, which no application's name can collide with. */
export interface AttributeKey<T> {
  get(request: Request): T | undefined;
  set(request: Request, value: T | undefined): void;
}

export function attributeKey<T>(description: string): AttributeKey<T> {
  const key = Symbol(description);
  return {
    get: (request) => request.attributes.get(key) as T | undefined,
    set: (request, value) => void request.attributes.set(key, value),
  };
}
