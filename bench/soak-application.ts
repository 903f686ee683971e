import { setImmediate as later } from "node:timers/promises";
import * as library from "../reference-impl";

const { body, currentContext, DeferredResult, task } = library;

/** What must come out even, counted by the application itself. */
export class Ledger {
  admitted = 0;
  completed = 0;
  suspended = 0;
  /** An end with no beginning, such as a second afterCompletion. */
  unpaired = 0;
  /** Code that found another request's context, or none. */
  strangers = 0;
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
  return {
    async preHandle({ request }) {
      // Lets other requests in between, as a real interceptor's I/O would.
      await later();
      ledger.checkContext(request);
      ledger.admit(request);
      return true;
    },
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
    route("/session", ({ request }) => body(`${request.requireSession().invalidate()}`)),
  ];
}

/** An application in which requests end in every way that they can. */
export function soakApplication(ledger: Ledger): library.Container {
  const dispatcher = library.createDispatcher({
    routes: routes(ledger),
    interceptors: [counting(ledger), { includes: ["/refused"], preHandle: () => false }],
    multipartResolvers: [{ name: "multipartResolver", create: () => library.multipartResolver({ maxFileSize: 1000 }) }],
  });
  return library.createContainer({ servlets: { "/": dispatcher }, onError: () => {} });
}
