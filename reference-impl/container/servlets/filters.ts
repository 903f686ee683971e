import { resolvedPath } from "../../http/paths";
import type { Awaitable } from "../awaitable";
import { attributeKey, ERROR_ATTRIBUTES } from "../request/attributes";
import type { DispatchType } from "../request/dispatch-state";
import type { Request } from "../request/request";
import type { Response } from "../response/response";

export interface Filter {
  /** By default only the client's own request. */
  dispatches?: DispatchType[];
  /** Exact paths, prefixes as in `/api/*`, and extensions as in `*.csv`. By default it filters every path. */
  urlPatterns?: string[];
  /** A lower one is further out. Filters that have none come last, in the order of their list. */
  order?: number;
  /** Calls `next` to go on, with this request or one made by `request.with`. */
  run(request: Request, response: Response, next: (request: Request) => Promise<void>): Awaitable<void>;
}

export const inOrder = (filters: Filter[]): Filter[] =>
  filters.toSorted(({ order: one = Number.MAX_VALUE }, { order: other = Number.MAX_VALUE }) => one - other);

function matches(pattern: string, path: string): boolean {
  if (pattern.endsWith("/*")) return `${path}/`.startsWith(pattern.slice(0, -1));
  return pattern.startsWith("*.") ? /\.[^./]*$/.exec(path)?.[0] === pattern.slice(1) : pattern === path;
}

/** It goes by the path that chooses the servlet, so no other spelling of a path gets past a filter. */
export function isOffered({ dispatches = ["request"], urlPatterns }: Filter, { state }: Request): boolean {
  if (!dispatches.includes(state.dispatchType)) return false;
  return !urlPatterns?.length || urlPatterns.some((pattern) => matches(pattern, resolvedPath(state.target)));
}

export type OptionalDispatch = "async" | "error";

/** A filter that does not run again inside itself, and skips the async and error dispatches unless it asks for them. */
export function oncePerRequest(run: Filter["run"], asksFor: OptionalDispatch[] = []): Filter {
  const running = attributeKey<boolean>("filter under way");
  return {
    dispatches: ["request", "include", "forward", ...asksFor],
    async run(request, response, next) {
      // An error page may forward or include, and that is still the error's dispatch.
      if (running.get(request) || (ERROR_ATTRIBUTES.get(request) && !asksFor.includes("error"))) return next(request);
      running.set(request, true);
      try {
        await run(request, response, next);
      } finally {
        running.set(request, false);
      }
    },
  };
}
