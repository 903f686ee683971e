import { setTimeout as pause } from "node:timers/promises";
import type { Dispatcher } from "undici";
import { type Answer, breach, expectStatus, parse, said, shown } from "./answers";
import { batching } from "./batches";
import { CALLS_OF_ACTIONS, callbacksByComponent, noSuchCallback } from "./callbacks";
import type { Definition } from "./definition";
import { AdapterError, AdapterFaultError, AdapterTimeoutError, AdapterUnreachableError } from "./errors";
import { parseExactly } from "./exact-json";
import {
  type BatchedCall,
  type Created,
  createdSchema,
  type Info,
  infoSchema,
  PROTOCOL_VERSION,
  type Problem,
  problemSchema,
  type Reply,
  repliesSchema,
  type Trace,
  traceSchema,
} from "./messages";
import { roundTrip, TimeoutError, undici } from "./round-trip";

/** The most that the kit reads of one answer, from an adapter or from an application. */
export const MAX_ANSWER_BYTES = 8 * 1024 * 1024;

/** An adapter that says that it is starting something has this many times the limit of one call to finish. */
const TIMEOUTS_FOR_A_START = 6;
const ASK_AGAIN_MS = 100;

const CONNECTION_LOST = new Set(["ECONNRESET", "EPIPE", "UND_ERR_SOCKET"]);

export type Creation = ({ outcome: "created" } & Created) | ({ outcome: "refused" | "unsupported" } & Problem);

interface CallOptions {
  body?: unknown;
  extraMs?: number;
}

/** The kit's side of the protocol. It validates every answer. */
export class AdapterClient {
  private readonly agent: Dispatcher;
  private readonly batched?: (call: BatchedCall) => Promise<Reply>;
  private readonly origin: string;
  private readonly prefix: string;
  /** For each live application, the callbacks of its components. */
  private readonly callbacks = new Map<string, Map<string, readonly string[]>>();

  constructor(
    url: string,
    private readonly timeoutMs: number,
    /** The most calls to send in one round trip, to an adapter that serves batches. */
    batchSize = 1,
  ) {
    this.agent = new (undici().Agent)({ maxResponseSize: MAX_ANSWER_BYTES * batchSize });
    if (batchSize > 1) this.batched = batching((calls) => this.sendBatch(calls));
    const { origin, pathname } = new URL(url);
    this.origin = origin;
    this.prefix = pathname.replace(/\/+$/, "");
  }

  async info(): Promise<Info> {
    const answer = await this.call("GET", "/_tck/info");
    const { protocol } = Object(answer.json) as { protocol?: unknown };
    // A later protocol may have other fields, which are then no mistake.
    if (answer.status === 200 && typeof protocol === "number" && protocol > PROTOCOL_VERSION) {
      throw new AdapterError(
        `By its answer to ${answer.call}, the adapter speaks protocol ${protocol}, and this kit speaks protocol ${PROTOCOL_VERSION}.`,
      );
    }
    return parse(answer, 200, infoSchema);
  }

  async createApp(definition: Definition): Promise<Creation> {
    const answer = await this.createOnceStarted(definition);
    if (answer.status === 422) return { outcome: "refused", ...parse(answer, 422, problemSchema) };
    if (answer.status === 501) return { outcome: "unsupported", ...parse(answer, 501, problemSchema) };
    if (answer.status === 400 || answer.status === 500) {
      const { error, message } = parse(answer, answer.status, problemSchema);
      throw new AdapterFaultError(
        `The adapter answered ${answer.call} with status ${answer.status}: ${shown(`${error}: ${message}`, 300)}`,
      );
    }
    const created = parse(answer, 201, createdSchema);
    this.callbacks.set(created.id, callbacksByComponent(definition));
    return { outcome: "created", ...created };
  }

  async trace(id: string, waitMs: number): Promise<Trace> {
    // A call that waits would hold up its whole batch, and mostly there is nothing to wait for.
    const atOnce = this.batched && waitMs > 0 ? await this.trace(id, 0) : undefined;
    if (atOnce?.settled) return atOnce;
    const answer = await this.call("GET", `${appPath(id)}/trace?wait=${waitMs}`, { extraMs: waitMs });
    requireNoFault(answer);
    const trace = parse(answer, 200, traceSchema);
    for (const [index, { actor, call }] of trace.events.entries()) {
      const known = this.callbacks.get(id)?.get(actor);
      if (!known || known.includes(call) || CALLS_OF_ACTIONS.includes(call)) continue;
      throw breach(answer, [`events[${index}].call is wrong. ${noSuchCallback(actor, call, known)}`]);
    }
    return trace;
  }

  async signal(id: string, name: string): Promise<void> {
    expectStatus(await this.call("POST", `${appPath(id)}/signals/${encodeURIComponent(name)}`), 204);
  }

  async deleteApp(id: string): Promise<void> {
    this.callbacks.delete(id);
    const answer = await this.call("DELETE", appPath(id));
    requireNoFault(answer);
    expectStatus(answer, 204);
  }

  close(): Promise<void> {
    return this.agent.destroy();
  }

  private async createOnceStarted(definition: Definition): Promise<Answer> {
    const limitMs = this.timeoutMs * TIMEOUTS_FOR_A_START;
    const deadline = Date.now() + limitMs;
    for (;;) {
      const answer = await this.call("POST", "/_tck/apps", { body: definition });
      const problem = answer.status === 503 ? problemSchema.safeParse(answer.json).data : undefined;
      if (problem?.error !== "starting") return answer;
      if (Date.now() > deadline)
        throw new AdapterTimeoutError(
          `After ${limitMs / 1000} s the adapter still answers ${answer.call} with: ${said(problem.message)}`,
        );
      await pause(ASK_AGAIN_MS);
    }
  }

  private async call(method: string, path: string, options: CallOptions = {}): Promise<Answer> {
    if (!this.batched || options.extraMs) return this.callAlone(method, path, options);
    const { status, body } = await this.batched({ method, path, body: options.body });
    return { call: `${callName(method, path)} in a batch`, status, json: body, text: () => JSON.stringify(body) ?? "" };
  }

  private async sendBatch(calls: BatchedCall[]): Promise<Reply[]> {
    const answer = await this.callAlone("POST", "/_tck/batch", { body: calls });
    const replies = parse(answer, 200, repliesSchema);
    if (replies.length === calls.length) return replies;
    throw breach(answer, [
      `The body is a list of ${replies.length}, and must have a reply for each call: ${calls.length}.`,
    ]);
  }

  private async callAlone(method: string, path: string, { body, extraMs = 0 }: CallOptions): Promise<Answer> {
    const call = callName(method, path);
    const content = body ? { body: JSON.stringify(body), headers: { "content-type": "application/json" } } : {};
    try {
      const request = { origin: this.origin, path: this.prefix + path, method, ...content };
      const response = await roundTrip(this.agent, request, this.timeoutMs + extraMs);
      return { call, status: response.status, json: jsonIn(response.body), text: () => response.body };
    } catch (error) {
      if (error instanceof TimeoutError)
        throw new AdapterTimeoutError(`The adapter did not answer ${call} within ${this.timeoutMs / 1000} s.`);
      const { code, message } = error as NodeJS.ErrnoException;
      if (code === "ECONNREFUSED")
        throw new AdapterUnreachableError(`Nothing listens at ${this.origin}${this.prefix}.`);
      if (CONNECTION_LOST.has(code ?? "")) {
        throw new AdapterUnreachableError(`The adapter dropped the connection before it had answered ${call}.`);
      }
      if (code === "UND_ERR_RES_EXCEEDED_MAX_SIZE") {
        throw new AdapterError(`The adapter's answer to ${call} is over the limit of ${MAX_ANSWER_BYTES} bytes.`);
      }
      throw new AdapterError(`The adapter did not answer ${call}: ${message}`);
    }
  }
}

/** A path has an id from the adapter in it, which may be of any length. */
const callName = (method: string, path: string): string => `${method} ${path.replace(/([^/?]{80})[^/?]+/g, "$1…")}`;
const appPath = (id: string): string => `/_tck/apps/${encodeURIComponent(id)}`;

/** A fault that showed while an application ran. The same code serves later scenarios, so it ends the run. */
function requireNoFault({ call, status, json }: Answer): void {
  if (status !== 500) return;
  const { data } = problemSchema.safeParse(json);
  if (data)
    throw new AdapterError(
      `The adapter is at fault, and not its framework. ${said(data.message)} (From its answer to ${call}.)`,
    );
}

function jsonIn(text: string): unknown {
  try {
    return text === "" ? undefined : parseExactly(text, String);
  } catch {
    return undefined;
  }
}
