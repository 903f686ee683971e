package dispatchtck.spring.container;

import dispatchtck.helper.Definition.Settings;
import dispatchtck.helper.Field;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import java.util.Map;

/** What Boot's own error page tells. */
final class ErrorAnswers implements Concept {
  private static final Map<Field<Settings, Boolean>, String> PROPERTIES = Map.of(
      Settings.ERRORS_SHOW_MESSAGE, "server.error.include-message",
      Settings.ERRORS_SHOW_STACK_TRACE, "server.error.include-stacktrace",
      Settings.ERRORS_SHOW_BINDING_ERRORS, "server.error.include-binding-errors");

  @Override
  public void define(Translation translation) {
    PROPERTIES.forEach((setting, property) ->
        translation.property(setting, property, shown -> shown ? "always" : "never").inBoot().with(setting));
  }
}
