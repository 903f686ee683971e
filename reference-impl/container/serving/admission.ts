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

/** node:http keeps no count of a head's bytes, so each header is taken to have one space after its colon. */
function refusalOfHead({ application: { limits, switches }, incoming }: Exchange): number | undefined {
  const { method, url, httpVersion, rawHeaders } = incoming;
  if (rawHeaders.length > 2 * limits.headers) return 400;
  if (limits.headBytes === Number.POSITIVE_INFINITY) return undefined;
  const line = `${method} ${url} HTTP/${httpVersion}\r\n`.length;
  if (line > limits.headBytes) return switches.blamesLongTarget ? 414 : 400;
  // Two bytes follow each name and each value, and two more end the head.
  return rawHeaders.reduce((sum, text) => sum + text.length + 2, line + 2) > limits.headBytes ? 400 : undefined;
}

function hasTooManyCookies({ application: { limits }, incoming: { headers } }: Exchange): boolean {
  const { cookie = "" } = headers;
  return (
    cookie.length > limits.cookies && cookie.split(";").filter((pair) => pair.includes("=")).length > limits.cookies
  );
}

/** The status for a request that the container can't read. It gets no application's error page. */
export const refusalOfSyntax = (exchange: Exchange): number | undefined =>
  refusalOfHead(exchange) ?? (isMalformed(exchange) ? 400 : undefined);

/** Where a request for the context path itself is sent, so that the root page's relative links work. */
export function rootRedirect({ application: { contextPath }, url }: Exchange): string | undefined {
  if (!contextPath || resolvedPath(url.path) !== contextPath) return undefined;
  return `${contextPath}/${url.query && `?${url.query}`}`;
}

export function isOutside({ application, url }: Exchange): boolean {
  const isWithin = (path: string): boolean => `${path}/`.startsWith(`${application.contextPath}/`);
  return !isWithin(url.path) || !isWithin(resolvedPath(url.path));
}

/** The status with which the container turns away a request for its application. */
export function refusalInside(exchange: Exchange, response: Response): number | undefined {
  const { application, incoming, url } = exchange;
  if (hasTooManyCookies(exchange)) return 400;
  if (PRIVATE_FOLDER.test(resolvedPath(url.path).slice(application.contextPath.length))) return 404;
  if (incoming.method !== "TRACE" || application.options.allowTrace) return undefined;
  response.setHeader("Allow", "GET, HEAD, POST, PUT, DELETE, OPTIONS");
  return 405;
}
