import { answerOptions, echoTrace, type Request, type Servlet } from "../container";
import { type CorsPolicy, type ProfileName, type Setup, SetupError, type Strategies } from "../contracts";
import { isPreflight } from "../http/preflight";
import { corsPolicyFor } from "./introspection";
import { processRequest } from "./processing";

export interface Dispatcher extends Servlet {
  /** As its settings name it. */
  readonly profile?: ProfileName;
  /** Reads the registry again, and sets the strategies up anew. Requests under way keep the old ones. */
  refresh(): void;
  /** The policy that it would apply to a request, for a filter that has to know first. */
  corsPolicyFor(request: Request): Promise<CorsPolicy | undefined>;
}

const MAIN_METHODS = ["GET", "POST", "PUT", "DELETE"];
const REPLACEABLE_METHODS = ["HEAD", "OPTIONS", "TRACE"];

function takenOver({ settings: { takeover }, behaviour }: Setup): Map<string, Servlet> {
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

/** The front controller: it sends each request to the pipeline, or answers for it, by its method. */
export function dispatcherFor(load: () => Strategies): Dispatcher {
  let strategies = load();
  const { settings, behaviour } = strategies;
  const { dispatchOptionsRequest = true, dispatchTraceRequest = false } = settings;

  const pipeline: Servlet = (request, response) => processRequest(enter, strategies, { request, response });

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

  const entries = new Map([["OPTIONS", options], ["TRACE", trace], ...takenOver(strategies)]);
  const enter: Servlet = (request, response) => (entries.get(request.method) ?? pipeline)(request, response);
  const refresh = (): void => {
    strategies = load();
  };
  return Object.assign(enter, {
    refresh,
    profile: settings.profile,
    corsPolicyFor: (request: Request) => corsPolicyFor(strategies, request),
  });
}
