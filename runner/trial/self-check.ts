import {
  type AdapterClient,
  AdapterError,
  type Created,
  type Definition,
  type HeaderList,
  type HttpResponse,
  type Info,
  neededCapabilities,
  REQUEST_NUMBER_HEADER,
  TimeoutError,
  type TraceEvent,
} from "../../protocol";
import { shown } from "../../protocol/answers";
import { givenNames, withGivenHeaders } from "../../steps/http/given-headers";
import { headerValue } from "../../steps/http/header-meaning";
import { sendWithUndici } from "../../steps/http/undici-transport";
import { warn } from "../ending/problems";

const HANDLER = "check";
const PLAIN_HANDLER = { name: HANDLER, paths: ["/check"], script: [] };
/** The second is for a framework that has no route for any method. */
export const PLAIN_APPS: Definition[] = [
  { handlers: [PLAIN_HANDLER] },
  { handlers: [{ ...PLAIN_HANDLER, methods: ["GET"] }] },
];
const TRACE_WAIT_MS = 200;
const UNREACHABLE = new Set(["ECONNREFUSED", "ENOTFOUND", "EAI_AGAIN", "EHOSTUNREACH", "ENETUNREACH"]);

function demand(holds: boolean, complaint: string): void {
  if (!holds) throw new AdapterError(complaint);
}

/** What came of a request. Its status and body are for the scenarios to judge. */
interface Visit {
  answered: boolean;
  outcome: string;
  demandsLogin?: boolean;
}

/** Nothing is wrong with the adapter: its application lets no stranger in. */
export class LoginError extends AdapterError {}

function demandsLogin(response: HttpResponse, base: URL): boolean {
  const location = headerValue(response, "Location") ?? "";
  if (Math.floor(response.status / 100) !== 3) return response.status === 401 || response.status === 403;
  const leadsAway = URL.canParse(location) && new URL(location).hostname !== base.hostname;
  return leadsAway || /log-?[io]n|sign[-_]?in|auth|sso|saml/i.test(location);
}

function loginError({ outcome }: Visit): LoginError {
  const names = givenNames().join(", ");
  const advice = names
    ? `The application did not accept what --header gave (${names}). See that it is right, and has not expired.`
    : 'The application seems to demand a login. Give credentials with --header "Authorization: …", or a session with --header "Cookie: …".';
  return new LoginError(`A plain request did not reach its handler, so nothing was judged: ${outcome}. ${advice}`);
}

async function visit({ baseUrl }: Created, timeoutMs: number): Promise<Visit> {
  const base = new URL(baseUrl);
  const path = `${base.pathname.replace(/\/$/, "")}/check`;
  try {
    const headers: HeaderList = [...withGivenHeaders([]), [REQUEST_NUMBER_HEADER, "1"]];
    const response = await sendWithUndici(base, { method: "GET", path, headers }, { timeoutMs });
    const outcome = `GET ${path} got status ${response.status}`;
    return { answered: true, outcome, demandsLogin: demandsLogin(response, base) };
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    demand(
      !UNREACHABLE.has(code),
      `Nothing listens at ${shown(baseUrl)}, the baseUrl in its answer to POST /_tck/apps.`,
    );
    const how = error instanceof TimeoutError ? ` within ${timeoutMs / 1000} s` : `: ${message}`;
    return { answered: false, outcome: `GET ${path} got no response${how}` };
  }
}

function checkHandled(events: TraceEvent[], visited: Visit, { capabilities }: Info): void {
  const { answered, outcome } = visited;
  const handled = events.find(({ actor, call }) => actor === HANDLER && call === "handle");
  if (!handled && visited.demandsLogin) throw loginError(visited);
  demand(
    handled !== undefined,
    `The handler for /check was never called, or its call was not recorded: ${outcome}, and the trace has the events ${shown(events, 300)}. The adapter must register each handler, hand on each request without the application's prefix, and record the call as {"actor":"${HANDLER}","call":"handle"}. If the framework can serve only at the root, give each application a port of its own, and say "underContextPath": false in /_tck/info; in Java, have usesContextPath() give false.`,
  );
  demand(answered, `The handler for /check was called, but ${outcome}. A script that returns nothing must end it too.`);
  demand(
    !capabilities.includes("trace.request") || handled?.request === 1,
    `It declares trace.request, but in its trace the event's request is ${shown(handled?.request)}. It must be 1, the number in the request's X-Tck-Request header.`,
  );
}

/** One that says nothing gets only a warning, so that an adapter for an earlier kit keeps its verdicts. */
function checkContextPath({ baseUrl }: Created, { underContextPath, capabilities }: Info): void {
  const hasPath = new URL(baseUrl).pathname !== "/";
  if (hasPath === (underContextPath ?? true)) return;
  demand(!hasPath, `It says "underContextPath": false, but gave the baseUrl ${shown(baseUrl)}, which has a path.`);
  const advice = 'Say "underContextPath": false in /_tck/info';
  demand(
    !underContextPath && !capabilities.includes("underContextPath"),
    `It claims underContextPath, but gave the baseUrl ${shown(baseUrl)}, which has no path. ${advice}.`,
  );
  warn([
    `The adapter's applications have no context path, so a scenario about one may pass and show nothing. ${advice}, and those scenarios are unsupported.`,
  ]);
}

/** The events of the application that was visited. */
async function checkTraces(client: AdapterClient, used: Created, idle: Created): Promise<TraceEvent[]> {
  const { events } = await client.trace(used.id, TRACE_WAIT_MS);
  const again = await client.trace(used.id, 0);
  demand(
    again.events.length >= events.length,
    `A trace lost events once it was read: it had ${events.length}, and then ${again.events.length}. It must hold all events so far.`,
  );
  const untouched = await client.trace(idle.id, TRACE_WAIT_MS);
  demand(
    untouched.events.length === 0,
    `The trace of an application that got no request has the events ${shown(untouched.events)}. Each needs its own trace.`,
  );
  demand(
    untouched.settled,
    "In the trace of an application that got no request, settled is false. It must be true while nothing is in flight.",
  );
  return again.events;
}

/** Undefined if the framework can't express it. */
async function create(client: AdapterClient, definition: Definition): Promise<Created | undefined> {
  const creation = await client.createApp(definition);
  if (creation.outcome === "refused") {
    throw new AdapterError(
      `It refused an application of one plain handler, in its answer to POST /_tck/apps: ${shown(creation.message, 1000)}`,
    );
  }
  return creation.outcome === "created" ? creation : undefined;
}

/**
 * Takes two plain applications through the protocol, to find what is wrong with an adapter before its framework
 * gets the blame. Of the framework it demands only what any does: to call the one handler, and to answer.
 */
export async function checkAdapter(client: AdapterClient, info: Info, timeoutMs: number): Promise<void> {
  for (const definition of PLAIN_APPS) {
    if (!neededCapabilities(definition).every((needed) => info.capabilities.includes(needed))) return;
    const used = await create(client, definition);
    const idle = await create(client, definition);
    if (used && idle) {
      demand(
        used.id !== idle.id,
        `In two answers to POST /_tck/apps, id is ${shown(used.id)}. Each application needs its own.`,
      );
      checkContextPath(used, info);
      const visited = await visit(used, timeoutMs);
      checkHandled(await checkTraces(client, used, idle), visited, info);
    }
    for (const app of [used, idle]) if (app) await client.deleteApp(app.id);
    if (used && idle) return;
  }
}
