import { climbsOut, isDecodable, isPlainPath, resolvedPath, withoutMatrixParameters } from "../http/paths";
import { isAmbiguousPath } from "./limits";
import type { Exchange } from "./request";
import type { Response } from "./response";

/** An application keeps views and other things there that only a forward or an include may reach. */
const PRIVATE_FOLDER = /^\/(?:web|meta)-inf(?:\/|$)/i;

/** Undefined if the path is malformed. */
function resolved({ application, url: { path } }: Exchange): string | undefined {
  if (isPlainPath(path)) return path;
  if (isAmbiguousPath(path) || climbsOut(path)) return undefined;
  const isUndecodable = application.switches.refusesUndecodablePaths && !isDecodable(withoutMatrixParameters(path));
  return isUndecodable ? undefined : resolvedPath(path);
}

const isWithin = (contextPath: string, path: string): boolean =>
  path.startsWith(contextPath) && (path[contextPath.length] ?? "/") === "/";

export interface Refusal {
  status: number;
  /** The request belongs to no application, and so gets no application's error page. */
  isOutside?: true;
}

/** How the container turns a request away before any filter runs, if it does. */
export function refusalOf(exchange: Exchange, response: Response): Refusal | undefined {
  const { application, incoming, url } = exchange;
  const { contextPath } = application;
  const path = resolved(exchange);
  // Whatever reads Host, such as the check for a cross-origin request, must see the host that the target names.
  const namesOtherHost =
    url.host !== undefined && url.host.toLowerCase() !== String(incoming.headers.host).toLowerCase();
  if (path === undefined || namesOtherHost) return { status: 400, isOutside: true };
  if (!isWithin(contextPath, url.path) || !isWithin(contextPath, path)) return { status: 404, isOutside: true };
  if (PRIVATE_FOLDER.test(path.slice(contextPath.length))) return { status: 404 };
  if (incoming.method !== "TRACE" || application.options.allowTrace) return undefined;
  response.setHeader("Allow", "GET, HEAD, POST, PUT, DELETE, OPTIONS");
  return { status: 405 };
}
