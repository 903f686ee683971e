import { type Filter, oncePerRequest, RequestContext, withBinding } from "../container";
import { preferredLanguage } from "../http/languages";

/** Binds the request's context and locale for the filters that follow, as the dispatcher does for itself. */
export const requestContextFilter = (fallbackLocale = "en"): Filter =>
  oncePerRequest(
    (request, response, next) => {
      const context = new RequestContext(request, response);
      const locale = (): string => preferredLanguage(request.header("accept-language") ?? "") ?? fallbackLocale;
      return withBinding({ context, locale }, () => next(request)).finally(() => context.complete());
    },
    ["async", "error"],
  );
