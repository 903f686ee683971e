package dispatchtck.spring.locales;

import org.springframework.web.servlet.i18n.CookieLocaleResolver;

/** Up to 5.3 a setter takes the name of the cookie. */
final class LocaleCookies {
  private LocaleCookies() {}

  static CookieLocaleResolver resolverFor(String cookie) {
    CookieLocaleResolver resolver = new CookieLocaleResolver();
    resolver.setCookieName(cookie);
    return resolver;
  }
}
