import type { LocaleResolver } from "../contracts";
import { preferredLanguage } from "../http/languages";

/** Takes the locale from Accept-Language, or else is `fallback`. */
export const acceptLanguageResolver = (fallback = "en"): LocaleResolver => ({
  resolve(request) {
    const wishes = request.header("accept-language");
    return (wishes && preferredLanguage(wishes)) || fallback;
  },
});

const LOCALE = Symbol("locale");

/** Answers `initial` until the session is given another. */
export const sessionLocaleResolver = (initial: string): LocaleResolver => ({
  resolve: (request) => (request.session?.get(LOCALE) as string | undefined) ?? initial,
  change: (request, locale) => request.requireSession().set(LOCALE, locale),
});
