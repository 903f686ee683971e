import { climbsOut, isDecodable, resolvedPath, withoutMatrixParameters } from "../../http/paths";
import { isAmbiguousPath } from "../host/limits";
import type { Exchange } from "../request/request";
import type { Response } from "../response/response";

/** An application keeps views and other things there that only a forward or an include may reach. */
const PRIVATE_FOLDER = /^\/(?:web|meta)-inf(?:\/|$)/i;

function isMalformed({ application, incoming, url }: Exchange): boolean {
  // Whatever reads Host, such as the check for a cross-origin request, must see the host that the target names.
  if (url.host !== undefined && url.host.toLowerCase() !== String(incoming.headers.host).toLowerCase()) return true;
  if (isAmbiguousPath(url.path) || climbsOut(url.path)) return true;
  return application.switches.refusesUndecodablePaths && !isDecodable(withoutMatrixParameters(url.path));
}

/** The status for a request that belongs to no application, and so gets no application's error page. */
export function refusalOutside(exchange: Exchange): number | undefined {
  if (isMalformed(exchange)) return 400;
  const { application, url } = exchange;
  const isWithin = (path: string): boolean => `${path}/`.startsWith(`${application.contextPath}/`);
  return isWithin(url.path) && isWithin(resolvedPath(url.path)) ? undefined : 404;
}

/** The status with which the container turns away a request for its application. */
export function refusalInside({ application, incoming, url }: Exchange, response: Response): number | undefined {
  if (PRIVATE_FOLDER.test(resolvedPath(url.path).slice(application.contextPath.length))) return 404;
  if (incoming.method !== "TRACE" || application.options.allowTrace) return undefined;
  response.setHeader("Allow", "GET, HEAD, POST, PUT, DELETE, OPTIONS");
  return 405;
}
