package dispatchtck.spring.mapping;

import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;

/** For the versions that lack API versions. */
final class ApiVersions implements Concept {
  @Override
  public void define(Translation translation) {
    translation.inexpressible("handlers.version", "API versions came with Spring 7.");
  }
}
