import { serialize } from "cookie";
import { attributeKey, DispatchError, type Request } from "../container";
import { behaviourFor, type LocaleResolver } from "../contracts";
import { parseLocale, preferredLanguage } from "../http/languages";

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

export interface CookieLocaleOptions {
  /** The cookie's name; by default `locale`. */
  cookie?: string;
  /** For a client without the cookie. By default Accept-Language decides. */
  fallback?: string;
}

/** What the cookie holds in place of a locale, once that has been taken back. */
const NO_LOCALE = "-";
/** A change holds at once, while the request still has the cookie that it came with. */
const CHANGED_COOKIE = attributeKey<string>("changed locale cookie");

/** Keeps a client's locale in a cookie, and needs no session. A cookie that holds no locale fails the request. */
export function cookieLocaleResolver({ cookie = "locale", fallback }: CookieLocaleOptions = {}): LocaleResolver {
  const byHeader = acceptLanguageResolver();
  const kept = (request: Request): string | undefined => {
    // Spring may put a time zone after a slash.
    const [text] = (CHANGED_COOKIE.get(request) ?? request.cookie(cookie) ?? "").split("/");
    return text && text !== NO_LOCALE ? text : undefined;
  };
  return {
    check(request) {
      const text = kept(request);
      if (text && !parseLocale(text) && request.dispatchType !== "error")
        throw new DispatchError("illegal-state", `The cookie "${cookie}" holds no locale.`);
    },
    resolve(request) {
      const text = kept(request);
      return (text && parseLocale(text)) || (fallback ?? byHeader.resolve(request));
    },
    change(request, locale = NO_LOCALE, response = undefined) {
      if (!response) throw new DispatchError("illegal-argument", "To change the locale's cookie, pass the response.");
      const sameSite = behaviourFor(request).confinesLocaleCookie && "lax";
      response.addHeader("Set-Cookie", serialize(cookie, locale, { path: "/", sameSite }));
      CHANGED_COOKIE.set(request, locale);
    },
  };
}
