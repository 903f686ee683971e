package dispatchtck.spring.pipeline;

import dispatchtck.helper.Spec;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.ModificationTime;
import dispatchtck.spring.contracts.Translation;
import java.util.function.BiFunction;

/** For the versions that lack LastModified. */
final class FreshnessByVersion {
  private FreshnessByVersion() {}

  static void define(Translation translation, BiFunction<App, Spec, ModificationTime> timeOf) {
    translation.inexpressible("handlers.lastModified", "Spring 7 removed LastModified.");
  }
}
