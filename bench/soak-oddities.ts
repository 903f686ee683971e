import { body, DeferredResult, Emitter, entity, type ObjectType, type Route, stream, task } from "../reference-impl";

// Routes that give the dispatcher what could end or freeze its process.

const NODE: ObjectType = { name: "node", fields: { label: "text" } };
NODE.fields.next = NODE;

const route = (path: string, handle: Route["handle"]): Route => ({ paths: [path], handle });

const throwing = (thrown: unknown) => (): never => {
  throw thrown;
};

function revokedProxy(): object {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

function ownResult(): DeferredResult {
  const result = new DeferredResult();
  result.set(result);
  return result;
}

/** Its sender never waits, and the callback for a hang-up throws. */
function carelessEmitter(): Emitter {
  const emitter = new Emitter({ events: true });
  const timer = setInterval(() => emitter.send("tick"), 1);
  emitter.onError = throwing(new Error("on purpose"));
  emitter.onCompletion = () => setTimeout(() => clearInterval(timer), 5);
  return emitter;
}

export const oddRoutes = (): Route[] => [
  route("/exit-code", throwing(Object.assign(new Error("on purpose"), { status: 1 }))),
  route("/odd-status", () => entity({ status: 1000 })),
  route("/odd-header", () => entity({ headers: { Trailer: "Expires" }, content: "done" })),
  route("/odd-chunk", ({ response }) => response.write(7 as never)),
  route("/textless-throw", () => task(throwing(Object.create(null)))),
  route("/revoked-throw", () => task(throwing(revokedProxy()))),
  route("/own-result", ownResult),
  route("/pages/**", () => undefined),
  route("/careless-events", carelessEmitter),
  route("/endless-stream", () =>
    stream(async (response) => {
      while (!response.clientHasGone) {
        response.write("x".repeat(10_000));
        await response.drained();
      }
    }),
  ),
  { ...route("/tree", () => body("done")), arguments: [{ name: "node", from: "model", type: NODE }] },
];
