import { type Dispatch, DispatchError, type Request } from "../container";
import {
  type Behaviour,
  type CorsMapping,
  type CorsPolicy,
  type Handler,
  type HandlerComponent,
  type HandlerMapping,
  type Interceptor,
  lookupPathOf,
  MATCHED_HANDLER,
  MATCHED_PATTERN,
  MATRIX_VARIABLES,
  type Mapped,
  misconfigured,
  PATH_AS_READ,
  PATH_VARIABLES,
  type Setup,
} from "../contracts";
import { matrixParametersOf } from "../http/matrix";
import { isPreflight } from "../http/preflight";
import { matchesAny, type Path, type Pattern, type Syntax, type Variables } from "../patterns";
import { applyCors, combinePolicies, DEFAULT_MAX_AGE, requireCoherent, withSingleOrigins } from "./cors";

/** What every kind of mapping can be given. */
export interface MappingOptions {
  /** They follow the global ones. */
  interceptors?: Interceptor[];
  /** The name of the handler component for all that nothing else matches. */
  defaultHandler?: string;
}

export interface Found {
  handler: Handler;
  /** Missing for a handler of the library's own. */
  match?: { pattern: Pick<Pattern, "text" | "flaw">; variables: Variables };
  cors?: CorsPolicy;
  /** It follows all of the application's. */
  lastInterceptor?: Interceptor;
}

const instances = new WeakMap<HandlerComponent, Handler>();

export function handlerNamed({ registry: { handlers = [] } }: Setup, name: string): Handler {
  const component = handlers.find((candidate) => candidate.name === name);
  if (!component) throw misconfigured(`There is no handler component "${name}".`, name);
  const handler = instances.get(component) ?? { name, ...component.create() };
  instances.set(component, handler);
  return handler;
}

function matrixVariables(pattern: string, path: string): URLSearchParams[] {
  if (!path.includes(";")) return [];
  const segments = pattern.split("/");
  const isVariable = (index: number): boolean => (segments[index] ?? segments.at(-1))?.includes("{") === true;
  return path
    .split("/")
    .filter((_segment, index) => isVariable(index))
    .map(matrixParametersOf);
}

function withCors(
  { handler, interceptors }: Mapped,
  request: Request,
  policy: CorsPolicy | undefined,
  behaviour: Behaviour,
): Mapped {
  requireCoherent(policy);
  const check = (dispatch: Dispatch): boolean =>
    dispatch.request.dispatchType === "async" || applyCors(dispatch, policy, behaviour);
  const checkedFirst = [{ preHandle: check }, ...interceptors];
  if (!isPreflight(request)) return { handler, interceptors: checkedFirst };
  return behaviour.decidesPreflightFirst
    ? { handler: { kind: "requestHandler", handle: () => {} }, interceptors: checkedFirst }
    : {
        handler: { kind: "requestHandler", handle: (request, response) => void check({ request, response }) },
        interceptors,
      };
}

/** Makes a mapping out of a lookup, by adding what all have in common: the default handler, interceptors and CORS. */
export function assembleMapping(
  setup: Setup,
  {
    syntax,
    cors = [],
    interceptors: own = [],
    defaultHandler,
  }: MappingOptions & { syntax: Syntax; cors?: CorsMapping[] },
  lookUp: (request: Request, path: Path) => Found | undefined,
): HandlerMapping {
  const { interceptors: global = [] } = setup.registry;
  const candidates = [...global, ...own].map((interceptor) => {
    const { includes = [], excludes = [] } = interceptor;
    const [included, excluded] = [
      matchesAny(syntax, setup.behaviour, includes),
      matchesAny(syntax, setup.behaviour, excludes),
    ];
    const appliesTo = (path: string, charset?: string): boolean =>
      !excluded(path, charset) && (includes.length === 0 || included(path, charset));
    return { interceptor, appliesTo };
  });
  const policies = cors.map((policy) => ({
    policy: { maxAge: DEFAULT_MAX_AGE, ...withSingleOrigins(policy, setup.behaviour) },
    appliesTo: matchesAny(syntax, setup.behaviour, [policy.path]),
  }));

  const find = (request: Request): Mapped | undefined => {
    const path = lookupPathOf(request) || (syntax.looksUpBarePrefix ? request.state.target : "");
    const { charset } = request;
    const read = syntax.read(path, charset);
    PATH_AS_READ.set(request, read.key);
    const found =
      lookUp(request, read) ?? (defaultHandler ? { handler: handlerNamed(setup, defaultHandler) } : undefined);
    if (!found) return undefined;
    const { handler, match } = found;
    if (match) {
      if (match.pattern.flaw) throw new DispatchError("illegal-argument", match.pattern.flaw);
      MATCHED_HANDLER.set(request, handler);
      MATCHED_PATTERN.set(request, match.pattern.text);
      PATH_VARIABLES.set(request, match.variables);
      MATRIX_VARIABLES.set(request, syntax.keepsMatrixParameters ? matrixVariables(match.pattern.text, path) : []);
    }

    const applying = candidates
      .filter(({ appliesTo }) => appliesTo(path, charset))
      .map(({ interceptor }) => interceptor);
    if (found.lastInterceptor) applying.push(found.lastInterceptor);
    const mapped = { handler, interceptors: handler.interceptors?.concat(applying) ?? applying };
    const servesFiles = handler.kind === "requestHandler" && handler.servesFiles;
    if (!found.cors && !servesFiles && policies.length === 0 && !isPreflight(request)) return mapped;
    const globalPolicy = policies.find(({ appliesTo }) => appliesTo(path, charset))?.policy;
    const policy = combinePolicies(globalPolicy, found.cors);
    return { ...withCors(mapped, request, policy, setup.behaviour), cors: policy };
  };
  return { find };
}
