import {
  type AdapterClient,
  AdapterError,
  type Created,
  type Definition,
  type Info,
  neededCapabilities,
  REQUEST_NUMBER_HEADER,
  type TraceEvent,
} from "../../protocol";
import { sendWithUndici } from "../../steps/http/undici-transport";

const HANDLER = "check";
const PLAIN_APP: Definition = { handlers: [{ name: HANDLER, paths: ["/check"], script: [] }] };
const REQUEST_TIMEOUT_MS = 2000;
const TRACE_WAIT_MS = 200;
const UNREACHABLE = new Set(["ECONNREFUSED", "ENOTFOUND", "EAI_AGAIN", "EHOSTUNREACH", "ENETUNREACH"]);

function demand(holds: boolean, complaint: string): void {
  if (!holds) throw new AdapterError(complaint);
}

/** Whatever the application answers, or fails to, is for the scenarios to judge. */
async function visit({ baseUrl }: Created, timeoutMs: number): Promise<void> {
  const base = new URL(baseUrl);
  const path = `${base.pathname.replace(/\/$/, "")}/check`;
  const patience = { timeoutMs: Math.min(timeoutMs, REQUEST_TIMEOUT_MS) };
  await sendWithUndici(base, { method: "GET", path, headers: [[REQUEST_NUMBER_HEADER, "1"]] }, patience).catch(
    ({ code = "" }: NodeJS.ErrnoException) =>
      demand(!UNREACHABLE.has(code), `Nothing listens at ${baseUrl}, which it gave as an application's baseUrl.`),
  );
}

function checkEvents(events: TraceEvent[], { capabilities }: Info): void {
  const handled = events.find(({ actor }) => actor === HANDLER);
  if (!handled) return;
  demand(handled.call === "handle", `It recorded a handler's call as "${handled.call}", which must be "handle".`);
  demand(
    !capabilities.includes("trace.request") || handled.request === 1,
    "It declares trace.request, but an event lacks the number from its request's X-Tck-Request header.",
  );
}

async function checkTraces(client: AdapterClient, used: Created, idle: Created, info: Info): Promise<void> {
  const { events } = await client.trace(used.id, TRACE_WAIT_MS);
  const again = await client.trace(used.id, 0);
  demand(again.events.length >= events.length, "A trace lost events once it was read. It must hold all events so far.");
  checkEvents(events, info);
  const untouched = await client.trace(idle.id, TRACE_WAIT_MS);
  demand(untouched.events.length === 0, "An application that got no request has events. Each needs its own trace.");
  demand(untouched.settled, "An application that got no request has a trace that is not settled.");
}

/**
 * Takes two plain applications through the protocol, to find what is wrong with an adapter before its framework
 * gets the blame. It demands nothing that is up to the framework, not even that the handler is called.
 */
export async function checkAdapter(client: AdapterClient, info: Info, timeoutMs: number): Promise<void> {
  if (!neededCapabilities(PLAIN_APP).every((needed) => info.capabilities.includes(needed))) return;
  const used = await client.createApp(PLAIN_APP);
  const idle = await client.createApp(PLAIN_APP);
  if (used.outcome === "created" && idle.outcome === "created") {
    await visit(used, timeoutMs);
    await checkTraces(client, used, idle, info);
  }
  for (const app of [used, idle]) if (app.outcome === "created") await client.deleteApp(app.id);
}
