import { setImmediate as later, setTimeout as pause } from "node:timers/promises";
import * as library from "../reference-impl";
import { oddRoutes } from "./soak-oddities";

const { body, currentContext, DeferredResult, Emitter, stream, task } = library;

/** What must come out even, counted by the application itself. */
export class Ledger {
  admitted = 0;
  completed = 0;
  suspended = 0;
  /** An end with no beginning, such as a second afterCompletion. */
  unpaired = 0;
  /** Code that found another request's context, or none. */
  strangers = 0;
  /** Emitters that have not yet heard of their completion. */
  emitters = 0;
  private readonly open = new WeakSet<library.Request>();

  admit(request: library.Request): void {
    this.admitted++;
    this.open.add(request);
  }

  end(request: library.Request, how: "completed" | "suspended"): void {
    this[how]++;
    if (!this.open.delete(request)) this.unpaired++;
  }

  checkContext({ exchange }: library.Request): void {
    if ((currentContext() as library.RequestContext | undefined)?.request.exchange !== exchange) this.strangers++;
  }
}

function counting(ledger: Ledger): library.Interceptor {
  const admit = (request: library.Request): boolean => {
    ledger.checkContext(request);
    ledger.admit(request);
    return true;
  };
  let asked = 0;
  return {
    // Every other time it lets other requests in between, as a real interceptor's I/O would.
    preHandle: ({ request }) => (asked++ % 2 ? admit(request) : later().then(() => admit(request))),
    afterCompletion({ request }) {
      ledger.checkContext(request);
      ledger.end(request, "completed");
    },
    afterConcurrentHandlingStarted: ({ request }) => ledger.end(request, "suspended"),
  };
}

function routes(ledger: Ledger): library.Route[] {
  const route = (path: string, handle: library.Route["handle"]): library.Route => ({ paths: [path], handle });
  const fail = (): never => {
    throw new Error("on purpose");
  };
  const checkedWork = async (request: library.Request): Promise<unknown> => {
    await later();
    ledger.checkContext(request);
    return body("done");
  };
  const emitting = (events: number): library.Emitter => {
    const emitter = new Emitter({ events: true });
    ledger.emitters++;
    emitter.onCompletion = () => ledger.emitters--;
    const emit = async (): Promise<void> => {
      for (let sent = 0; sent < events; sent++) await pause(1).then(() => emitter.send("tick"));
      emitter.end();
    };
    // A send fails once the client has gone.
    emit().catch(() => {});
    return emitter;
  };
  return [
    route("/plain", () => body("done")),
    route("/refused", fail),
    route("/failing", fail),
    route("/task", ({ request }) => task(() => checkedWork(request))),
    route("/failing-task", () => task(fail)),
    route("/timeout", () => new DeferredResult({ timeout: 2 })),
    route("/forever", () => new DeferredResult({ timeout: 600_000 })),
    route("/form", ({ request }) => body(`${request.parameters.size}`)),
    route("/upload", async ({ request }) => body(`${(await request.state.uploads?.parts())?.files.length}`)),
    route("/include", ({ request, response }) => request.include("/plain").then(() => response)),
    route("/forward", () => "forward:/task"),
    route("/stream", ({ request }) =>
      stream(async (response) => {
        for (const piece of ["one", "two", "three"]) {
          await checkedWork(request);
          response.write(piece);
          response.flush();
        }
      }),
    ),
    route("/events", () => emitting(3)),
    route("/endless-events", () => emitting(Number.POSITIVE_INFINITY)),
    route("/session", ({ request }) => body(`${request.requireSession().invalidate()}`)),
  ];
}

/** An application in which requests end in every way that they can. */
export function soakApplication(ledger: Ledger, staticFolder: string): library.Container {
  return library.createApplication({
    routes: [...routes(ledger), ...oddRoutes()],
    mappings: [
      { create: library.annotationMapping() },
      { create: library.resourceMapping([{ path: "/files/**", location: staticFolder }]) },
    ],
    interceptors: [counting(ledger), { includes: ["/refused"], preHandle: () => false }],
    multipartResolvers: [{ name: "multipartResolver", create: () => library.multipartResolver({ maxFileSize: 1000 }) }],
    // Every round of the soak reaches this limit, so the default would leave time for little else.
    limits: { dispatches: 20 },
    onError: () => {},
  });
}
