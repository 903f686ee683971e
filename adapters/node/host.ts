import type { IncomingMessage, Server, ServerResponse } from "node:http";
import { setImmediate as nextTurn } from "node:timers/promises";
import {
  type Adapter,
  DEFAULT_PROFILE,
  type Recorder,
  requestedSetup,
  serveAdapter,
  Unsupported,
} from "../../protocol";
import type { AnyCall } from "./application";
import { capabilitiesOf } from "./declarations";
import { Exchanges } from "./exchanges";
import { describeValue, fault } from "./faults";
import type { Framework, Listener } from "./framework";
import { ScriptedApplication } from "./scripted-application";

const FOR_FETCH = "For a framework that turns a Request into a Response, return fetchListener(its function).";

function asListener(created: unknown): Listener {
  if (typeof created === "function") return created as Listener;
  const advice = "fetch" in Object(created) ? ` ${FOR_FETCH}` : "";
  throw new TypeError(`createApp gave ${describeValue(created)}, and not a listener (request, response).${advice}`);
}

/** Only a call shows that a function is no listener: it gives a `Response`, or has no use for Node's. */
async function listen(
  listener: Listener,
  request: IncomingMessage,
  response: ServerResponse,
  recorder: Recorder,
): Promise<void> {
  const notListener = (sign: string, cause?: unknown): void =>
    void fault(
      recorder,
      `The function from createApp ${sign}, so it is no listener for node:http. ${FOR_FETCH}`,
      cause,
    );
  try {
    const returned = await listener(request, response);
    const isUnsent = returned instanceof Response && !returned.body?.locked && !response.headersSent;
    if (isUnsent) notListener("returned a Response");
  } catch (error) {
    if (listener.length !== 1 || !(error instanceof TypeError)) throw error;
    notListener(`takes one argument, and threw ${error}`, error);
  }
}

/** A target may be a whole URL, and then stays one. */
function withoutContextPath(target: string, contextPath: string): string {
  const origin = /^https?:\/\/[^/]*/i.exec(target)?.[0] ?? "";
  return origin + target.slice(origin.length + contextPath.length).replace(/^(?!\/)/, "/");
}

/** The protocol's side of a framework, for `createAdapterServer` of `dispatch-tck/protocol`. */
export function toAdapter<C extends AnyCall>(framework: Framework<C>): Adapter {
  const { name, version, profile = DEFAULT_PROFILE, setup = requestedSetup() } = framework;
  return {
    name,
    version,
    profile,
    setup,
    capabilities: capabilitiesOf(framework),
    concurrency: framework.concurrency,
    async createApp(definition, recorder, contextPath) {
      if (definition.settings?.allowTrace === false) throw new Unsupported("node:http always lets TRACE through.");
      const turnedOff = framework.alwaysOn?.find((setting) => definition.settings?.[setting] === false);
      if (turnedOff) throw new Unsupported(`${name} has ${turnedOff} always on, with no switch.`);
      const exchanges = new Exchanges();
      const app = new ScriptedApplication(framework, definition, recorder, contextPath, exchanges);
      let listener: Listener;
      try {
        listener = asListener(await framework.createApp(app));
      } catch (error) {
        app.files.remove();
        throw error;
      }
      return {
        close: () => app.files.remove(),
        async handle(request, response) {
          const exchange = exchanges.arrive(request);
          const closed = new Promise((resolve) => response.once("close", resolve));
          request.url = withoutContextPath(String(request.url), contextPath);
          // A script that writes after the end must not take the other applications down.
          response.on("error", console.error);
          try {
            await Promise.all([listen(listener, request, response, recorder), closed]);
            await nextTurn();
          } finally {
            exchange.work--;
          }
        },
      };
    },
  };
}

/** Serves the adapter for a framework as this process's whole job, with every application on the one port. */
export const serveFramework = <C extends AnyCall>(framework: Framework<C>): Server =>
  serveAdapter(toAdapter(framework));
