package dispatchtck.spring.locales;

import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Definition;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Exposed;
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
    translation.onMvc().strategies(Definition.THEME_RESOLVERS, (app, spec) -> {
      FixedThemeResolver resolver = new FixedThemeResolver();
      resolver.setDefaultThemeName(spec.theme());
      return resolver;
    });
    translation.provide(Exposed.class, new Exposed("themeResolver", RequestContextUtils::getThemeResolver));
    translation.provide(Exposed.class, new Exposed("themeSource", RequestContextUtils::getThemeSource));
    translation.onMvc().observation(
        What.THEME, (call, name) -> RequestContextUtils.getThemeResolver(call.request).resolveThemeName(call.request));

    translation.onMvc().beans(Definition.THEMES, Beans.Stage.VIEWS, Themes::registerSource);
    translation.onMvc().observation(What.THEME_ENTRY, (call, name) -> {
      Theme theme = RequestContextUtils.getTheme(call.request);
      return theme == null ? null : theme.getMessageSource().getMessage(name, null, null, Locale.ROOT);
    });
  }

  /** Spring's own source, with the entries taken from the definition and not from files. */
  private static void registerSource(App app, Beans beans) {
    if (!Definition.THEMES.isIn(app.definition)) {
      return;
    }
    beans.add(UiApplicationContextUtils.THEME_SOURCE_BEAN_NAME, new ResourceBundleThemeSource() {
      @Override
      protected MessageSource createMessageSource(String name) {
        StaticMessageSource entries = new StaticMessageSource();
        app.find(Definition::themes, name).ifPresent(theme -> entries.addMessages(theme.entries(), Locale.ROOT));
        return entries;
      }
    });
  }
}
