package dispatchtck.spring.locales;

import org.springframework.web.servlet.i18n.CookieLocaleResolver;

/** From 6.0 the constructor takes the name of the cookie. */
final class LocaleCookies {
  private LocaleCookies() {}

  static CookieLocaleResolver resolverFor(String cookie) {
    return new CookieLocaleResolver(cookie);
  }
}
