package dispatchtck.spring.exceptions;

import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;

/** For the versions that lack problem details. */
final class Problems implements Concept {
  @Override
  public void define(Translation translation) {
    translation.inexpressible("errors.problem", "Problem details came with Spring 6.");
    translation.inexpressible("settings.problemDetails", "Problem details came with Spring 6.");
  }
}
