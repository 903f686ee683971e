import { posix } from "node:path";
import { decode, resolvedPath, withoutMatrixParameters } from "../../http/paths";
import type { Servlet } from "../request/request";

interface Routed {
  servlet: Servlet;
  /** The part of the path that only chose the servlet. */
  servletPrefix: string;
}

export type ServletRouter = (target: string) => Routed;

const notFound: Servlet = (_request, response) => response.sendError(404);

/** As much of the target as it takes to spell the prefix, with whatever escapes and matrix parameters it has. */
function asSent(prefix: string, target: string): string {
  let [sent, reached] = ["", "/"];
  for (const segment of target.split("/").slice(1)) {
    sent += `/${segment}`;
    reached = posix.join(reached, decode(withoutMatrixParameters(segment)));
    if (reached === prefix) break;
  }
  return sent;
}

/** An exact path comes first, then the longest prefix, and last the servlet at `/`. */
export function servletRouter(byPath: Record<string, Servlet>): ServletRouter {
  const servlets = new Map(Object.entries(byPath));
  const fallback = { servlet: servlets.get("/") ?? notFound, servletPrefix: "" };
  if (servlets.size === 1 && servlets.has("/")) return () => fallback;
  const prefixes = [...servlets]
    .flatMap(([path, servlet]) => (/.\/\*$/.test(path) ? [{ prefix: path.slice(0, -2), servlet }] : []))
    .sort((one, other) => other.prefix.length - one.prefix.length);

  return (target) => {
    const path = resolvedPath(target);
    const exact = servlets.get(path);
    if (exact) return { servlet: exact, servletPrefix: "" };
    const found = prefixes.find(({ prefix }) => `${path}/`.startsWith(`${prefix}/`));
    return found ? { servlet: found.servlet, servletPrefix: asSent(found.prefix, target) } : fallback;
  };
}
