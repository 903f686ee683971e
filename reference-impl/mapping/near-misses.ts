import { DispatchError, type Request } from "../container";
import { type Behaviour, entity, type Handler } from "../contracts";
import { contentTypeOf, formatMediaType } from "../http/media-type";
import { typesOf } from "./conditions";
import { type Candidate, STAGES } from "./route-matching";
import type { CompiledRoute } from "./routes";

const unique = (items: string[]): string[] => [...new Set(items)];

const declaredTypes = (routes: CompiledRoute[], field: "consumes" | "produces"): string[] =>
  unique(routes.flatMap((route) => typesOf(route[field]).map(formatMediaType)));

/** A handler of the library's own, which says what the path's routes allow. */
function describe(routes: CompiledRoute[], declared: string[], request: Request, { knowsQuery }: Behaviour): Handler {
  const query = knowsQuery ? ["QUERY"] : [];
  const methods = declared.length > 0 ? declared : ["GET", "POST", "PUT", "PATCH", "DELETE", ...query];
  const head = methods.includes("GET") || methods.includes("QUERY") ? ["HEAD"] : [];
  const consumedBy = (method: string): string =>
    declaredTypes(
      routes.filter((route) => route.methods.length === 0 || route.methods.includes(method)),
      "consumes",
    ).join(", ");
  const headers = {
    Allow: unique([...methods, ...head, "OPTIONS"]).join(", "),
    ...(request.method === "OPTIONS" && { "Accept-Patch": consumedBy("PATCH") }),
    ...(knowsQuery && { "Accept-Query": consumedBy("QUERY") }),
  };
  return { kind: "method", controller: {}, route: { paths: [], handle: () => entity({ headers }) } };
}

/** Says why routes that have the path do not take the request. A failed header condition is no match at all. */
export function explainNearMisses(
  candidates: Candidate[],
  request: Request,
  behaviour: Behaviour,
): Handler | undefined {
  const stage = STAGES.findLast((name) => candidates.some(({ failed }) => failed === name));
  const routes = candidates.filter(({ failed }) => failed === stage).map(({ route }) => route);
  const subject = `${request.method} ${request.path}`;

  if (stage === "method") {
    const declared = unique(routes.flatMap(({ methods }) => methods));
    const describable = request.method === "OPTIONS" || (request.method === "HEAD" && declared.includes("QUERY"));
    if (describable) return describe(routes, declared, request, behaviour);
    throw new DispatchError("method-not-allowed", `No handler takes the method of ${subject}.`, {
      alternatives: declared,
    });
  }
  if (stage === "consumes") {
    const malformed = !contentTypeOf(request.header("content-type"), behaviour);
    throw new DispatchError("unsupported-media-type", `No handler consumes the type of ${subject}.`, {
      alternatives: malformed && !behaviour.listsTypesOnEveryMismatch ? [] : declaredTypes(routes, stage),
      method: malformed ? undefined : request.method,
    });
  }
  if (stage === "produces") {
    throw new DispatchError("not-acceptable", `No handler produces a type that ${subject} accepts.`, {
      alternatives: declaredTypes(routes, stage),
    });
  }
  if (stage === "params")
    throw new DispatchError("unsatisfied-params", `No handler takes the parameters of ${subject}.`);
  return undefined;
}
