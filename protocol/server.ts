import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { constants } from "node:os";
import { json } from "node:stream/consumers";
import { z } from "zod";
import { neededCapabilities } from "./capabilities";
import { type Definition, definitionSchema } from "./definition";
import {
  batchSchema,
  DEFAULT_TRACE_WAIT_MS,
  type Info,
  PROTOCOL_VERSION,
  type Problem,
  type RefusalKind,
  type Reply,
} from "./messages";
import { Recorder } from "./recorder";

/** An application built in some framework, served under a path prefix on the adapter's port. */
export interface App {
  /** Settles when all work for the request is over, which may be after the client has its response. */
  handle(request: IncomingMessage, response: ServerResponse): Promise<void>;
  close?(): void | Promise<void>;
}

export interface Adapter extends Omit<Info, "protocol" | "batches" | "underContextPath"> {
  /** In place of node:http's limit on a request's head, for a framework that has a limit of its own. */
  maxHeaderSize?: number;
  /** Throws `Refusal` if the framework rejects the application, and `Unsupported` if it can't express it. */
  createApp(definition: Definition, recorder: Recorder, contextPath: string): App | Promise<App>;
}

class ProblemError extends Error {
  constructor(
    readonly status: number,
    readonly problem: Problem,
  ) {
    super(problem.message);
  }
}

export class Refusal extends ProblemError {
  constructor(kind: RefusalKind, message: string, components: string[] = []) {
    super(422, { error: kind, message, components });
  }
}

export class Unsupported extends ProblemError {
  constructor(message: string, components: string[] = []) {
    super(501, { error: "unsupported", message, components });
  }
}

const problem = (status: number, error: string, message: string): ProblemError =>
  new ProblemError(status, { error, message, components: [] });

function requireNoFault({ fault }: Recorder): void {
  if (fault !== undefined) throw problem(500, "adapter-fault", fault);
}

interface LiveApp {
  app: App;
  recorder: Recorder;
  open: Set<ServerResponse>;
}

/** One call of the protocol, which came by itself or in a batch. */
interface Call {
  method: string;
  path: string;
  host?: string;
  readBody(): unknown;
}

type Answer = [status: number, body?: unknown];

const readJson = (request: IncomingMessage): Promise<unknown> =>
  json(request).catch((error: Error) => {
    throw problem(400, "bad-definition", `The definition is not JSON: ${error.message}`);
  });

class AdapterHost {
  private readonly apps = new Map<string, LiveApp>();
  private readonly declared: Set<string>;
  private created = 0;

  constructor(private readonly adapter: Adapter) {
    this.declared = new Set(adapter.capabilities);
  }

  async handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const live = this.apps.get(/^(?:https?:\/\/[^/]*)?\/(app-\d+)(?=[/?]|$)/i.exec(request.url ?? "")?.[1] ?? "");
    if (live) {
      live.open.add(response);
      await live.recorder.track(() => live.app.handle(request, response)).finally(() => live.open.delete(response));
      return;
    }
    const { method = "", url: path = "/", headers } = request;
    const { status, body } = await this.reply({ method, path, host: headers.host, readBody: () => readJson(request) });
    response.writeHead(status, body ? { "content-type": "application/json" } : {}).end(JSON.stringify(body));
  }

  private async reply(call: Call): Promise<Reply> {
    try {
      const [status, body] = await this.answer(call);
      return { status, body };
    } catch (error) {
      if (!(error instanceof ProblemError)) console.error(error);
      const known = error instanceof ProblemError ? error : problem(500, "adapter-fault", String(error));
      return { status: known.status, body: known.problem };
    }
  }

  private async answer(call: Call): Promise<Answer> {
    const { method } = call;
    const [, pathname = "", query] = /^([^?]*)\??(.*)$/s.exec(call.path) ?? [];
    const route = `${method} ${pathname}`;
    if (route === "GET /_tck/info") {
      const { name, version, profile, setup, capabilities, concurrency } = this.adapter;
      const batches = concurrency === undefined ? undefined : true;
      return [200, { protocol: PROTOCOL_VERSION, name, version, profile, setup, capabilities, concurrency, batches }];
    }
    if (route === "POST /_tck/apps") return this.create(call);
    if (route === "POST /_tck/batch") return this.answerAll(call);

    const [, id = "", rest = ""] = /^\/_tck\/apps\/([^/]+)(.*)$/.exec(pathname) ?? [];
    const live = this.apps.get(id);
    if (live && method === "GET" && rest === "/trace") {
      const wait = new URLSearchParams(query).get("wait") ?? `${DEFAULT_TRACE_WAIT_MS}`;
      if (!/^\d{1,9}$/.test(wait))
        throw problem(400, "bad-request", `wait is a number of milliseconds, not "${wait}".`);
      requireNoFault(live.recorder);
      const trace = await live.recorder.trace(Number(wait));
      requireNoFault(live.recorder);
      return [200, trace];
    }
    if (live && method === "POST" && rest.startsWith("/signals/")) {
      live.recorder.give(decodeURIComponent(rest.slice("/signals/".length)));
      return [204];
    }
    if (live && method === "DELETE" && rest === "") {
      this.apps.delete(id);
      for (const response of live.open) response.destroy();
      live.recorder.close();
      await live.app.close?.();
      requireNoFault(live.recorder);
      return [204];
    }
    throw problem(404, "not-found", `There is nothing at ${route}.`);
  }

  private async answerAll({ host, readBody }: Call): Promise<Answer> {
    const { data: calls, error } = batchSchema.safeParse(await readBody());
    if (!calls) throw problem(400, "bad-request", z.prettifyError(error));
    const replies = calls.map(({ method, path, body }) => this.reply({ method, path, host, readBody: () => body }));
    return [200, await Promise.all(replies)];
  }

  private async create({ host, readBody }: Call): Promise<Answer> {
    const body = await readBody();
    const { data: definition, error } = definitionSchema.safeParse(body);
    if (!definition) throw problem(400, "bad-definition", z.prettifyError(error));
    const missing = neededCapabilities(definition).filter((capability) => !this.declared.has(capability));
    if (missing.length > 0) throw new Unsupported(`This adapter does not declare ${missing.join(", ")}.`);

    const id = `app-${++this.created}`;
    const recorder = new Recorder();
    const app = await this.adapter.createApp(definition, recorder, `/${id}`);
    requireNoFault(recorder);
    if (typeof app?.handle !== "function") throw new TypeError("createApp gave no object with a method handle.");
    const open = new Set<ServerResponse>();
    // The kit would otherwise wait for responses that may never come.
    void recorder.faulted.then(() => {
      for (const response of open) response.destroy();
    });
    this.apps.set(id, { app, recorder, open });
    return [201, { id, baseUrl: `http://${host}/${id}` }];
  }
}

/** A server that speaks the protocol for an adapter written for Node. It does not listen yet. */
export function createAdapterServer(adapter: Adapter): Server {
  const host = new AdapterHost(adapter);
  // The kit closes its own connections. On a busy machine it may not see in time that an idle one was closed here.
  return createServer({ maxHeaderSize: adapter.maxHeaderSize, keepAliveTimeout: 0 }, (request, response) => {
    host.handle(request, response).catch((error: unknown) => {
      console.error(error);
      response.destroy();
    });
  });
}

/** Serves an adapter as this process's whole job: on `PORT`, and on loopback unless `DISPATCH_TCK_HOST` says otherwise. */
export function serveAdapter(adapter: Adapter): Server {
  const { PORT, DISPATCH_TCK_HOST = "127.0.0.1" } = process.env;
  if (!PORT) throw new Error("Set PORT to the port that the adapter should listen on.");
  // An orderly exit removes the applications' temporary files, and lets V8 write out coverage.
  process.once("SIGTERM", () => process.exit(0));
  for (const signal of ["SIGINT", "SIGHUP", "SIGQUIT"] as const)
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
  return createAdapterServer(adapter).listen(Number(PORT), DISPATCH_TCK_HOST);
}
