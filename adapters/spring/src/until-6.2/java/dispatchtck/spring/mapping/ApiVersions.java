package dispatchtck.spring.mapping;

import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import java.util.List;

/** For the versions that lack API versions. */
final class ApiVersions implements Concept {
  @Override
  public void define(Translation translation) {
    List.of("handlers.version", "settings.apiVersionHeader", "settings.apiVersionParameter",
            "settings.apiVersionSegment", "settings.defaultApiVersion", "settings.apiVersionRequired")
        .forEach(part -> translation.inexpressible(part, "API versions came with Spring 7."));
  }
}
