package dispatchtck.spring.container;

import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import java.util.Map;

/** What Boot's own error page tells. */
final class ErrorAnswers implements Concept {
  private static final Map<String, String> PROPERTIES = Map.of(
      "errorsShowMessage", "server.error.include-message",
      "errorsShowStackTrace", "server.error.include-stacktrace",
      "errorsShowBindingErrors", "server.error.include-binding-errors");

  @Override
  public void define(Translation translation) {
    PROPERTIES.forEach((setting, property) -> {
      if (translation.inBoot()) {
        translation.property(setting, property, settings -> settings.flag(setting) ? "always" : "never");
        translation.declare("settings." + setting);
      } else {
        translation.inexpressible("settings." + setting, "Only Boot has an error page of its own.");
      }
    });
  }
}
