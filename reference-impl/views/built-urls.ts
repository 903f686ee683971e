import type { Request } from "../container";
import { lookupPathOf } from "../contracts";

/** How much of the request's URL a built one starts with. */
export type UrlBase = "contextPath" | "servletPrefix" | "request";

/** The query that the request shows. A forward with one of its own replaces the client's; an include doesn't. */
export const shownQuery = ({ dispatchType, exchange, state }: Request): string =>
  dispatchType === "include" ? exchange.url.query : (state.queries.find(Boolean) ?? "");

function basePath(request: Request, base: UrlBase): string {
  if (base === "request") return request.path;
  // Spring takes a request for the prefix alone for one that has no prefix.
  return request.contextPath + (base === "servletPrefix" && lookupPathOf(request) ? request.state.servletPrefix : "");
}

/**
 * The absolute URL of `path` under a part of the request's own, which keeps its query if it is all of it. Nothing is
 * encoded. The host is the client's word, or behind `forwardedFilter` the proxy's.
 */
export function buildUrl(request: Request, path = "", base: UrlBase = "contextPath"): string {
  const origin = request.origin.replace(/^(http:.*):80$/, "$1");
  const joined = (basePath(request, base) + path).replace(/^(?=[^/])|\/{2,}/g, "/");
  const query = base === "request" ? shownQuery(request) : "";
  return origin + joined + (query && `?${query}`);
}
