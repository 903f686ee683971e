package dispatchtck.spring.locales;

import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import java.util.Locale;
import org.springframework.context.MessageSource;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.ui.context.Theme;
import org.springframework.ui.context.support.ResourceBundleThemeSource;
import org.springframework.ui.context.support.UiApplicationContextUtils;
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
    translation.beans("themes", Beans.Stage.VIEWS, Themes::registerSource);
    translation.observation("themeEntry", (call, name) -> {
      Theme theme = RequestContextUtils.getTheme(call.request);
      return theme == null ? null : theme.getMessageSource().getMessage(name, null, null, Locale.ROOT);
    });
  }

  /** Spring's own source, with the entries taken from the definition and not from files. */
  private static void registerSource(App app, Beans beans) {
    if (!app.definition.has("themes")) {
      return;
    }
    beans.add(UiApplicationContextUtils.THEME_SOURCE_BEAN_NAME, new ResourceBundleThemeSource() {
      @Override
      protected MessageSource createMessageSource(String name) {
        StaticMessageSource entries = new StaticMessageSource();
        app.definition.find("themes", name).ifPresent(theme -> entries.addMessages(theme.map("entries"), Locale.ROOT));
        return entries;
      }
    });
  }
}
