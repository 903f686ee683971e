import type { Servlet } from "./request";

/** A servlet that the container starts, once. */
export interface DeclaredServlet {
  /** Off, it is started by its first request. */
  loadOnStartup: boolean;
  start(shared: Map<string, unknown>): Servlet;
}

function ready(declared: DeclaredServlet, shared: Map<string, unknown>): Servlet {
  if (declared.loadOnStartup) return declared.start(shared);
  let servlet: Servlet | undefined;
  return (request, response) => {
    servlet ??= declared.start(shared);
    return servlet(request, response);
  };
}

export const readyServlets = (
  byPath: Record<string, Servlet | DeclaredServlet>,
  shared = new Map<string, unknown>(),
): Record<string, Servlet> =>
  Object.fromEntries(
    Object.entries(byPath).map(([path, servlet]) => [path, "start" in servlet ? ready(servlet, shared) : servlet]),
  );
