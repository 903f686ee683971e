import type { PartLimits } from "../request/dispatch-state";
import type { Servlet } from "../request/request";

/** A servlet that the container starts, once. */
export interface DeclaredServlet {
  /** Off, it is started by its first request. */
  loadOnStartup: boolean;
  /** With this, the container can parse an upload by itself, for a filter that reads a parameter. */
  multipart?: PartLimits;
  start(shared: Map<string, unknown>): Servlet;
}

export type ReadyServlet = Servlet & Pick<DeclaredServlet, "multipart">;

function ready(declared: DeclaredServlet, shared: Map<string, unknown>): ReadyServlet {
  let started = declared.loadOnStartup ? declared.start(shared) : undefined;
  const servlet: Servlet = (request, response) => {
    started ??= declared.start(shared);
    return started(request, response);
  };
  return Object.assign(servlet, { multipart: declared.multipart });
}

export const readyServlets = (
  byPath: Record<string, Servlet | DeclaredServlet>,
  shared = new Map<string, unknown>(),
): Record<string, Servlet> =>
  Object.fromEntries(
    Object.entries(byPath).map(([path, servlet]) => [path, "start" in servlet ? ready(servlet, shared) : servlet]),
  );
