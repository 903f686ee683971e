import { DispatchError, type Request } from "../container";
import { type Factory, type Handler, type HandlerMapping, instanceOf, PRODUCIBLE_TYPES } from "../contracts";
import { isPreflight } from "../http/preflight";
import { type Path, syntaxFor } from "../patterns";
import { compareVersions, requestedVersion, unservedVersion, type Version } from "./api-versions";
import { assembleMapping, type Found, type MappingOptions } from "./assembly";
import { typesOf } from "./conditions";
import { deprecationNotices } from "./deprecations";
import { explainNearMisses } from "./near-misses";
import { type Candidate, RouteMatcher } from "./route-matching";
import { RouteTable } from "./route-table";
import type { CompiledRoute } from "./routes";

/** A preflight can't say which of several handlers the real request will reach, so that one is left to decide. */
const UNDECIDED_PREFLIGHT: Found = {
  handler: { kind: "custom" },
  cors: { reflectsOrigin: true, methods: ["*"], headers: ["*"], credentials: true },
};

function choose(matches: Candidate[], matcher: RouteMatcher): Found | undefined {
  const { request, behaviour } = matcher;
  const [best, second] = matches.length > 1 ? matches.sort((one, other) => matcher.compare(one, other)) : matches;
  if (!best) return undefined;
  if (second && isPreflight(request)) {
    const configured = matches.filter(({ route }) => route.cors).length;
    if (configured >= (behaviour.trustsAnyPreflightMatch ? 1 : matches.length)) return UNDECIDED_PREFLIGHT;
  } else if (second && matcher.compare(best, second) === 0) {
    const components = [best.route.name, second.route.name].sort();
    throw new DispatchError("ambiguous-mapping", `${components.join(" and ")} match ${request.path} equally well.`, {
      components,
    });
  }
  // A fixed version stands in the way of the baselines below it, and serves only itself.
  const { version: own } = best.route;
  if (own && !own.isBaseline && matcher.version && compareVersions(own.version, matcher.version) !== 0)
    throw unservedVersion();
  PRODUCIBLE_TYPES.set(request, typesOf(best.produces));
  const { handler, cors } = best.route;
  const { controller } = handler;
  return {
    handler: controller.create ? { ...handler, instance: instanceOf(controller) } : handler,
    cors,
    match: best.paths[0],
  };
}

/** The capitals of the controller's name, `#`, and the route's name. */
const mappingName = ({ handler: { controller, name } }: CompiledRoute): string =>
  `${controller.name?.replace(/[^A-Z]/g, "")}#${name}`;

/** Maps requests to handler methods by the conditions that their routes declare, as Spring does by annotations. */
export const annotationMapping =
  (options: MappingOptions = {}): Factory<HandlerMapping> =>
  (setup) => {
    const { behaviour, settings } = setup;
    const syntax = syntaxFor(behaviour, settings.parsePathPatterns);
    const routes = new RouteTable(setup, syntax);
    const noticeFor = deprecationNotices(settings);

    const declaredVersions = (): Version[] => routes.all.flatMap(({ version }) => (version ? [version.version] : []));

    const lookUp = (request: Request, path: Path): Found | undefined => {
      const version = requestedVersion(request, setup, declaredVersions);
      const served = version instanceof Error ? undefined : version;
      const matcher = new RouteMatcher(request, path, syntax, setup, served);
      const candidates = matcher.candidates(routes.couldMatch(path));
      const matches = candidates.filter(({ failed }) => !failed);
      const literal = matches.filter(({ route }) =>
        route.patterns.some(({ literal, text }) => literal && text === path.key),
      );
      const found = choose(literal.length > 0 ? literal : matches, matcher);
      if (found && version instanceof Error && request.dispatchType !== "error") throw version;
      const lastInterceptor = served && noticeFor(served);
      if (found) return lastInterceptor ? { ...found, lastInterceptor } : found;
      const handler = explainNearMisses(candidates, request, behaviour);
      return handler && { handler, lastInterceptor };
    };

    const named = (name: string): Handler | undefined =>
      routes.all.find((route) => mappingName(route) === name)?.handler;
    const mapping = assembleMapping(setup, { ...options, syntax, cors: settings.cors }, lookUp);
    // A lazy resolver has not yet parsed the fields that a condition may ask for.
    const find: HandlerMapping["find"] = (request) =>
      request.state.uploads && routes.all.some(({ params }) => params.length > 0)
        ? request.readParameters().then(() => mapping.find(request))
        : mapping.find(request);
    return {
      find,
      named,
      register: (route, controller = {}) => routes.add(route, controller),
      unregister: (name) => routes.remove(name),
    };
  };
