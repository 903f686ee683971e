import {
  type Controller,
  type CorsPolicy,
  type MethodHandler,
  misconfigured,
  type Route,
  type Settings,
  type Setup,
} from "../contracts";
import { joinPatterns, type Pattern, type Syntax } from "../patterns";
import { parseVersionCondition, type VersionCondition } from "./api-versions";
import { combinePolicies, DEFAULT_MAX_AGE, isContradictory, withSingleOrigins } from "./cors";
import { type CombinedConditions, combineConditions } from "./declared-conditions";
import { parsePattern } from "./owned-patterns";

/** A route together with its controller's conditions, ready to be matched. */
export interface CompiledRoute extends CombinedConditions {
  name: string;
  handler: MethodHandler;
  patterns: Pattern[];
  /** For each pattern, what is tried where that one does not match. */
  secondChoices: (Pattern | undefined)[];
  /** A request without a body then meets any `consumes`. */
  bodyOptional: boolean;
  cors?: CorsPolicy;
  version?: VersionCondition;
}

function joinPaths(prefix: string, paths: string[], syntax: Syntax, owner: string): string[] {
  const wellFormed = (text: string): string => parsePattern(syntax, text, owner).text;
  const joined = (paths.length > 0 ? paths : [""]).map((path) => {
    const text =
      prefix && path ? joinPatterns(syntax, wellFormed(prefix), wellFormed(path)) : wellFormed(prefix + path);
    if (text !== undefined) return text;
    throw misconfigured(
      `The path ${path} of "${owner}" names other files than its prefix ${prefix}. Change one of them.`,
      owner,
    );
  });
  return [...new Set(joined.includes("") ? [...joined, "/"] : joined)];
}

function configuredPrefix(controller: Controller, { pathPrefixes = [] }: Settings): string | undefined {
  const byPath = new Map(pathPrefixes.map((prefix) => [prefix.path, prefix]));
  return [...byPath.values()].find((prefix) => prefix.picks(controller))?.path;
}

export function compile(
  route: Route,
  controller: Controller,
  syntax: Syntax,
  { behaviour, settings }: Setup,
): CompiledRoute {
  const { name = `${route.methods ?? "any method"} ${route.paths}` } = route;
  const conditions = combineConditions(controller, route, name, behaviour);
  const { methods } = conditions;
  const declared = combinePolicies(controller.cors, route.cors);
  const cors = declared && {
    ...withSingleOrigins(declared, behaviour),
    methods: declared.methods ?? (methods.length > 0 ? methods : undefined),
    maxAge: declared.maxAge ?? DEFAULT_MAX_AGE,
  };
  if (cors && isContradictory(cors)) {
    throw misconfigured(`"${name}" allows credentials from any origin. List the origins.`, name);
  }
  const paths = joinPaths(controller.path ?? "", route.paths, syntax, name);
  const prefix = configuredPrefix(controller, settings);
  const patterns = syntax
    .arrange(prefix ? joinPaths(prefix, paths, syntax, name) : paths)
    .map((text) => parsePattern(syntax, text, name));
  return {
    name,
    handler: { kind: "method", name: route.name, route, controller },
    patterns,
    secondChoices: patterns.map((pattern) => syntax.secondChoice?.(pattern)),
    ...conditions,
    bodyOptional: route.arguments?.some(({ from, optional }) => from === "body" && optional) === true,
    cors,
    version: route.version === undefined ? undefined : parseVersionCondition(route.version, name, settings),
  };
}
