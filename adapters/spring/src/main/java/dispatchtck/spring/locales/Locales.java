package dispatchtck.spring.locales;

import dispatchtck.helper.Spec;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import java.util.Locale;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.i18n.SessionLocaleResolver;
import org.springframework.web.servlet.support.RequestContextUtils;

/** The request's locale, and the resolver that finds it. */
final class Locales implements Concept {
  @Override
  public void define(Translation translation) {
    translation.strategies("localeResolvers", Locales::resolver);
    translation.exposed("localeResolver", RequestContextUtils::getLocaleResolver);
    translation.effect("changeLocale", (call, action) -> RequestContextUtils.getLocaleResolver(call.request)
        .setLocale(call.request, call.response, Locale.forLanguageTag(action.text("locale"))));
    translation.observation("locale",
        (call, name) -> LocaleContextHolder.getLocaleContext() == null ? null : LocaleContextHolder.getLocale());
    translation.spelling(Locale.class, (app, locale) -> locale.toLanguageTag());
  }

  private static LocaleResolver resolver(App app, Spec spec) {
    SessionLocaleResolver resolver = new SessionLocaleResolver();
    resolver.setDefaultLocale(Locale.forLanguageTag(spec.text("locale")));
    return resolver;
  }
}
