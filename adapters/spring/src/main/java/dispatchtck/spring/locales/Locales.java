package dispatchtck.spring.locales;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Definition;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Exposed;
import dispatchtck.spring.contracts.Translation;
import java.util.Locale;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.i18n.CookieLocaleResolver;
import org.springframework.web.servlet.i18n.LocaleChangeInterceptor;
import org.springframework.web.servlet.i18n.SessionLocaleResolver;
import org.springframework.web.servlet.support.RequestContextUtils;

/** The request's locale, the resolver that finds it, and the interceptor that changes it. */
final class Locales implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvc().strategies(Definition.LOCALE_RESOLVERS, Locales::resolver)
        .with(Definition.LocaleResolver.COOKIE)
        .field(Definition.Interceptor.LOCALE_PARAMETER, HandlerInterceptor.class, (parameter, scripted) -> {
          LocaleChangeInterceptor interceptor = new LocaleChangeInterceptor();
          interceptor.setParamName(parameter);
          return interceptor;
        })
        .effect(Actions.CHANGE_LOCALE, (call, action) -> RequestContextUtils.getLocaleResolver(call.request)
            .setLocale(call.request, call.response, Locale.forLanguageTag(action.locale())));
    translation.provide(Exposed.class, new Exposed("localeResolver", RequestContextUtils::getLocaleResolver));
    translation.onMvcAndWebFlux().observation(What.LOCALE,
        (call, name) -> LocaleContextHolder.getLocaleContext() == null ? null : LocaleContextHolder.getLocale());
    translation.spelling(Locale.class, (app, locale) -> locale.toLanguageTag());
  }

  private static LocaleResolver resolver(App app, Definition.LocaleResolver spec) {
    Locale initial = Locale.forLanguageTag(spec.locale());
    if (spec.cookie().isPresent()) {
      CookieLocaleResolver resolver = LocaleCookies.resolverFor(spec.cookie().get());
      resolver.setDefaultLocale(initial);
      return resolver;
    }
    SessionLocaleResolver resolver = new SessionLocaleResolver();
    resolver.setDefaultLocale(initial);
    return resolver;
  }
}
