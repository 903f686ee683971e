import { answerOptions, echoTrace, type Servlet } from "../container";
import { SetupError } from "../errors";
import { isPreflight } from "../mapping/cors";
import { behaviourOf } from "../profiles";
import type { Registry, Settings, Setup } from "./options";
import { processRequest } from "./processing";
import { createStrategies } from "./strategies";

export interface Dispatcher extends Servlet {
  /** Reads the registry again, and sets the strategies up anew. Requests under way keep the old ones. */
  refresh(): void;
}

const MAIN_METHODS = ["GET", "POST", "PUT", "DELETE"];
const REPLACEABLE_METHODS = ["HEAD", "OPTIONS", "TRACE"];

function takenOver({ settings: { takeover }, behaviour }: Omit<Setup, "registry">): Map<string, Servlet> {
  if (!takeover) return new Map();
  const sealed = behaviour.sealsPatch ? [...MAIN_METHODS, "PATCH"] : MAIN_METHODS;
  const offending = sealed.find((method) => method in takeover.methods);
  if (offending) {
    throw new SetupError(
      "sealed-method",
      `"${takeover.name}" can't take over ${offending}. Map a handler to it instead.`,
      [takeover.name],
    );
  }
  return new Map(Object.entries(takeover.methods).filter(([method]) => REPLACEABLE_METHODS.includes(method)));
}

/** The front controller, as a servlet for a container. Give a function for a registry that can be refreshed. */
export function createDispatcher(components: Registry | (() => Registry), settings: Settings = {}): Dispatcher {
  const { profile, dispatchOptionsRequest = true, dispatchTraceRequest = false } = settings;
  const behaviour = behaviourOf(profile);
  const load = () =>
    createStrategies({ registry: typeof components === "function" ? components() : components, settings, behaviour });
  let strategies = load();

  const pipeline: Servlet = (request, response) => processRequest(strategies, { request, response });

  const options: Servlet = async (request, response) => {
    if (dispatchOptionsRequest || isPreflight(request)) await pipeline(request, response);
    if (response.header("allow") === undefined) answerOptions(request, response, [...MAIN_METHODS, "PATCH"]);
  };

  const trace: Servlet = async (request, response) => {
    if (dispatchTraceRequest) {
      await pipeline(request, response);
      if (response.header("content-type") === "message/http") return;
    }
    if (request.dispatchType !== "error" || behaviour.echoesTraceOnErrorDispatch) echoTrace(request, response);
  };

  const entries = new Map([["OPTIONS", options], ["TRACE", trace], ...takenOver({ settings, behaviour })]);
  const enter: Servlet = (request, response) => (entries.get(request.method) ?? pipeline)(request, response);
  const refresh = (): void => {
    strategies = load();
  };
  return Object.assign(enter, { refresh });
}
