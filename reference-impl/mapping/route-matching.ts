import type { Request } from "../container";
import { type Behaviour, type Setup, wishesOf } from "../contracts";
import { acceptedTypes, contentTypeOf, type MediaType, specificityIn } from "../http/media-type";
import { intendedMethod, isPreflight } from "../http/preflight";
import type { Path, Pattern, Syntax, Variables } from "../patterns";
import { compareVersionConditions, compareVersions, type Version } from "./api-versions";
import {
  allHold,
  compareConsumes,
  compareProduces,
  compareValueConditions,
  matchConsumes,
  matchProduces,
  parametersHold,
  type TypeCondition,
} from "./conditions";
import type { CompiledRoute } from "./routes";

/** The conditions in the order in which a failure counts: the route that gets furthest decides the status. */
export const STAGES = ["method", "consumes", "produces", "params", "headers", "version"] as const;
type Stage = (typeof STAGES)[number];

/** A route whose path matches, with the parts of its conditions that the request meets. */
export interface Candidate {
  route: CompiledRoute;
  failed?: Stage;
  /** The most specific first. */
  paths: [PathMatch, ...PathMatch[]];
  /** 2 for the very method, 1 for HEAD through GET, 0 for a route that takes any. */
  methodFit: number;
  consumes: TypeCondition[];
  produces: TypeCondition[];
}

interface PathMatch {
  pattern: Pattern;
  variables: Variables;
}

function methodFit({ methods }: CompiledRoute, request: Request): number | undefined {
  const method = intendedMethod(request);
  if (methods.length === 0) {
    const isPlainOptions = request.method === "OPTIONS" && !isPreflight(request) && request.dispatchType !== "error";
    return isPlainOptions ? undefined : 0;
  }
  if (methods.includes(method)) return 2;
  return method === "HEAD" && methods.includes("GET") ? 1 : undefined;
}

const hasBody = (request: Request): boolean =>
  request.header("transfer-encoding") !== undefined || Number(request.header("content-length")) > 0;

/** Matches and ranks routes for one request. */
export class RouteMatcher {
  readonly behaviour: Behaviour;
  private readonly accepted: MediaType[] | undefined;

  constructor(
    readonly request: Request,
    private readonly path: Path,
    private readonly syntax: Syntax,
    { behaviour, settings }: Setup,
    readonly version?: Version,
  ) {
    this.behaviour = behaviour;
    this.accepted = acceptedTypes(wishesOf(request, settings), behaviour);
  }

  candidates(routes: CompiledRoute[]): Candidate[] {
    const candidates: Candidate[] = [];
    for (const route of routes) {
      const paths = route.patterns
        .map((pattern, index) => this.matchPath(pattern) ?? this.matchPath(route.secondChoices[index]))
        .filter((match) => match !== undefined);
      if (paths.length > 1) paths.sort((one, other) => this.syntax.compare(one.pattern, other.pattern, this.path));
      if (paths.length > 0) candidates.push(this.examine(route, paths as Candidate["paths"]));
    }
    return candidates;
  }

  /** Negative if `one` is the better match. */
  compare(one: Candidate, other: Candidate): number {
    const bySpecificity = specificityIn(this.behaviour);
    const byMethod = other.methodFit - one.methodFit;
    return (
      (this.request.method === "HEAD" ? byMethod : 0) ||
      this.comparePaths(one.paths, other.paths) ||
      compareValueConditions(one.route.params, other.route.params) ||
      compareValueConditions(one.route.headers, other.route.headers) ||
      compareConsumes(one.consumes, other.consumes, bySpecificity) ||
      compareProduces(one.produces, other.produces, this.accepted ?? [], bySpecificity) ||
      compareVersionConditions(one.route.version, other.route.version, this.version) ||
      byMethod
    );
  }

  private matchPath(pattern: Pattern | undefined): PathMatch | undefined {
    const variables = pattern?.match(this.path);
    return pattern && variables && { pattern, variables };
  }

  private comparePaths(ours: PathMatch[], theirs: PathMatch[]): number {
    const orders = ours.map(({ pattern }, index) => {
      const rival = theirs[index];
      return rival ? this.syntax.compare(pattern, rival.pattern, this.path) : 0;
    });
    return orders.find(Boolean) ?? theirs.length - ours.length;
  }

  private examine(route: CompiledRoute, paths: Candidate["paths"]): Candidate {
    const { request } = this;
    // A preflight has none of the real request's headers yet.
    const preflight = isPreflight(request);
    const fit = methodFit(route, request);
    const skipsConsumes = preflight || (route.bodyOptional && !hasBody(request));
    const sent = contentTypeOf(request.header("content-type"), this.behaviour);
    const consumes = skipsConsumes ? [] : matchConsumes(route.consumes, sent, this.behaviour);
    const produces = preflight ? [] : matchProduces(route.produces, this.accepted);
    const met: Record<Stage, unknown> = {
      method: fit !== undefined,
      consumes,
      produces,
      params: parametersHold(route.params, request),
      headers: preflight || allHold(route.headers, ({ name }) => request.headerValues(name)[0]),
      version: !route.version || !this.version || compareVersions(route.version.version, this.version) <= 0,
    };
    const failed = STAGES.find((stage) => !met[stage]);
    return { route, paths, failed, methodFit: fit ?? 0, consumes: consumes ?? [], produces: produces ?? [] };
  }
}
