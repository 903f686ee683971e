package dispatchtck.spring.invocation;

import dispatchtck.spring.contracts.Translation;

/** For the versions that never put the default model into a redirect. */
final class ModelsByVersion {
  private ModelsByVersion() {}

  static void define(Translation translation) {
    translation.inexpressible(
        "settings.ignoreDefaultModelOnRedirect", "Spring 7 removed ignoreDefaultModelOnRedirect.");
  }
}
