package dispatchtck.spring.locales;

import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.servlet.theme.FixedThemeResolver;

/** Themes, for the versions that still have them. */
@SuppressWarnings("deprecation")
final class Themes implements Concept {
  @Override
  public void define(Translation translation) {
    translation.strategies("themeResolvers", (app, spec) -> {
      FixedThemeResolver resolver = new FixedThemeResolver();
      resolver.setDefaultThemeName(spec.text("theme"));
      return resolver;
    });
    translation.exposed("themeResolver", RequestContextUtils::getThemeResolver);
    translation.exposed("themeSource", RequestContextUtils::getThemeSource);
    translation.observation(
        "theme", (call, name) -> RequestContextUtils.getThemeResolver(call.request).resolveThemeName(call.request));
  }
}
