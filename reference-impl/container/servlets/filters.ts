import type { Awaitable } from "../awaitable";
import { attributeKey, ERROR_ATTRIBUTES } from "../request/attributes";
import type { DispatchType } from "../request/dispatch-state";
import type { Request } from "../request/request";
import type { Response } from "../response/response";

export interface Filter {
  /** By default only the client's own request. */
  dispatches?: DispatchType[];
  /** Calls `next` to go on, with this request or one made by `request.with`. */
  run(request: Request, response: Response, next: (request: Request) => Promise<void>): Awaitable<void>;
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
