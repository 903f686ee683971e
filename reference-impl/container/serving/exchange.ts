import type { IncomingMessage, ServerResponse } from "node:http";
import { serialize as serializeCookie } from "cookie";
import { parseRequestTarget, resolvePath, splitTarget } from "../../http/paths";
import type { Awaitable } from "../awaitable";
import { checkForLoop } from "../host/limits";
import { type AttributeName, SESSION_COOKIE, type Session } from "../host/sessions";
import { Content } from "../request/content";
import type { DispatchType, PartLimits } from "../request/dispatch-state";
import { Parameters } from "../request/parameters";
import type { Exchange, PendingSuspension, Request, Suspension } from "../request/request";
import { Spool } from "../request/spool";
import { Output } from "../response/output";
import { Response } from "../response/response";
import type { Application } from "./application";

const DEFAULT_ASYNC_TIMEOUT_MS = 30_000;

/** The exchange on node:http. Its includes and forwards enter the application again. */
export class HttpExchange implements Exchange {
  readonly url: Exchange["url"];
  keyed: unknown[] = [];
  readonly output: Output;
  readonly cleanups: (() => Awaitable<void>)[] = [];
  suspension?: PendingSuspension;
  private dispatches = 1;
  // Many requests need none of these, so they are made on first use.
  private named?: Map<AttributeName, unknown>;
  private body?: Content;
  private fields?: Parameters;
  private spooled?: Spool;
  private session?: Session;

  constructor(
    readonly application: Application,
    readonly incoming: IncomingMessage,
    outgoing: ServerResponse,
  ) {
    this.url = parseRequestTarget(String(incoming.url));
    this.output = new Output(outgoing, application.options);
  }

  get attributes(): Map<AttributeName, unknown> {
    this.named ??= new Map();
    return this.named;
  }

  get content(): Content {
    this.body ??= new Content(this.incoming, this.application.limits);
    return this.body;
  }

  get parameters(): Parameters {
    this.fields ??= new Parameters(this.content, this.application.switches);
    return this.fields;
  }

  get spool(): Spool {
    this.spooled ??= new Spool(this.application, this.content, this.parameters, this.cleanups);
    return this.spooled;
  }

  get multipart(): PartLimits | undefined {
    return this.application.multipartFor(this.url.path.slice(this.application.contextPath.length));
  }

  findSession(request: Request): Session | undefined {
    this.session ??= this.application.sessions.find(request.cookie(SESSION_COOKIE));
    return this.session?.valid ? this.session : undefined;
  }

  /** Even an include may start a session, so the cookie goes past the rules for its headers. */
  startSession(): Session {
    const { sessions, contextPath } = this.application;
    this.session = sessions.create();
    const cookie = serializeCookie(SESSION_COOKIE, this.session.id, { path: `${contextPath}/`, httpOnly: true });
    new Response(this.output).addHeader("Set-Cookie", cookie);
    return this.session;
  }

  async include(from: Request, path: string): Promise<void> {
    const request = this.redirected(from, path, "include").with({ path: from.path });
    await this.application.dispatch(request, new Response(this.output, true));
  }

  async forward(from: Request, response: Response, path: string, type: DispatchType = "forward"): Promise<void> {
    response.discard();
    await this.application.dispatch(this.redirected(from, path, type), response);
    if (!this.suspension) this.output.closed = true;
  }

  suspend(
    request: Request,
    timeoutMs = DEFAULT_ASYNC_TIMEOUT_MS,
    onTimeout: () => Promise<void>,
    onHangUp?: () => void,
  ): Suspension {
    checkForLoop(request.state, ++this.dispatches, this.application.limits);
    let settle: (resumed: boolean) => void;
    let fail: (error: unknown) => void;
    const settled = new Promise<boolean>((resolve, reject) => {
      [settle, fail] = [resolve, reject];
    });
    // A timer and a socket await nothing, so a throw has to be handed to the request.
    const guarded = (callback: () => unknown) => async (): Promise<void> => {
      try {
        await callback();
      } catch (error) {
        fail(error);
      }
    };
    const wait = (): Promise<boolean> => {
      const timer = setTimeout(guarded(onTimeout), timeoutMs);
      const stopWatching = this.output.connection.onHangUp(guarded(onHangUp ?? (() => settle(false))));
      return settled.finally(() => {
        clearTimeout(timer);
        stopWatching();
      });
    };
    this.suspension = { request, wait, resume: () => settle(true) };
    return this.suspension;
  }

  private redirected(from: Request, location: string, dispatchType: DispatchType): Request {
    const { path, query } = splitTarget(location);
    const target = resolvePath(from.state.target, path);
    const depth = from.state.depth + 1;
    // An error page has to render even after a loop.
    if (dispatchType === "error") this.dispatches = 0;
    checkForLoop({ depth, target }, ++this.dispatches, this.application.limits);
    const queries = [query, ...from.state.queries];
    return from.with({ dispatchType, target, path: from.contextPath + target, queries, depth });
  }
}
