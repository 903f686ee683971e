import { type Filter, oncePerRequest } from "../container";
import { behaviourFor } from "../contracts";

interface SlashOptions {
  redirects?: boolean;
  /** Whether a redirect has the request's query. By default as the profile has it. */
  keepsQuery?: boolean;
}

/** Passes `/orders/` on as `/orders`, or with `redirects` sends the client there. The root keeps its slash. */
export const trailingSlashFilter = ({ redirects, keepsQuery }: SlashOptions = {}): Filter =>
  oncePerRequest(async (request, response, next) => {
    const { target } = request.state;
    if (target === "/" || !target.endsWith("/")) return next(request);
    const path = request.path.slice(0, -1);
    if (!redirects) return next(request.with({ path, target: target.slice(0, -1) }));
    const { query } = request.exchange.url;
    const withQuery = keepsQuery ?? behaviourFor(request).keepsQueryInSlashRedirect;
    response.status = 308;
    // Two slashes at the start would name another host.
    response.setHeader("Location", path.replace(/^\/+/, "/") + (query && withQuery ? `?${query}` : ""));
  });
