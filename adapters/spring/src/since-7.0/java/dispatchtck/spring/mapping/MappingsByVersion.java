package dispatchtck.spring.mapping;

import dispatchtck.spring.contracts.Translation;

/** For the versions that always throw when no handler is found. */
final class MappingsByVersion {
  private MappingsByVersion() {}

  static void define(Translation translation) {
    translation.inexpressible(
        "settings.throwExceptionIfNoHandlerFound", "Spring 7 removed throwExceptionIfNoHandlerFound.");
  }
}
