import type { Request } from "../container";
import {
  type Behaviour,
  type Factory,
  type FunctionalRoute,
  type FunctionHandler,
  type HandlerFunction,
  type HandlerMapping,
  MATCHED_HANDLER,
  MATCHED_PATTERN,
  misconfigured,
  type RouteFilter,
} from "../contracts";
import { joinPatterns, type Path, type Syntax, syntaxFor } from "../patterns";
import { assembleMapping } from "./assembly";
import { routeTest } from "./function-predicates";
import type { PathOptions } from "./table-mapping";

interface Routed {
  handler: FunctionHandler & { name?: string };
  pattern?: string;
}

type Router = (request: Request, path: Path) => Routed | undefined;

const inside = (filters: RouteFilter[], innermost: HandlerFunction): HandlerFunction =>
  filters.reduceRight<HandlerFunction>((next, filter) => (call) => filter(call, next), innermost);

const joined = (syntax: Syntax, prefix?: string, own?: string): string | undefined =>
  prefix && own ? (joinPatterns(syntax, prefix, own) ?? prefix + own) : prefix || own;

function routerOf(route: FunctionalRoute, place: string, syntax: Syntax, behaviour: Behaviour): Router {
  const { name } = route;
  const owner = name ?? place;
  const isGroup = "routes" in route;
  if (isGroup ? "handle" in route || !route.routes?.length : typeof route.handle !== "function" || "filters" in route)
    throw misconfigured(`"${owner}" must have either a function in handle, or routes and any filters.`, owner);
  const test = routeTest(route, { owner, isGroup }, syntax, behaviour);

  if (!isGroup) {
    return (request, path) => {
      const match = test(request, path);
      if (!match) return undefined;
      const { variables, pattern } = match;
      return { handler: { kind: "function", name, variables, handle: route.handle }, pattern };
    };
  }
  const nested = firstOf(route.routes, `${place}.routes`, syntax, behaviour);
  return (request, path) => {
    const match = test(request, path);
    const routed = match && nested(request, match.rest);
    if (!match || !routed) return undefined;
    const variables = new Map([...match.variables, ...routed.handler.variables]);
    return {
      handler: { ...routed.handler, variables, handle: inside(route.filters ?? [], routed.handler.handle) },
      pattern: joined(syntax, match.pattern, routed.pattern),
    };
  };
}

function firstOf(routes: FunctionalRoute[], place: string, syntax: Syntax, behaviour: Behaviour): Router {
  const routers = routes.map((route, index) => routerOf(route, `${place}[${index}]`, syntax, behaviour));
  return (request, path) => {
    for (const router of routers) {
      const routed = router(request, path);
      if (routed) return routed;
    }
    return undefined;
  };
}

/** Maps the registry's `functionalRoutes`. The first that matches wins, and a near miss is no match. */
export const functionMapping =
  (options: Omit<PathOptions, "parsePathPatterns"> = {}): Factory<HandlerMapping> =>
  (setup) => {
    const { registry, behaviour } = setup;
    const { functionalRoutes = [] } = registry;
    if (functionalRoutes.length === 0 && !options.defaultHandler) return { find: () => undefined };
    const syntax = syntaxFor(behaviour, true);
    const router = firstOf(functionalRoutes, "functionalRoutes", syntax, behaviour);

    return assembleMapping(setup, { ...options, syntax }, (request, path) => {
      const routed = router(request, path);
      if (!routed) return undefined;
      // The variables are the function's alone: they are not exposed as those of a handler method are.
      MATCHED_HANDLER.set(request, routed.handler);
      if (routed.pattern !== undefined) MATCHED_PATTERN.set(request, routed.pattern);
      return { handler: routed.handler };
    });
  };
