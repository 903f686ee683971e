package dispatchtck.spring.locales;

import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;

/** For the versions that lack themes. */
final class Themes implements Concept {
  @Override
  public void define(Translation translation) {
    translation.inexpressible("themeResolvers", "Spring 7 removed themes.");
    translation.inexpressible("themes", "Spring 7 removed themes.");
  }
}
