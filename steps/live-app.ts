import { unescape as percentDecoded } from "node:querystring";
import { setTimeout as pause } from "node:timers/promises";
import {
  type AdapterClient,
  type Created,
  type Exchange,
  type HeaderList,
  type HttpResponse,
  type Mismatch,
  NO_RESPONSE_HEADER,
  REQUEST_NUMBER_HEADER,
  TimeoutError,
  type TraceEvent,
} from "../protocol";
import { expectThat, MismatchError, ScenarioError, TooLateError } from "./failures";
import { Browser } from "./http/browser";
import type { Connections } from "./http/connections";
import { withFiller } from "./http/filler";
import { withGivenHeaders } from "./http/given-headers";
import { headerValue } from "./http/header-meaning";
import type { Outgoing } from "./http/outgoing";

const POLL_INTERVAL_MS = 5;
/** A trace call may take its wait on top of the timeout, so short waits show a hung adapter sooner. */
const TRACE_WAIT_MS = 500;

/** What precedes the path in a request's target: nothing, unless that is a whole URL. */
const ORIGIN = /^[^/]*:\/\/[^/]*|^/;

const NO_RESPONSE: HttpResponse = { status: 0, headers: [], body: "" };
export const NO_RESPONSE_YET = "No response has arrived yet. Send a request, or wait for one to be answered.";

interface Sent {
  exchange: Exchange;
  browser: Browser;
  /** Never rejects, as nobody may be waiting for it yet. */
  outcome: Promise<Error | undefined>;
  ended: boolean;
  /** The body so far. */
  pieces: Buffer[];
  close?(): void;
  /** The client hung up, which the application may not know yet. */
  abandoned?: boolean;
  timedOut?: boolean;
  /** The scenario has waited for its end. Until then, a later request overlaps it on purpose. */
  awaited?: boolean;
}

const failureOf = ({ timedOut }: Sent, mismatch: Mismatch): MismatchError =>
  timedOut ? new TooLateError(mismatch) : new MismatchError(mismatch);

/** An application that an adapter has built, and the conversation that a scenario has with it. */
export class LiveApp {
  readonly contextPath: string;
  /** How many requests went again, as their kept connection had been closed. */
  resent = 0;
  private readonly baseUrl: URL;
  private readonly sent: Sent[] = [];
  private readonly browsers = new Map<string, Browser>();
  private current?: Sent;
  private settledEvents?: TraceEvent[];

  constructor(
    private readonly adapter: AdapterClient,
    private readonly created: Created,
    private readonly timeoutMs: number,
    private readonly connections?: Connections,
  ) {
    this.baseUrl = new URL(created.baseUrl);
    this.contextPath = this.baseUrl.pathname.replace(/\/$/, "");
  }

  get origin(): string {
    return this.baseUrl.origin;
  }

  get exchanges(): Exchange[] {
    return this.sent.map(({ exchange }) => exchange);
  }

  /** The response that Then steps speak of: the last one to be waited for. */
  get response(): HttpResponse {
    const response = this.current?.exchange.response;
    if (!response) throw new ScenarioError(NO_RESPONSE_YET);
    return response;
  }

  get requestUrl(): URL {
    return new URL(this.baseUrl.origin + (this.current?.exchange.request.path ?? "/").replace(ORIGIN, ""));
  }

  /** Fills in what a scenario can't know: `{context}`, `{origin}`, `{session}` and `{etag}`. */
  expand(text: string): string {
    return text
      .replaceAll("{context}", this.contextPath)
      .replaceAll("{origin}", this.baseUrl.origin)
      .replaceAll("{etag}", () => headerValue(this.current?.exchange.response ?? NO_RESPONSE, "ETag") ?? '"(no ETag)"')
      .replaceAll("{session}", this.current?.browser.sessionId ?? "(no session cookie)");
  }

  browserOf(client: string): Browser {
    const browser = this.browsers.get(client) ?? new Browser(this.baseUrl, this.connections);
    this.browsers.set(client, browser);
    return browser;
  }

  /** Sends a request without waiting for its response, and gives its number. */
  async start(client: string, outgoing: Outgoing): Promise<number> {
    const { bytes, ...request } = withFiller(outgoing);
    // The client has a response before afterCompletion has run, which must not overlap the next request.
    if (this.sent.length > 0 && this.sent.every(({ awaited, abandoned }) => awaited && !abandoned)) await this.events();
    this.settledEvents = undefined;

    const browser = this.browserOf(client);
    if (browser.kept?.isBusy)
      throw new ScenarioError(
        "A kept connection takes one request at a time. Wait for the answer, or use another client.",
      );
    const jar = browser.cookieHeader();
    const number: HeaderList = [[REQUEST_NUMBER_HEADER, String(this.sent.length + 1)]];
    // The record has the request without the headers of --header.
    const headers = [...request.headers, ...jar, ...number];
    const onTheWire = [...withGivenHeaders(request.headers, jar), ...number];
    const path = request.path.replace(ORIGIN, (origin) => origin + this.contextPath);
    const exchange: Exchange = { request: { ...request, path, headers } };
    const sent: Sent = { exchange, browser, ended: false, pieces: [], outcome: Promise.resolve(undefined) };
    sent.outcome = this.transmit(sent, { ...exchange.request, headers: onTheWire, bytes });
    return this.sent.push(sent);
  }

  async awaitResponse(requestNumber: number): Promise<void> {
    this.current = this.request(requestNumber);
    const failure = await this.current.outcome;
    this.current.awaited = true;
    if (failure)
      throw failureOf(this.current, { message: `Request ${requestNumber} got no response: ${failure.message}` });
  }

  async awaitText(requestNumber: number, text: string): Promise<void> {
    const sent = this.request(requestNumber);
    const received = (): string => Buffer.concat(sent.pieces).toString();
    // The request's own timeout ends the wait.
    while (!received().includes(text) && !sent.ended) await pause(POLL_INTERVAL_MS);
    if (received().includes(text)) return;
    throw failureOf(sent, {
      message: `Request ${requestNumber} did not receive the text.`,
      expected: JSON.stringify(text),
      actual: JSON.stringify(received()),
    });
  }

  async abandon(requestNumber: number): Promise<void> {
    const sent = this.request(requestNumber);
    if (sent.ended) throw failureOf(sent, { message: `Request ${requestNumber} has already ended.` });
    sent.abandoned = true;
    sent.close?.();
    await sent.outcome;
  }

  isOpen(requestNumber: number): boolean {
    return !this.request(requestNumber).ended;
  }

  async signal(name: string): Promise<void> {
    this.settledEvents = undefined;
    await this.adapter.signal(this.created.id, name);
  }

  /** The whole trace, or the trace so far while the scenario keeps a request open. */
  async events(): Promise<TraceEvent[]> {
    if (this.settledEvents) return this.settledEvents;
    if (this.sent.some(({ ended }) => !ended)) return this.eventsSoFar();
    const deadline = Date.now() + this.timeoutMs;
    for (;;) {
      const { settled, events } = await this.adapter.trace(this.created.id, TRACE_WAIT_MS);
      if (settled) {
        this.settledEvents = events;
        return events;
      }
      if (Date.now() >= deadline)
        throw new TooLateError({
          message: `The application is still at work ${this.timeoutMs / 1000} s after its last response.`,
        });
      await pause(POLL_INTERVAL_MS);
    }
  }

  async awaitEvents(enough: (events: TraceEvent[]) => boolean, otherwise: string): Promise<void> {
    const deadline = Date.now() + this.timeoutMs;
    for (;;) {
      const allAnswered = this.sent.every(({ ended }) => ended);
      const { settled, events } = await this.adapter.trace(this.created.id, 0);
      if (enough(events)) return;
      if (Date.now() >= deadline) throw new TooLateError({ message: otherwise });
      expectThat(!(allAnswered && settled), { message: otherwise });
      await pause(POLL_INTERVAL_MS);
    }
  }

  /** Deletes the application, and gives its last trace. */
  async close(): Promise<TraceEvent[]> {
    const events = this.settledEvents ?? (await this.eventsSoFar(this.sent.every(({ ended }) => ended) ? 200 : 0));
    await this.adapter.deleteApp(this.created.id);
    return events;
  }

  /** Gives up on the requests that are still open, and closes the connections that clients kept. */
  hangUp(): void {
    for (const { close } of this.sent) close?.();
    for (const { kept } of this.browsers.values()) kept?.close();
  }

  private async eventsSoFar(waitMs = 0): Promise<TraceEvent[]> {
    return (await this.adapter.trace(this.created.id, waitMs)).events;
  }

  private request(requestNumber: number): Sent {
    const sent = this.sent[requestNumber - 1];
    if (!sent) throw new ScenarioError(`There is no request ${requestNumber}: ${this.sent.length} were sent.`);
    return sent;
  }

  private async transmit(sent: Sent, request: Outgoing): Promise<Error | undefined> {
    try {
      const response = await sent.browser.send(request, {
        timeoutMs: this.timeoutMs,
        onHangUp: (close) => Object.assign(sent, { close }),
        onData: (piece) => sent.pieces.push(piece),
        onResend: () => this.resent++,
      });
      const whyNone = headerValue(response, NO_RESPONSE_HEADER);
      if (whyNone !== undefined) return new Error(percentDecoded(whyNone));
      sent.exchange.response = response;
      return undefined;
    } catch (error) {
      sent.timedOut = error instanceof TimeoutError;
      return sent.timedOut ? new Error(`none came within ${this.timeoutMs / 1000} s`) : (error as Error);
    } finally {
      sent.ended = true;
    }
  }
}
