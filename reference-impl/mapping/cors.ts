import { type Dispatch, DispatchError, type Filter, oncePerRequest, type Request, type Response } from "../container";
import { type Behaviour, behaviourFor, type CorsPolicy } from "../contracts";
import { splitList } from "../http/lists";
import { fitsOriginPattern, isOwnOrigin } from "../http/origins";
import { intendedMethod, isPreflight } from "../http/preflight";

export const DEFAULT_MAX_AGE = 1800;

const ANY = "*";
const VARY = ["Origin", "Access-Control-Request-Method", "Access-Control-Request-Headers"];

const originsOf = ({ origins, originPatterns, reflectsOrigin }: CorsPolicy): string[] =>
  origins ?? (reflectsOrigin || originPatterns ? [] : [ANY]);

/** One entry can list several origins, so that all of them can come from one property. */
export const withSingleOrigins = <Policy extends CorsPolicy>(
  policy: Policy,
  { splitsOriginLists }: Behaviour,
): Policy => (splitsOriginLists ? { ...policy, origins: policy.origins?.flatMap(splitList) } : policy);

/** Browsers refuse credentials together with `*`. */
export const isContradictory = (policy: CorsPolicy): boolean =>
  policy.credentials === true && originsOf(policy).includes(ANY);

export function requireCoherent(policy: CorsPolicy | undefined): void {
  if (policy && isContradictory(policy))
    throw new DispatchError("illegal-argument", "A CORS policy allows credentials from any origin. List the origins.");
}

/** Lists add up, and for a single value the nearer policy counts. */
export function combinePolicies(wider: CorsPolicy | undefined, own: CorsPolicy | undefined): CorsPolicy | undefined {
  if (!wider || !own) return wider ?? own;
  const unite = (
    list: "origins" | "originPatterns" | "methods" | "headers" | "exposedHeaders",
  ): string[] | undefined => {
    if (!wider[list] || !own[list]) return wider[list] ?? own[list];
    const all = new Set([...wider[list], ...own[list]]);
    return all.has(ANY) ? [ANY] : [...all];
  };
  return {
    ...own,
    origins: unite("origins"),
    originPatterns: unite("originPatterns"),
    methods: unite("methods"),
    headers: unite("headers"),
    exposedHeaders: unite("exposedHeaders"),
    credentials: own.credentials ?? wider.credentials,
    maxAge: own.maxAge ?? wider.maxAge,
  };
}

const normalOrigin = (origin: string): string => origin.replace(/\/$/, "").toLowerCase();

function allowedOrigin(policy: CorsPolicy, origin: string): string | undefined {
  const origins = originsOf(policy);
  if (origin === "") return undefined;
  requireCoherent(policy);
  if (origins.includes(ANY)) return ANY;
  if (policy.originPatterns?.some((pattern) => fitsOriginPattern(pattern, origin.replace(/\/$/, "")))) return origin;
  return policy.reflectsOrigin || origins.map(normalOrigin).includes(normalOrigin(origin)) ? origin : undefined;
}

/** The headers that grant a cross-origin request, or undefined if the policy forbids it. */
function grant(policy: CorsPolicy, request: Request, origin: string): Record<string, string | undefined> | undefined {
  const { methods = ["GET", "HEAD", "POST"], headers = [ANY], exposedHeaders = [], maxAge } = policy;
  const method = intendedMethod(request);
  const allowedMethods = methods.includes(ANY) ? [method] : methods;
  const allowed = allowedOrigin(policy, origin);
  if (!allowed || !allowedMethods.includes(method)) return undefined;

  const granted = {
    "Access-Control-Allow-Origin": allowed,
    "Access-Control-Expose-Headers": exposedHeaders.join(", "),
    "Access-Control-Allow-Credentials": policy.credentials ? "true" : undefined,
  };
  if (!isPreflight(request)) return granted;

  const asked = splitList(request.header("access-control-request-headers"));
  const allowedHeaders = asked.filter((name) =>
    headers.some((listed) => listed === ANY || listed.toLowerCase() === name.toLowerCase()),
  );
  if (asked.length > 0 && allowedHeaders.length === 0) return undefined;
  return {
    ...granted,
    "Access-Control-Allow-Methods": allowedMethods.join(","),
    "Access-Control-Allow-Headers": allowedHeaders.join(", "),
    "Access-Control-Max-Age": maxAge?.toString(),
  };
}

function refuse(response: Response): false {
  response.status = 403;
  response.write("This cross-origin request is not allowed.");
  response.flush();
  return false;
}

/** Adds the CORS headers, or answers 403. False if the request must go no further. */
export function applyCors(
  { request, response }: Dispatch,
  policy: CorsPolicy | undefined,
  behaviour: Behaviour,
): boolean {
  if (!policy && !behaviour.refusesUnconfiguredPreflight) return true;
  const varied = splitList(response.header("vary"));
  for (const name of VARY) if (!varied.includes(name)) response.addHeader("Vary", name);

  const [origin] = request.headerValues("origin");
  if (origin === undefined) return true;
  const isOwn = isOwnOrigin(origin, request.origin, behaviour);
  if (isOwn === undefined) return refuse(response);
  if (isOwn || response.header("access-control-allow-origin") !== undefined) return true;
  if (!policy && !isPreflight(request)) return true;

  const headers = policy && grant(policy, request, origin);
  if (!headers) return refuse(response);
  for (const [name, value] of Object.entries(headers)) if (value) response.setHeader(name, value);
  return true;
}

/** Applies one policy to every request, and answers preflights, before any servlet has a say. */
export const corsFilter = (given: CorsPolicy, switches?: Behaviour): Filter =>
  oncePerRequest(async (request, response, next) => {
    const behaviour = switches ?? behaviourFor(request);
    const policy = { maxAge: DEFAULT_MAX_AGE, ...withSingleOrigins(given, behaviour) };
    if (applyCors({ request, response }, policy, behaviour) && !isPreflight(request)) await next(request);
  });

/** The same with the policy that a dispatcher has for each request, from its `cors` and its routes. */
export const dispatcherCorsFilter = (
  dispatcher: () => { corsPolicyFor(request: Request): Promise<CorsPolicy | undefined> } | undefined,
): Filter =>
  oncePerRequest(async (request, response, next) => {
    const behaviour = behaviourFor(request);
    if (behaviour.lendsCorsOnlyToPreflights && !isPreflight(request)) return next(request);
    const policy = await dispatcher()?.corsPolicyFor(request);
    if (applyCors({ request, response }, policy, behaviour) && !isPreflight(request)) await next(request);
  });
