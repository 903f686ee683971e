import { DispatchError } from "../container";
import { INPUT_FLASH, ModelAndView, misconfigured, REDIRECT_PREFIX, type SimpleController } from "../contracts";
import { RedirectView } from "./redirect-view";

export interface ViewControllerOptions {
  /** The name of the view to render. With no `status` either, the default name. */
  view?: string;
  /** A URL to redirect to, in place of a view. It may use the path's `{variables}`. */
  redirect?: string;
  /** The redirect takes the request's query along. */
  keepsQuery?: boolean;
  /** With no view and no redirect, it is the whole answer. A 3xx makes a redirect of the view's name. */
  status?: number;
}

const METHODS = ["GET", "HEAD"];

/** A handler that needs no code: it renders, redirects or sets a status. The input flash is its model. */
export function viewController({ view, redirect, keepsQuery, status }: ViewControllerOptions): SimpleController {
  const isRedirection = status !== undefined && status >= 300 && status < 400;
  if (redirect !== undefined && status !== undefined && !isRedirection)
    throw misconfigured(`The redirect to ${redirect} has the status ${status}. Give it a 3xx, or none.`);
  const name = view && isRedirection && !view.startsWith(REDIRECT_PREFIX) ? REDIRECT_PREFIX + view : view;
  const shown = redirect === undefined ? name : new RedirectView(redirect, { keepsQuery });
  return {
    kind: "controller",
    handle({ request, response }) {
      if (request.method === "OPTIONS") return void response.setHeader("Allow", [...METHODS, "OPTIONS"].join(", "));
      if (!METHODS.includes(request.method))
        throw new DispatchError("method-not-allowed", "A view controller can only be read.", { alternatives: METHODS });
      if (status && !isRedirection) response.status = status;
      if (status && !shown) return undefined;
      return new ModelAndView(shown, INPUT_FLASH.get(request), isRedirection ? status : undefined);
    },
  };
}
