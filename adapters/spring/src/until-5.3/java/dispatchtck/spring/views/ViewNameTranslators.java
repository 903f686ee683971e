package dispatchtck.spring.views;

import dispatchtck.helper.Definition;
import dispatchtck.spring.contracts.BootProperties;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;

/** Boot 2.7 declares its translator whether or not the application has one, which then has to override it. */
final class ViewNameTranslators implements Concept {
  @Override
  public void define(Translation translation) {
    translation.provide(BootProperties.class, (app, properties) -> {
      if (Definition.VIEW_NAME_TRANSLATORS.isIn(app.definition)) {
        properties.put("spring.main.allow-bean-definition-overriding", true);
      }
    });
  }
}
